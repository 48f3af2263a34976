package org.rumenkit.cli.internal.options;

import org.jspecify.annotations.Nullable;
import org.rumenkit.cli.internal.console.Console;
import org.rumenkit.model.RumenModel;
import org.rumenkit.reports.Sampling;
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

    /** Starts with the samples of an uncertainty analysis. */
    public SamplingOptions() {
        this(Sampling.USUAL_SAMPLES);
    }

    public SamplingOptions(int usual) {
        this.samples = usual;
        this.usual = usual;
    }

    /** Returns whether an option asks for other samples than the default ones. */
    public boolean isChanged() {
        return samples != usual || seed != null || spreads != null;
    }

    /** Reads the spreads, and returns the sampling of a model. */
    public Sampling read(RumenModel model, Console console) {
        Sampling sampling = Sampling.of(model.withThreads(threads.count())).withSamples(samples);
        sampling = seed == null ? sampling : sampling.withSeed(seed);
        return spreads == null ? sampling : sampling.withSpreads(console.source(spreads), console::warn);
    }
}
