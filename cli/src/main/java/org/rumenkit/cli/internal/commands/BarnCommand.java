package org.rumenkit.cli.internal.commands;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rumenkit.barn.FarmTable;
import org.rumenkit.cli.internal.console.Console;
import org.rumenkit.cli.internal.console.Exit;
import org.rumenkit.cli.internal.options.FeedOptions;
import org.rumenkit.cli.internal.options.LogOptions;
import org.rumenkit.cli.internal.options.OutputOptions;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.FeedLibrary;
import org.rumenkit.files.DietFiles;
import org.rumenkit.files.ParameterFile;
import org.rumenkit.model.RumenModel;
import org.rumenkit.reports.barn.BarnReport;
import org.rumenkit.reports.barn.BarnTable;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Turns a barn's sensor log into emissions, and compares farms with each other and with the model. */
@Command(
        description = {
            "Turn a barn's sensor log into NH3 and CH4 per animal place, beside the predicted methane.",
            "The method is that of Schep et al. (2024). An --output that ends in .html is a report with charts."
        },
        footer = {
            "",
            "The smallest log, and its herd:",
            "  time,co2_ppm,co2_outside_ppm,nh3_ppm,nh3_outside_ppm,temperature_c",
            "  2023-03-01 14:30,720,430,1.62,0.08,11.5",
            "",
            "  places,milking_cows,milk_kg_d",
            "  140,120,28",
            "",
            "Examples, the first in examples/synthetic-barn:",
            "  rumenkit barn log.csv --herd herd.csv --samples samples.csv --calibration calibration.csv \\",
            "    --grazing grazing.csv",
            "  rumenkit barn --published",
            "  rumenkit barn --check"
        })
public final class BarnCommand implements Subcommand {
    @Parameters(arity = "0..1", paramLabel = "LOG", description = "The sensor log, or - for standard input.")
    private @Nullable String log;

    @Mixin
    private LogOptions logOptions = new LogOptions();

    @Option(
            names = "--farms",
            paramLabel = "FILE",
            description = "Benchmark a table of farms within their groups, and predict their methane.")
    private @Nullable String farms;

    @Option(names = "--published", description = "As --farms, for the report's 15 farms.")
    private boolean published;

    @Option(names = "--check", description = "Hold the group means of the report's table 17 against its table 16.")
    private boolean check;

    @Option(
            names = "--by",
            paramLabel = "ROW",
            description =
                    "Give one table. For a log: total, year, month, day, sensor or ventilation. For farms: farm, group or benchmark.")
    private @Nullable BarnTable by;

    @Option(names = "--diets", paramLabel = "FILE", description = "A diet table with what the milking cows eat.")
    private @Nullable String diets;

    @Mixin
    private FeedOptions feeds = new FeedOptions();

    @Option(
            names = "--parameters",
            paramLabel = "SET_OR_FILE",
            description = "The parameters of the prediction (default: trials, the set for measured cows).")
    private String parameters = "trials";

    @Mixin
    private OutputOptions outputOptions = new OutputOptions();

    @Override
    public Exit run(Console console) {
        refuseClashes();
        BarnReport report = report(console);
        return outputOptions.write(by == null ? report : report.by(by), console);
    }

    private void refuseClashes() {
        if (Stream.of(log != null, farms != null, published, check)
                        .filter(given -> given)
                        .count()
                != 1) {
            throw new BadInputException(
                    "Give one of: a log, --farms, --published or --check. See 'rumenkit barn --help'.");
        }
        if (log == null) {
            logOptions.refuseWithoutLog();
        }
        if (check && (by != null || diets != null)) {
            throw new BadInputException("--check takes neither --by nor --diets. Leave them out.");
        }
        if (by != null && outputOptions.isDocument()) {
            throw new BadInputException("A web page holds the whole report. Leave out --by, or change --output.");
        }
        if (by != null && by.isOfLog() != (log != null)) {
            throw new BadInputException("--by " + Words.word(by)
                    + (log == null
                            ? " needs a log. For farms, give farm, group or benchmark."
                            : " needs farms. For a log, give total, year, month, day, sensor or ventilation."));
        }
    }

    private BarnReport report(Console console) {
        RumenModel model = RumenModel.standard()
                .withParameters(ParameterFile.find(parameters, console::source, console::warn)
                        .set());
        FeedLibrary library = feeds.library(console);
        if (diets == null && !library.equals(FeedLibrary.standard())) {
            throw new BadInputException("--feeds goes with --diets. Name a diet table, or leave --feeds out.");
        }
        List<Diet> known = diets == null ? List.of() : DietFiles.read(console.source(diets), library, console::warn);
        if (log != null) {
            return BarnReport.of(log.equals("-") ? "standard input" : log, logOptions.read(log, known, console), model);
        } else if (farms != null) {
            return BarnReport.of(farms, FarmTable.read(console.source(farms), known, console::warn), model);
        }
        return check ? BarnReport.ofPublishedMeans() : BarnReport.ofPublishedFarms(known, model);
    }
}
