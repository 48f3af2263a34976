package org.rumenkit.experiment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.hipparchus.random.MersenneTwister;
import org.hipparchus.random.RandomGenerator;
import org.rumenkit.model.internal.solver.Parallel;

/**
 * Draws points and works through them in blocks. Each block has a generator of its own, seeded by its place, so that no
 * result depends on which thread took it.
 */
final class Sampler {
    /** Work on the items from one index up to, but not including, another. */
    interface Block<T> {
        T run(int from, int to);
    }

    private final int seed;
    private final int threads;
    private final DoubleConsumer progress;

    Sampler(int seed, int threads, DoubleConsumer progress) {
        this.seed = seed;
        this.threads = threads;
        this.progress = progress;
    }

    /** Returns the result of each block, in order. */
    <T> List<T> inBlocks(int count, int size, Block<T> work) {
        List<T> results = new ArrayList<>(Collections.nCopies((count + size - 1) / size, null));
        int[] done = {0};
        Parallel.inChunks(count, size, threads, (from, to) -> {
            T result = work.run(from, to);
            synchronized (results) {
                results.set(from / size, result);
                done[0] += to - from;
                progress.accept((double) done[0] / count);
            }
        });
        return results;
    }

    /** Reports an experiment that has nothing to draw as finished. */
    void skip() {
        progress.accept(1);
    }

    /** Draws the points of the block that starts at an index, from the inverse distribution of each input. */
    List<double[]> draw(int from, int count, List<Quantiles> quantiles) {
        RandomGenerator random = new MersenneTwister(new int[] {seed, from});
        double[][] byInput = new double[quantiles.size()][count];
        for (int point = 0; point < count; point++) {
            fill(byInput, point, random);
        }
        for (int input = 0; input < byInput.length; input++) {
            quantiles.get(input).applyToAll(byInput[input]);
        }
        List<double[]> points = new ArrayList<>(count);
        for (int point = 0; point < count; point++) {
            points.add(gather(byInput, point));
        }
        return points;
    }

    /** Draws probabilities strictly between 0 and 1, where every quantile is finite. */
    private static void fill(double[][] byInput, int point, RandomGenerator random) {
        for (double[] input : byInput) {
            input[point] = (Integer.toUnsignedLong(random.nextInt()) + 0.5) * 0x1p-32;
        }
    }

    private static double[] gather(double[][] byInput, int point) {
        double[] values = new double[byInput.length];
        for (int input = 0; input < values.length; input++) {
            values[input] = byInput[input][point];
        }
        return values;
    }
}
