package org.rumenkit.cli.internal.commands;

import java.nio.file.Path;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.rumenkit.cli.internal.console.Console;
import org.rumenkit.cli.internal.console.Exit;
import org.rumenkit.cli.internal.console.Progress;
import org.rumenkit.cli.internal.options.IpccNames;
import org.rumenkit.cli.internal.options.OutputOptions;
import org.rumenkit.cli.internal.options.ParameterOptions;
import org.rumenkit.cli.internal.options.SamplingOptions;
import org.rumenkit.factors.DairyData;
import org.rumenkit.inventory.edits.EditedValues;
import org.rumenkit.reports.Sampling;
import org.rumenkit.reports.factors.FactorReport;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Computes the regional and national factors of dairy cows. */
@Command(
        description = "Compute the methane factors of dairy cows by region and year, Dutch or your own.",
        footer = {
            "",
            "The bundled data cover NW and ZO from 1990 to 2012, with assumed ration shares.",
            "",
            "Examples:",
            "  rumenkit factors --year 2012",
            "  rumenkit factors --year 2012 --uncertainty",
            "  rumenkit init mydata                      (then edit the tables in it)",
            "  rumenkit factors --data mydata --output factors.csv",
            "  rumenkit factors --data examples/own-country --ipcc-region eastern-europe"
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

    @Option(
            names = "--tiers",
            description = "Add the IPCC's Tier 1 and Tier 2. Herds with a body weight have them anyway.")
    private boolean tiers;

    @Option(names = "--guidelines", paramLabel = "YEAR", description = "For the tiers: 2019 (the default) or 2006.")
    private @Nullable String guidelines;

    @Option(
            names = "--ipcc-region",
            paramLabel = "NAME",
            description = "For Tier 1: the part of the world, such as western-europe or oceania.")
    private @Nullable String region;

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
        Sampling sampling = samplingOptions.read(parameterOptions.model(console), console);
        DairyData data = folder == null ? DairyData.bundled() : read(folder, console);
        FactorReport report = FactorReport.of(
                data, sampling.experiment().model(), year == null ? OptionalInt.empty() : OptionalInt.of(year));
        if (tiers || guidelines != null || region != null) {
            report = report.withTiers(IpccNames.edition(guidelines), IpccNames.region("--ipcc-region", region));
        }
        try (Progress progress = new Progress(console, report.rations().size())) {
            return outputOptions.write(
                    uncertainty ? report.withUncertainty(sampling.withProgress(progress)) : report, console);
        }
    }

    private static DairyData read(Path folder, Console console) {
        DairyData data = DairyData.read(folder, EditedValues::warnOf, console::warn);
        if (data.files().isEmpty()) {
            throw new BadInputException(Words.quote(folder.toString()) + " holds none of "
                    + Words.list(DairyData.TABLES) + ". Name another folder, or write them with 'rumenkit init'.");
        }
        console.reads(data.files());
        return data;
    }
}
