package org.rumenkit.cli.internal.options;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rumenkit.cli.internal.console.Console;
import org.rumenkit.cli.internal.console.Exit;
import org.rumenkit.tables.Mapping;
import org.rumenkit.tables.ReadOptions;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The options that settle what a table leaves open. Every command inherits them. */
public final class ReadingOptions {
    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            scope = ScopeType.INHERIT,
            description = "The sheet to read from a workbook that holds several tables.")
    private @Nullable String sheet;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            scope = ScopeType.INHERIT,
            description = "point or comma: the decimal mark, where a table leaves it open.")
    private ReadOptions.@Nullable Decimal decimal;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            scope = ScopeType.INHERIT,
            description = "The code page of tables that are not Unicode or Windows-1252.")
    private @Nullable String encoding;

    @Option(
            names = "--shares",
            paramLabel = "KIND",
            scope = ScopeType.INHERIT,
            description = "fraction or percent: what a column of shares up to 1 holds.")
    private ReadOptions.@Nullable Shares shares;

    @Option(
            names = "--totals",
            paramLabel = "ACTION",
            scope = ScopeType.INHERIT,
            description = "skip or keep a table's rows that are the sum of others.")
    private ReadOptions.@Nullable Totals totals;

    @Option(
            names = "--mapping",
            paramLabel = "FILE",
            scope = ScopeType.INHERIT,
            description = "A table that maps another layout's headings and units to ours. May be repeated.")
    private List<String> mappingFiles = new ArrayList<>();

    /** Runs a command with what the user chose. */
    public Exit during(Console console, Supplier<Exit> command) {
        ReadOptions options = chosen();
        List<Mapping> mappings = options.during(() -> mappingFiles.stream()
                .map(file -> Mapping.read(console.source(file), console::warn))
                .toList());
        try {
            return options.withMappings(mappings).during(command);
        } finally {
            mappings.stream()
                    .filter(mapping -> !mapping.wasUsed())
                    .forEach(mapping -> console.warn(mapping.name()
                            + " was not used: no table that was read has all its headings and takes its columns."));
        }
    }

    private ReadOptions chosen() {
        try {
            return new ReadOptions(sheet, decimal, encoding == null ? null : Charset.forName(encoding), shares, totals);
        } catch (IllegalArgumentException e) {
            throw new BadInputException("--encoding " + Words.quote(String.valueOf(encoding))
                    + " is unknown. Give a name such as cp850, MacRoman or windows-1250.");
        }
    }
}
