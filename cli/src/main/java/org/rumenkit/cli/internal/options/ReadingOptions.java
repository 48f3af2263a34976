package org.rumenkit.cli.internal.options;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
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
            description = "skip or keep a table's rows that are named Total.")
    private ReadOptions.@Nullable Totals totals;

    /** Returns what the user chose. */
    public ReadOptions chosen() {
        try {
            return new ReadOptions(sheet, decimal, encoding == null ? null : Charset.forName(encoding), shares, totals);
        } catch (IllegalArgumentException e) {
            throw new BadInputException("--encoding " + Words.quote(String.valueOf(encoding))
                    + " is unknown. Give a name such as cp850, MacRoman or windows-1250.");
        }
    }
}
