package org.rumenkit.reports;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.rumenkit.experiment.Experiment;
import org.rumenkit.files.SpreadFile;
import org.rumenkit.model.ParameterSet;
import org.rumenkit.model.RumenModel;
import org.rumenkit.tables.TableSource;

/**
 * How samples are drawn, and how a report says so.
 *
 * @param samples for each diet
 * @param spreads the name of the table that overrides the default spreads, or {@code default}
 */
public record Sampling(Experiment experiment, int samples, String spreads) {
    /** The samples that an uncertainty analysis draws unless told otherwise. */
    public static final int USUAL_SAMPLES = 10_000;

    /** Returns the usual sampling of a model, with the default spreads and seed 1. */
    public static Sampling of(RumenModel model) {
        return new Sampling(Experiment.on(model), USUAL_SAMPLES, "default");
    }

    /** Returns this with another number of samples. A report refuses a number that it cannot use. */
    public Sampling withSamples(int count) {
        return new Sampling(experiment, count, spreads);
    }

    /** Returns this with other draws. */
    public Sampling withSeed(int seed) {
        return new Sampling(experiment.withSeed(seed), samples, spreads);
    }

    /** Returns this with the spreads of a table, over the default ones. */
    public Sampling withSpreads(TableSource table, Consumer<String> warnings) {
        return new Sampling(experiment.withSpreads(SpreadFile.read(table, warnings)), samples, table.name());
    }

    /** Returns this with a listener, which hears each diet's share that is done, from 0 to 1. */
    public Sampling withProgress(DoubleConsumer listener) {
        return new Sampling(experiment.withProgress(listener), samples, spreads);
    }

    /** Returns the model's parameters. */
    public ParameterSet parameters() {
        return experiment.model().parameters();
    }
}
