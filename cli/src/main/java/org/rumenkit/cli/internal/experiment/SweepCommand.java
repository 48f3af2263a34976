package org.rumenkit.cli.internal.experiment;

import java.util.ArrayList;
import java.util.List;
import org.rumenkit.cli.internal.command.Console;
import org.rumenkit.cli.internal.command.Exit;
import org.rumenkit.cli.internal.command.OutputOptions;
import org.rumenkit.cli.internal.command.Results;
import org.rumenkit.cli.internal.command.Subcommand;
import org.rumenkit.cli.internal.command.ThreadOptions;
import org.rumenkit.cli.internal.diets.DietRecord;
import org.rumenkit.cli.internal.diets.DietTable;
import org.rumenkit.cli.internal.diets.FeedOptions;
import org.rumenkit.cli.internal.parameters.ParameterOptions;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.FeedLibrary;
import org.rumenkit.experiment.Axis;
import org.rumenkit.experiment.Experiment;
import org.rumenkit.experiment.Input;
import org.rumenkit.experiment.Sweep;
import org.rumenkit.model.Quantity;
import org.rumenkit.model.RumenModel;
import org.rumenkit.tables.Format;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Simulates each diet of a table over the values of one or two inputs. */
@Command(
        description = "Simulate each diet over a range of intake, a nutrient, a dose, a feed or a parameter.",
        footer = {
            "",
            "NAME is one of:",
            "  dmi_kg_d               the intake, of the same mixture",
            "  fat_g_kg, nop_mg_kg    or another column of the diet table, for the whole diet",
            "  barley                 or another feed, in kg DM/d",
            "  fibre_passage          or another name from 'rumenkit parameters'",
            "A feed or a nutrient displaces the rest of the diet in proportion. 'A for B' displaces B alone.",
            "",
            "Examples:",
            "  rumenkit sweep examples/trial.csv --vary nop_mg_kg=0,40,60,80",
            "  rumenkit sweep examples/trial.csv --vary \"maize silage for grass silage=0:12:7\"",
            "  rumenkit sweep examples/trial.csv --vary fat_g_kg=40:70:4 --vary dmi_kg_d=18:26:5"
        })
public final class SweepCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "DIETS", description = "The diet table, or - for standard input.")
    private String file = "";

    @Option(
            names = "--vary",
            paramLabel = "NAME=FROM:TO:STEPS",
            description = "What to vary, once or twice. STEPS counts the values, both ends included; NAME=A,B,C lists"
                    + " them. Without it: dmi_kg_d=12:28:9.")
    private List<String> varied = new ArrayList<>();

    @Option(
            names = "--results",
            split = ",",
            paramLabel = "COLUMN",
            description = "Results of 'simulate' to show. Without it: the main ones, or all in csv and json.")
    private List<String> results = new ArrayList<>();

    @Mixin
    private FeedOptions feedOptions = new FeedOptions();

    @Mixin
    private ParameterOptions parameterOptions = new ParameterOptions();

    @Mixin
    private ThreadOptions threads = new ThreadOptions();

    @Mixin
    private OutputOptions outputOptions = new OutputOptions();

    @Override
    public Exit run(Console console) {
        if (varied.size() > 2) {
            throw new BadInputException("--vary is given " + varied.size() + " times. Give it once or twice.");
        }
        List<Quantity> asked = Vocabulary.results(results, List.of());
        RumenModel model = RumenModel.standard()
                .withParameters(parameterOptions.read(console))
                .withThreads(threads.count());
        FeedLibrary library = feedOptions.library(console);
        List<Diet> diets =
                DietTable.read(console.source(file), library, console::warn).diets();
        List<Axis> axes = varied.isEmpty()
                ? List.of(Axis.range(Input.intake(), 12, 28, 9))
                : varied.stream().map(v -> VaryArgument.read(v, diets, library)).toList();
        Remarks remarks = new Remarks();
        try (Results written = outputOptions.openResults(
                        console,
                        "Response to "
                                + Words.list(axes.stream()
                                        .map(axis -> axis.input().label())
                                        .toList()),
                        model.parameters().name());
                Progress progress = new Progress(console, diets.size())) {
            Output output = written.output();
            List<Sweep> drawn = new ArrayList<>();
            Experiment experiment = Experiment.on(model).withProgress(progress);
            SweepView view = output.format() == Format.TABLE
                    ? new SweepReport(axes, asked, model.parameters().name(), output)
                    : new SweepTable(axes, asked, output);
            for (Diet diet : diets) {
                Sweep sweep = experiment.sweep(diet, axes);
                view.add(sweep);
                note(sweep, remarks);
                if (written.isPage()) {
                    drawn.add(sweep);
                }
            }
            view.finish();
            written.charts(() -> ExperimentCharts.sweeps(drawn, asked));
            written.inputs(page -> DietRecord.write(diets, model.parameters(), page));
            return written.commit(() -> remarks.report(console));
        }
    }

    private static void note(Sweep sweep, Remarks remarks) {
        Diet diet = sweep.reference().diet();
        remarks.warn(diet.name(), diet.notes());
        remarks.warn(
                diet.name(),
                sweep.points().stream()
                        .flatMap(point -> point.prediction().stream())
                        .flatMap(prediction -> prediction.warnings().stream())
                        .distinct()
                        .toList());
        for (Sweep.Point point : sweep.points()) {
            point.failure()
                    .ifPresent(why -> remarks.fail(diet.name(), "No result at " + place(sweep, point) + ": " + why));
        }
    }

    private static String place(Sweep sweep, Sweep.Point point) {
        List<String> values = new ArrayList<>();
        for (int i = 0; i < sweep.axes().size(); i++) {
            values.add(sweep.axes().get(i).input().name() + "="
                    + Words.number(point.values().get(i)));
        }
        return Words.list(values);
    }
}
