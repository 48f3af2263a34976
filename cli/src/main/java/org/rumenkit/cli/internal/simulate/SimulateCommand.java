package org.rumenkit.cli.internal.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.rumenkit.analysis.EmpiricalEquation;
import org.rumenkit.cli.internal.command.Console;
import org.rumenkit.cli.internal.command.Exit;
import org.rumenkit.cli.internal.command.OutputOptions;
import org.rumenkit.cli.internal.command.Results;
import org.rumenkit.cli.internal.command.Subcommand;
import org.rumenkit.cli.internal.diets.DietOptions;
import org.rumenkit.cli.internal.diets.DietRecord;
import org.rumenkit.cli.internal.parameters.ParameterOptions;
import org.rumenkit.cli.internal.text.Sheet;
import org.rumenkit.cli.internal.text.Text;
import org.rumenkit.diet.Diet;
import org.rumenkit.model.Prediction;
import org.rumenkit.model.RumenModel;
import org.rumenkit.tables.Format;
import org.rumenkit.tables.Output;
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
            "",
            "Examples:",
            "  rumenkit simulate examples/nl-2012.csv",
            "  rumenkit simulate examples/by-analysis.csv --output results.csv",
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

    @Mixin
    private OutputOptions outputOptions = new OutputOptions();

    @Override
    public Exit run(Console console) {
        RumenModel model = solverOptions.model(parameterOptions.read(console));
        List<Diet> diets = dietOptions.read(console);
        Simulation simulation = new Simulation();
        try (Results results = outputOptions.openResults(
                console,
                "Methane of a cow fed evenly through the day",
                model.parameters().name())) {
            List<Prediction> solved = new ArrayList<>();
            List<Prediction> measured = new ArrayList<>();
            if (results.output().format() == Format.TABLE && diets.size() <= Sheet.MOST_CASES) {
                simulation.run(model, diets, keeping(solved));
                if (!solved.isEmpty()) {
                    measured.addAll(MeasuredCows.predict(
                            model, solved.stream().map(Prediction::diet).toList()));
                    results.print(LabReport.of(solved, measured, equations()));
                }
            } else {
                tabulate(simulation, model, diets, results, solved);
            }
            results.charts(() -> ResultCharts.of(solved, measured));
            results.inputs(page -> DietRecord.write(diets, model.parameters(), page));
            console.log("Simulated {} diets with the parameter set {}", diets.size(), model.parameters());
            return results.commit(() -> simulation.report(console));
        }
    }

    private List<EmpiricalEquation> equations() {
        return compare ? List.of(EmpiricalEquation.values()) : List.of();
    }

    private static BiConsumer<Prediction, List<String>> keeping(List<Prediction> solved) {
        return (prediction, warnings) -> {
            if (prediction.failure().isEmpty()) {
                solved.add(prediction);
            }
        };
    }

    /** Only a page needs the predictions kept. */
    private void tabulate(
            Simulation simulation, RumenModel model, List<Diet> diets, Results results, List<Prediction> solved) {
        Output output = results.output();
        output.describe("parameter set", model.parameters().name());
        boolean withMilk = diets.stream().anyMatch(diet -> diet.milk().isPresent());
        BiConsumer<Prediction, List<String>> rows = new ResultTable(output, withMilk, equations())::add;
        simulation.run(model, diets, results.isPage() ? rows.andThen(keeping(solved)) : rows);
        if (output.format() == Format.TABLE) {
            String footer = "Parameter set: " + model.parameters().name() + ". --format csv gives every result.";
            output.print("\n" + Text.wrap(footer, 0, 0));
            if (MeasuredCows.standBeside(model.parameters())) {
                output.print(Text.wrap(MeasuredCows.ADVICE, 0, 0));
            }
            if (compare) {
                output.print(Text.wrap("All methane is in g/d. " + Equations.CAVEAT, 0, 0));
            }
        }
    }
}
