package org.rumenkit.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.stat.StatUtils;
import org.rumenkit.experiment.Sensitivity.Index;

/**
 * Sobol indices of any function of independent inputs. A sample is two points A and B, and for each input the point A
 * with that input taken from B. First-order indices are Saltelli's estimator and total ones Jansen's. Each is a ratio of
 * two means over independent samples, so the delta method gives its interval.
 */
final class Sobol {
    private static final int BLOCK = 50;
    private static final double Z_95 = new NormalDistribution().inverseCumulativeProbability(0.975);

    /** A result that varies less than this, relative to its mean, varies by rounding alone. */
    private static final double NOISE = 1e-10;

    /** For each sample that lost no run: the result at A, at B, and at each mixed point. */
    private final List<double[]> rows = new ArrayList<>();

    private final Tally tally;
    private final double mean;
    private final double[] variances;

    Sobol(Sampler sampler, int samples, List<Quantiles> quantiles, Function<List<double[]>, Runs.Values> f) {
        int width = quantiles.size() + 2;
        Tally all = Tally.NONE;
        for (Runs.Values block : sampler.inBlocks(
                samples, BLOCK, (from, to) -> f.apply(design(sampler.draw(from, 2 * (to - from), quantiles))))) {
            all = all.plus(block.tally);
            double[] values = block.byQuantity[0];
            for (int start = 0; start < values.length; start += width) {
                double[] row = Arrays.copyOfRange(values, start, start + width);
                if (!Double.isNaN(StatUtils.sum(row))) {
                    rows.add(row);
                }
            }
        }
        tally = all;
        double centre = StatUtils.mean(each(i -> (rows.get(i)[0] + rows.get(i)[1]) / 2));
        mean = centre;
        variances = each(i -> (square(rows.get(i)[0] - centre) + square(rows.get(i)[1] - centre)) / 2);
    }

    private static List<double[]> design(List<double[]> drawn) {
        List<double[]> points = new ArrayList<>();
        for (int i = 0; i < drawn.size(); i += 2) {
            double[] a = drawn.get(i);
            double[] b = drawn.get(i + 1);
            points.add(a);
            points.add(b);
            for (int input = 0; input < a.length; input++) {
                double[] mixed = a.clone();
                mixed[input] = b[input];
                points.add(mixed);
            }
        }
        return points;
    }

    Tally tally() {
        return tally;
    }

    int samples() {
        return rows.size();
    }

    Optional<Index> firstOrder(int input) {
        return share(each(i -> (rows.get(i)[1] - mean) * (rows.get(i)[input + 2] - rows.get(i)[0])));
    }

    Optional<Index> total(int input) {
        return share(each(i -> square(rows.get(i)[input + 2] - rows.get(i)[0]) / 2));
    }

    private Optional<Index> share(double[] parts) {
        double variance = StatUtils.mean(variances);
        if (rows.size() < 2 || !(variance > square(NOISE * mean))) {
            return Optional.empty();
        }
        double share = StatUtils.mean(parts) / variance;
        double scatter = StatUtils.variance(each(i -> parts[i] - share * variances[i]));
        double margin = Z_95 * Math.sqrt(scatter / rows.size()) / variance;
        return Optional.of(new Index(share, share - margin, share + margin));
    }

    private double[] each(IntToDoubleFunction ofSample) {
        return IntStream.range(0, rows.size()).mapToDouble(ofSample).toArray();
    }

    private static double square(double x) {
        return x * x;
    }
}
