package org.rumenkit.cli.internal.commands;

import java.util.List;
import org.rumenkit.cli.internal.console.Console;
import org.rumenkit.cli.internal.console.Exit;
import org.rumenkit.cli.internal.console.Progress;
import org.rumenkit.cli.internal.options.DietOptions;
import org.rumenkit.cli.internal.options.OutputOptions;
import org.rumenkit.cli.internal.options.ParameterOptions;
import org.rumenkit.cli.internal.options.SamplingOptions;
import org.rumenkit.diet.Diet;
import org.rumenkit.files.ModelNames;
import org.rumenkit.model.Quantity;
import org.rumenkit.reports.Sampling;
import org.rumenkit.reports.experiments.SensitivityReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Ranks the inputs by their effect on one result, for each diet of a table. */
@Command(
        description = {
            "Rank the inputs and parameters by their effect on each diet's methane.",
            "Elasticities say how strongly the result follows each of them. Sobol indices say which share of its"
                    + " uncertainty each causes, given the spreads of 'uncertainty'."
        },
        footer = {
            "",
            "A sample takes a run for every input with a spread. Four times the samples halve the intervals.",
            "The report shows the strongest inputs; csv and json hold all.",
            "",
            "Examples:",
            "  rumenkit sensitivity examples/trial.csv",
            "  rumenkit sensitivity examples/trial.csv --result ym_pct --spreads examples/spreads.csv",
            "  rumenkit sensitivity examples/nl-2012.csv --samples 20000 --output indices.csv"
        })
public final class SensitivityCommand implements Subcommand {
    @Mixin
    private DietOptions dietOptions = new DietOptions();

    @Mixin
    private ParameterOptions parameterOptions = new ParameterOptions();

    @Mixin
    private SamplingOptions samplingOptions = new SamplingOptions(5_000);

    @Option(
            names = "--result",
            paramLabel = "COLUMN",
            description = "The result of 'simulate' to study (default: ${DEFAULT-VALUE}).")
    private String result = Quantity.METHANE.column();

    @Mixin
    private OutputOptions outputOptions = new OutputOptions();

    @Override
    public Exit run(Console console) {
        Quantity quantity = ModelNames.result(result);
        Sampling sampling = samplingOptions.read(parameterOptions.model(console), console);
        List<Diet> diets = dietOptions.read(console);
        try (Progress progress = new Progress(console, diets.size())) {
            return outputOptions.write(SensitivityReport.of(sampling.withProgress(progress), diets, quantity), console);
        }
    }
}
