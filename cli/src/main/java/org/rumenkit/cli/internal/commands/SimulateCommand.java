package org.rumenkit.cli.internal.commands;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rumenkit.analysis.EmpiricalEquation;
import org.rumenkit.cli.internal.console.Console;
import org.rumenkit.cli.internal.console.Exit;
import org.rumenkit.cli.internal.options.DietOptions;
import org.rumenkit.cli.internal.options.OutputOptions;
import org.rumenkit.cli.internal.options.ParameterOptions;
import org.rumenkit.cli.internal.options.SolverOptions;
import org.rumenkit.model.RumenModel;
import org.rumenkit.reports.diets.LabReport;
import org.rumenkit.reports.diets.Rehearsal;
import org.rumenkit.reports.diets.ResultColumns;
import org.rumenkit.tables.messages.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Predicts methane for each diet of a table. */
@Command(
        description = {
            "Predict methane, rumen state and digestion for each diet in a table.",
            "Up to four diets give a report, and more a table. csv and json hold every result."
        },
        footer = {
            "",
            "A diet table has a row for each feed of each diet, with intake in kg dry matter per day:",
            "  diet,feed,dmi_kg_d",
            "  winter,grass silage,10",
            "  winter,maize silage,5",
            "  winter,standard concentrate,5",
            "",
            "'rumenkit feeds' lists the names. For another feed, or a whole ration without a feed name, add",
            "ash_g_kg, cp_g_kg, fat_g_kg, ndf_g_kg, starch_g_kg and sugar_g_kg. docs/diets.md has all columns.",
            "Without an intake, share_pct with body_weight_kg, milk_kg_d and milk_fat_pct gives an estimate.",
            "",
            "Examples:",
            "  rumenkit simulate examples/nl-2012.csv",
            "  rumenkit simulate examples/by-analysis.csv --output results.csv",
            "  rumenkit simulate examples/nl-2012.csv --columns ch4_g_d,ym_pct",
            "  rumenkit simulate examples/own-diets.csv --feeds examples/own-feeds.csv"
        })
public final class SimulateCommand implements Subcommand {
    @Mixin
    private DietOptions dietOptions = new DietOptions();

    @Mixin
    private ParameterOptions parameterOptions = new ParameterOptions();

    @Mixin
    private SolverOptions solverOptions = new SolverOptions();

    @Option(names = "--compare", description = "Add the methane that published empirical equations give.")
    private boolean compare;

    @Option(
            names = "--columns",
            paramLabel = "A,B",
            description = "Give only these result columns after diet, in this order, such as ch4_g_d,ym_pct.")
    private List<String> columns = new ArrayList<>();

    @Mixin
    private OutputOptions outputOptions = new OutputOptions();

    @Override
    public Exit run(Console console) {
        ResultColumns chosen = chosenColumns();
        RumenModel model = solverOptions.apply(parameterOptions.model(console));
        LabReport report;
        try (Rehearsal rehearsal = new Rehearsal(model)) {
            report = LabReport.of(model, dietOptions.readPacked(console, rehearsal::start));
        }
        report = chosen == null ? report : report.only(chosen);
        console.log("Simulating with the parameter set {}", model.parameters());
        return outputOptions.write(compare ? report.beside(List.of(EmpiricalEquation.values())) : report, console);
    }

    private @Nullable ResultColumns chosenColumns() {
        if (columns.isEmpty()) {
            return null;
        } else if (outputOptions.isPicture()) {
            throw new BadInputException(
                    "--output names a picture, which has no columns. Leave out --columns, or change --output.");
        }
        return ResultColumns.named(List.of(String.join(",", columns).split(",", -1)));
    }
}
