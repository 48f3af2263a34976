package org.rumenkit.cli.internal.experiment;

import org.jspecify.annotations.Nullable;
import org.rumenkit.cli.internal.command.Console;
import org.rumenkit.cli.internal.command.ThreadOptions;
import org.rumenkit.experiment.Experiment;
import org.rumenkit.model.ParameterSet;
import org.rumenkit.model.RumenModel;
import org.rumenkit.tables.TableSource;
import org.rumenkit.tables.messages.BadInputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The mixin for --samples, --seed, --spreads and --threads. */
public final class SamplingOptions {
    @Option(
            names = "--samples",
            paramLabel = "N",
            description = "Draw N samples for each diet (default: ${DEFAULT-VALUE}).")
    private int samples;

    @Option(names = "--seed", paramLabel = "S", description = "A whole number that fixes the draws (default: 1).")
    private @Nullable Integer seed;

    @Option(
            names = "--spreads",
            paramLabel = "FILE",
            description = "A table of standard deviations that override the default ones.")
    private @Nullable String spreads;

    @Mixin
    private ThreadOptions threads = new ThreadOptions();

    private final int usual;
    private final int most;

    /** Starts with the options of an uncertainty analysis. */
    public SamplingOptions() {
        this(10_000, Experiment.MOST_SAMPLES);
    }

    SamplingOptions(int usual, int most) {
        this.samples = usual;
        this.usual = usual;
        this.most = most;
    }

    /** Returns whether an option asks for other samples than the default ones. */
    public boolean isChanged() {
        return samples != usual || seed != null || spreads != null;
    }

    /** Checks the options, and reads the spreads. */
    public Sampling read(Console console, ParameterSet parameters) {
        if (samples < Experiment.FEWEST_SAMPLES || samples > most) {
            throw new BadInputException(
                    "--samples is " + samples + ". Give " + Experiment.FEWEST_SAMPLES + " to " + most + ".");
        }
        Experiment experiment =
                Experiment.on(RumenModel.standard().withParameters(parameters).withThreads(threads.count()));
        if (seed != null) {
            experiment = experiment.withSeed(seed);
        }
        if (spreads == null) {
            return new Sampling(experiment, samples, "default");
        }
        TableSource source = console.source(spreads);
        return new Sampling(experiment.withSpreads(SpreadFile.read(source, console::warn)), samples, source.name());
    }
}
