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
import org.rumenkit.cli.internal.options.SamplingOptions;
import org.rumenkit.diet.Diet;
import org.rumenkit.files.MealPlan;
import org.rumenkit.files.ModelNames;
import org.rumenkit.model.Quantity;
import org.rumenkit.reports.Sampling;
import org.rumenkit.reports.experiments.UncertaintyReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Gives Monte Carlo intervals for each diet of a table. */
@Command(
        description = {
            "Give 95%% intervals for each diet's methane, EF and Ym, by Monte Carlo.",
            "Intake, analysis, degradation, doses and parameters are drawn from spreads, which the report lists."
        },
        footer = {
            "",
            "A spreads table gives a standard deviation in %% of the value, or in the input's own unit. An input",
            "is a column of the diet table, a parameter, or a group: intake, analysis, degradation, doses or",
            "parameters. Zero switches it off.",
            "  input,sd_pct,sd,source",
            "  dmi_kg_d,,0.3,weighed daily",
            "  ndf_kd_pct_h,10,,own incubations",
            "  parameters,0,,",
            "",
            "Examples:",
            "  rumenkit uncertainty examples/nl-2012.csv",
            "  rumenkit uncertainty examples/nl-2012.csv --spreads examples/spreads.csv --samples 100000",
            "  rumenkit uncertainty examples/by-analysis.csv --results ch4_g_kg_fpcm,rumen_ph",
            "  rumenkit uncertainty examples/trial.csv --meals examples/meals.csv --samples 1000"
        })
public final class UncertaintyCommand implements Subcommand {

    @Mixin
    private DietOptions dietOptions = new DietOptions();

    @Mixin
    private MealOptions mealOptions = new MealOptions();

    @Mixin
    private ParameterOptions parameterOptions = new ParameterOptions();

    @Mixin
    private SamplingOptions samplingOptions = new SamplingOptions();

    @Option(
            names = "--results",
            split = ",",
            paramLabel = "COLUMN",
            description = "Results of 'simulate' to take instead of methane, EF, Ym and yield.")
    private List<String> results = new ArrayList<>();

    @Mixin
    private OutputOptions outputOptions = new OutputOptions();

    @Override
    public Exit run(Console console) {
        List<Quantity> quantities = ModelNames.results(results);
        Sampling sampling = samplingOptions.read(parameterOptions.model(console), console);
        List<Diet> diets = dietOptions.read(console);
        Optional<MealPlan> meals = mealOptions.read(console);
        try (Progress progress = new Progress(console, diets.size())) {
            Sampling watched = sampling.withProgress(progress);
            UncertaintyReport report = meals.isPresent()
                    ? UncertaintyReport.of(watched, diets, meals.get(), quantities)
                    : UncertaintyReport.of(watched, diets, quantities);
            return outputOptions.write(report, console);
        }
    }
}
