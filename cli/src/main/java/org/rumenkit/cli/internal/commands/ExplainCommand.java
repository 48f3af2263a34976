package org.rumenkit.cli.internal.commands;

import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.rumenkit.cli.internal.console.Console;
import org.rumenkit.cli.internal.console.Exit;
import org.rumenkit.cli.internal.options.OutputOptions;
import org.rumenkit.cli.internal.options.PluginOptions;
import org.rumenkit.cli.internal.options.RunOptions;
import org.rumenkit.inventory.totals.Dimension;
import org.rumenkit.inventory.totals.ScenarioResult;
import org.rumenkit.inventory.totals.ScenarioRunner;
import org.rumenkit.reports.inventory.InventoryReport;
import org.rumenkit.tables.messages.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Traces a figure of the inventory to its sources. */
@Command(
        description = "Trace a figure of the inventory to its formula, inputs and source tables.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "Names need not be exact: letter case does not count, and the start of a word will do.",
            "",
            "Examples:",
            "  rumenkit explain --year 2012 --category \"dairy cows\"",
            "  rumenkit explain --year 2012 --category \"dairy cows\" --stage enteric --region NW",
            "  rumenkit explain --year 2012 --category broilers --substance NH3 --line 1 --depth 2"
        })
public final class ExplainCommand implements Subcommand {
    private final Map<Dimension, String> labels = new EnumMap<>(Dimension.class);

    @Option(names = "--line", paramLabel = "N", description = "Of several lines that match, the Nth.")
    private @Nullable Integer number;

    @Option(names = "--depth", paramLabel = "N", description = "Show only so many levels of inputs.")
    private int depth = Integer.MAX_VALUE;

    @Mixin
    private RunOptions runOptions = new RunOptions();

    @Mixin
    private OutputOptions outputOptions = new OutputOptions();

    @Option(names = "--substance", paramLabel = "NAME", description = "Such as CH4, NH3 or PM10.")
    void substance(String name) {
        labels.put(Dimension.SUBSTANCE, name);
    }

    @Option(names = "--category", paramLabel = "NAME", description = "An animal category or another source.")
    void category(String name) {
        labels.put(Dimension.CATEGORY, name);
    }

    @Option(names = "--group", paramLabel = "NAME", description = "Such as cattle or pigs.")
    void group(String name) {
        labels.put(Dimension.GROUP, name);
    }

    @Option(names = "--stage", paramLabel = "NAME", description = "Such as enteric, housing or application.")
    void stage(String name) {
        labels.put(Dimension.STAGE, name);
    }

    @Option(names = "--detail", paramLabel = "NAME", description = "Such as slurry or solid.")
    void detail(String name) {
        labels.put(Dimension.DETAIL, name);
    }

    @Option(names = "--region", paramLabel = "NAME", description = "Such as NW, ZO or NL.")
    void region(String name) {
        labels.put(Dimension.REGION, name);
    }

    @Option(names = "--sector", paramLabel = "NAME", description = "agriculture or other.")
    void sector(String name) {
        labels.put(Dimension.SECTOR, name);
    }

    @Option(names = "--module", paramLabel = "ID", description = "The plugin that emits the line.")
    void module(String name) {
        labels.put(Dimension.MODULE, name);
    }

    @Option(names = "--code", paramLabel = "CODE", description = "A CRF or NFR code.")
    void code(String name) {
        labels.put(Dimension.CODE, name);
    }

    @Override
    public Exit run(Console console) {
        if (runOptions.years().size() > 1) {
            throw new BadInputException("explain traces a figure of one year. Name one, such as --year "
                    + runOptions.years().last() + ".");
        }
        ScenarioRunner runner = runOptions.runner(console);
        ScenarioResult run = runner.run(runOptions.scenario(runner, console));
        OptionalInt line = number == null ? OptionalInt.empty() : OptionalInt.of(number);
        try {
            return outputOptions.write(InventoryReport.derivation(run, labels, line, depth), console);
        } catch (BadInputException e) {
            if (run.result().failures().isEmpty()) {
                throw e;
            }
            // The line may be one of the plugin that failed.
            console.error(e.getMessage());
            return PluginOptions.report(run.result().failures(), console);
        }
    }
}
