package org.rumenkit.cli.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rumenkit.cli.internal.console.Console;
import org.rumenkit.cli.internal.console.Exit;
import org.rumenkit.cli.internal.console.Progress;
import org.rumenkit.cli.internal.options.DietOptions;
import org.rumenkit.cli.internal.options.MealOptions;
import org.rumenkit.cli.internal.options.OutputOptions;
import org.rumenkit.cli.internal.options.ParameterOptions;
import org.rumenkit.cli.internal.options.ThreadOptions;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.FeedLibrary;
import org.rumenkit.experiment.Axis;
import org.rumenkit.experiment.Experiment;
import org.rumenkit.files.MealPlan;
import org.rumenkit.files.ModelNames;
import org.rumenkit.files.SweepAxes;
import org.rumenkit.model.Quantity;
import org.rumenkit.reports.experiments.SweepReport;
import org.rumenkit.tables.messages.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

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
            "  rumenkit sweep examples/trial.csv --vary fat_g_kg=40:70:4 --vary dmi_kg_d=18:26:5",
            "  rumenkit sweep examples/trial.csv --vary nop_mg_kg=0,40,60,80 --meals twice-daily"
        })
public final class SweepCommand implements Subcommand {
    @Mixin
    private DietOptions dietOptions = new DietOptions();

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
    private MealOptions mealOptions = new MealOptions();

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
        List<Quantity> asked = ModelNames.results(results);
        Experiment experiment = Experiment.on(parameterOptions.model(console).withThreads(threads.count()));
        FeedLibrary library = dietOptions.library(console);
        List<Diet> diets = dietOptions.read(library, console);
        List<Axis> axes = (varied.isEmpty() ? List.of("dmi_kg_d=12:28:9") : varied)
                .stream().map(axis -> SweepAxes.read(axis, diets, library)).toList();
        Optional<MealPlan> meals = mealOptions.read(console);
        try (Progress progress = new Progress(console, diets.size())) {
            Experiment watched = experiment.withProgress(progress);
            SweepReport report = meals.isPresent()
                    ? SweepReport.of(watched, diets, meals.get(), axes, asked)
                    : SweepReport.of(watched, diets, axes, asked);
            return outputOptions.write(report, console);
        }
    }
}
