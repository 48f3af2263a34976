package org.rumenkit.cli.internal.commands;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rumenkit.cli.internal.console.Console;
import org.rumenkit.cli.internal.console.Exit;
import org.rumenkit.cli.internal.options.OutputOptions;
import org.rumenkit.manure.Farm;
import org.rumenkit.reports.manure.ManureReport;
import org.rumenkit.reports.manure.StandardsReport;
import org.rumenkit.tables.messages.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Computes the nitrogen in farms' manure, and shows the standards behind it. */
@Command(
        description = "Compute the nitrogen left in a farm's manure, and the land that it needs.",
        footer = {
            "",
            "The standards are the Dutch ones for 2006 (Groenestein et al., 2005), not today's law.",
            "",
            "Examples:",
            "  rumenkit manure-n examples/farms.csv",
            "  rumenkit manure-n examples/farms.csv --by farm --output farms.xlsx",
            "  rumenkit manure-n --list leghennen uitloop",
            "  rumenkit manure-n --check"
        })
public final class ManureCommand implements Subcommand {

    private enum By {
        HERD,
        FARM
    }

    @Parameters(
            arity = "0..1",
            paramLabel = "FARMS",
            description = "A table with the columns category, system and places; - is standard input.")
    private @Nullable String file;

    @Option(names = "--by", paramLabel = "ROW", description = "herd (the default) or farm: what a row of results is.")
    private @Nullable By by;

    @Option(
            names = "--list",
            arity = "0..*",
            paramLabel = "WORD",
            description = "List the standards: all, or those with a number, a housing code or words of a name.")
    private @Nullable List<String> words;

    @Option(names = "--check", description = "Hold each printed kg against its excretion and percentage.")
    private boolean check;

    @Mixin
    private OutputOptions outputOptions = new OutputOptions();

    @Override
    public Exit run(Console console) {
        if ((file == null ? 0 : 1) + (words == null ? 0 : 1) + (check ? 1 : 0) != 1) {
            throw new BadInputException(
                    "Give one of: a table of animals, --list or --check. See 'rumenkit manure-n --help'.");
        } else if (by != null && file == null) {
            throw new BadInputException("--by needs a table of animals. Name one, or leave --by out.");
        }
        if (file == null) {
            return outputOptions.write(
                    words == null ? StandardsReport.check() : StandardsReport.of(String.join(" ", words)), console);
        }
        ManureReport report = ManureReport.of(Farm.read(console.source(file), console::warn));
        return outputOptions.write(by == By.FARM ? report.byFarm() : report, console);
    }
}
