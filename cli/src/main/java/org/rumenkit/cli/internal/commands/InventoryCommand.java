package org.rumenkit.cli.internal.commands;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rumenkit.cli.internal.console.Console;
import org.rumenkit.cli.internal.console.Exit;
import org.rumenkit.cli.internal.options.AgainstOptions;
import org.rumenkit.cli.internal.options.OutputOptions;
import org.rumenkit.cli.internal.options.RunOptions;
import org.rumenkit.inventory.totals.Dimension;
import org.rumenkit.inventory.totals.Scenario;
import org.rumenkit.inventory.totals.ScenarioResult;
import org.rumenkit.inventory.totals.ScenarioRunner;
import org.rumenkit.inventory.totals.YearSeries;
import org.rumenkit.reports.inventory.InventoryReport;
import org.rumenkit.reports.inventory.SeriesReport;
import org.rumenkit.tables.messages.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Computes the emissions of a year, or of a series of years. */
@Command(
        description = "Compute the emissions from Dutch agriculture, for a year or a series.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "The bundled data are whole for 2011 and 2012; earlier years run as far as data allow.",
            "",
            "Examples:",
            "  rumenkit inventory --year 2012",
            "  rumenkit inventory --year 2012 --output emissions.csv",
            "  rumenkit inventory --year 2012 --by code --gwp AR5 --uncertainty",
            "  rumenkit inventory --year 1990-2012 --gwp AR5 --output trends.html",
            "  rumenkit inventory --year 2012 --against-year 2011",
            "  rumenkit inventory --year 2012 --data mydata --against-bundled"
        })
public final class InventoryCommand implements Subcommand {
    @Mixin
    private RunOptions runOptions = new RunOptions();

    @Option(
            names = "--by",
            paramLabel = "COLUMN",
            split = ",",
            description = "Sum by these columns, such as group,stage or code.")
    private List<String> by = new ArrayList<>();

    @Option(names = "--gwp", paramLabel = "SET", description = "Add CO2 equivalents by SAR, AR4 or AR5.")
    private @Nullable String gwp;

    @Option(names = "--uncertainty", description = "Add the uncertainty by IPCC approach 1, where it is known.")
    private boolean uncertainty;

    @Option(names = "--tiers", description = "Show enteric CH4 by each tier, side by side.")
    private boolean tiers;

    @Mixin
    private AgainstOptions against = new AgainstOptions();

    @Mixin
    private OutputOptions outputOptions = new OutputOptions();

    @Override
    public Exit run(Console console) {
        if (tiers && (gwp != null || uncertainty || !by.isEmpty() || against.isAsked())) {
            throw new BadInputException(
                    "--tiers is a table of its own. Leave out --by, --gwp, --uncertainty and the --against options.");
        } else if (uncertainty && against.isAsked()) {
            throw new BadInputException("The uncertainty of a change is not computed. Leave out --uncertainty.");
        }
        boolean series = runOptions.years().size() > 1;
        if (series && (tiers || against.isAsked())) {
            throw new BadInputException((tiers ? "--tiers shows one year." : "The --against options compare one year.")
                    + " Name one, such as --year " + runOptions.years().last() + ".");
        }
        List<Dimension> labels = by.stream().map(Dimension::named).toList();
        ScenarioRunner runner = runOptions.runner(console);
        runner = gwp == null ? runner : runner.withWarming(gwp);
        runner = uncertainty ? runner.withUncertainty() : runner;
        Scenario scenario = runOptions.scenario(runner, console);
        if (series) {
            return outputOptions.write(
                    SeriesReport.of(YearSeries.run(runner, scenario, runOptions.years()), labels), console);
        } else if (against.isAsked()) {
            return outputOptions.write(
                    InventoryReport.of(runner.compare(scenario, against.scenario(scenario, runner, console)), labels),
                    console);
        }
        ScenarioResult run = runner.run(scenario);
        return outputOptions.write(tiers ? InventoryReport.tiers(run) : InventoryReport.of(run, labels), console);
    }
}
