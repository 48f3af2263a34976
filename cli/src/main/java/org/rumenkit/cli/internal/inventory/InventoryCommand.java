package org.rumenkit.cli.internal.inventory;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rumenkit.cli.internal.command.Console;
import org.rumenkit.cli.internal.command.Exit;
import org.rumenkit.cli.internal.command.OutputOptions;
import org.rumenkit.cli.internal.command.Results;
import org.rumenkit.cli.internal.command.Subcommand;
import org.rumenkit.tables.messages.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Computes the emissions of a year. */
@Command(
        description = "Compute a year's emissions from Dutch agriculture.",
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
        boolean reporting = gwp != null || uncertainty;
        if (tiers && (reporting || !by.isEmpty() || against.isAsked())) {
            throw new BadInputException(
                    "--tiers is a table of its own. Leave out --by, --gwp, --uncertainty and the --against options.");
        } else if (uncertainty && against.isAsked()) {
            throw new BadInputException("The uncertainty of a change is not computed. Leave out --uncertainty.");
        }
        List<Field> fields = by.stream().map(Field::named).toList();
        Calculator calculator = runOptions.calculator(console);
        Scenario scenario = runOptions.scenario(calculator);
        Calculation run = calculator.run(scenario, reporting);
        Warming warming = gwp == null ? Warming.NONE : Warming.of(gwp, run.result());
        if (against.isAsked()) {
            Calculation other = calculator.run(against.scenario(scenario, calculator), false);
            View changes = new ChangeView(run, other, fields, warming);
            return new Publisher(List.of(run, other), warming, open(run, console), console)
                    .publish(changes, Audit::compact);
        }
        Extras extras = new Extras(warming, uncertainty ? uncertainties(run, console) : null);
        View view = tiers
                ? new TierView(run)
                : fields.isEmpty()
                        ? new LineView(run, extras)
                        : new GroupView(run, Grouping.of(fields, warming), extras);
        return new Publisher(List.of(run), warming, open(run, console), console)
                .publish(view, tiers ? Audit::compact : Audit::text);
    }

    private Results open(Calculation run, Console console) {
        return outputOptions.openResults(
                console, "Emissions from Dutch agriculture, " + run.scenario().title(), run.parameters());
    }

    private static Uncertainties uncertainties(Calculation run, Console console) {
        Uncertainties uncertainties = new Uncertainties(run.result().product(Reporting.UNCERTAINTIES));
        uncertainties.warnings(run.lines()).forEach(console::warn);
        return uncertainties;
    }
}
