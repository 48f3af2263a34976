package org.rumenkit.cli.internal.factors;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rumenkit.cli.internal.command.Console;
import org.rumenkit.cli.internal.command.Exit;
import org.rumenkit.cli.internal.command.Notices;
import org.rumenkit.cli.internal.command.OutputOptions;
import org.rumenkit.cli.internal.command.Results;
import org.rumenkit.cli.internal.command.Subcommand;
import org.rumenkit.cli.internal.diets.DietRecord;
import org.rumenkit.cli.internal.experiment.Progress;
import org.rumenkit.cli.internal.experiment.Remarks;
import org.rumenkit.cli.internal.experiment.Sampling;
import org.rumenkit.cli.internal.experiment.SamplingOptions;
import org.rumenkit.cli.internal.parameters.ParameterOptions;
import org.rumenkit.diet.Diet;
import org.rumenkit.factors.DairyData;
import org.rumenkit.factors.Factor;
import org.rumenkit.factors.FactorUncertainty;
import org.rumenkit.factors.Factors;
import org.rumenkit.model.Prediction;
import org.rumenkit.model.RumenModel;
import org.rumenkit.tables.Format;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Computes the regional and national factors of dairy cows. */
@Command(
        description = "Compute the methane factors of Dutch dairy cows by region and year.",
        footer = {
            "",
            "The bundled data cover NW and ZO from 1990 to 2012, with assumed ration shares.",
            "",
            "Examples:",
            "  rumenkit factors --year 2012",
            "  rumenkit factors --year 2012 --uncertainty",
            "  rumenkit init mydata                      (then edit the tables in it)",
            "  rumenkit factors --data mydata --output factors.csv"
        })
public final class FactorsCommand implements Subcommand {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "A folder whose dairy-*.csv tables replace the bundled ones. See 'rumenkit init'.")
    private @Nullable Path folder;

    @Option(names = "--year", paramLabel = "Y", description = "Only this year. Without it, every year.")
    private @Nullable Integer year;

    @Option(
            names = "--uncertainty",
            description = "Add 95%% intervals for EF and Ym, by Monte Carlo. See 'rumenkit uncertainty --help'.")
    private boolean uncertainty;

    @Mixin
    private SamplingOptions samplingOptions = new SamplingOptions();

    @Mixin
    private ParameterOptions parameterOptions = new ParameterOptions();

    @Mixin
    private OutputOptions outputOptions = new OutputOptions();

    @Override
    public Exit run(Console console) {
        if (samplingOptions.isChanged() && !uncertainty) {
            throw new BadInputException("--samples, --seed and --spreads belong to --uncertainty. Add that option.");
        }
        Sampling sampling = samplingOptions.read(console, parameterOptions.read(console));
        RumenModel model = sampling.experiment().model();
        DairyData data = folder == null ? DairyData.bundled() : read(folder, console);
        Factors factors = year == null ? data.factors(model) : data.factors(model, year);
        Remarks remarks = new Remarks();
        try (Results results = outputOptions.openResults(
                console,
                "Methane factors of Dutch dairy cows",
                model.parameters().name())) {
            List<FactorUncertainty> sampled = uncertainty ? sample(factors, data, sampling, console) : List.of();
            IntervalColumns intervals = uncertainty ? new IntervalColumns(sampled, sampling) : null;
            FactorTable.write(factors, data, model.parameters().name(), intervals, results.output());
            if (intervals != null) {
                intervals.noteLosses(remarks);
            }
            results.charts(new FactorCharts(factors.rows(), sampled)::all);
            results.inputs(page -> DietRecord.write(rations(factors), model.parameters(), page));
            return results.commit(() -> {
                if (results.output().format() != Format.TABLE && folder != null) {
                    data.notes(factors).forEach(console::warn);
                }
                return report(factors, remarks, console);
            });
        }
    }

    private static List<Diet> rations(Factors factors) {
        return factors.rows().stream()
                .flatMap(row -> row.prediction().stream())
                .map(Prediction::diet)
                .toList();
    }

    private static Exit report(Factors factors, Remarks remarks, Console console) {
        Notices notices = new Notices();
        for (Factor factor : factors.rows()) {
            factor.prediction()
                    .ifPresent(prediction -> prediction
                            .warnings()
                            .forEach(warning -> notices.add(prediction.diet().name(), warning)));
        }
        notices.report(console::warn);
        factors.omissions().forEach(console::error);
        Exit sampled = remarks.report(console);
        return factors.omissions().isEmpty() ? sampled : Exit.FAILED;
    }

    private static List<FactorUncertainty> sample(Factors factors, DairyData data, Sampling sampling, Console console) {
        long diets = factors.rows().stream()
                .filter(row -> row.prediction().isPresent())
                .count();
        try (Progress progress = new Progress(console, (int) diets)) {
            return data.uncertainty(factors, sampling.experiment().withProgress(progress), sampling.samples());
        }
    }

    private static DairyData read(Path folder, Console console) {
        DairyData data = DairyData.read(folder, console::warn);
        if (data.files().isEmpty()) {
            throw new BadInputException(Words.quote(folder.toString()) + " holds none of "
                    + Words.list(DairyData.TABLES) + ". Name another folder, or write them with 'rumenkit init'.");
        }
        // The console keeps --output from replacing a file that it knows as an input.
        data.files().forEach(file -> console.source(file.toString()));
        return data;
    }
}
