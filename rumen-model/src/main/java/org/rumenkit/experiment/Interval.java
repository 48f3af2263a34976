package org.rumenkit.experiment;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.stat.StatUtils;

/**
 * The distribution of one result over the samples, in the result's unit.
 *
 * @param value the result without any error in the inputs
 * @param mean the mean of the samples
 * @param deviation their standard deviation
 * @param lower their 2.5th percentile
 * @param median their 50th
 * @param upper their 97.5th
 */
public record Interval(double value, double mean, double deviation, double lower, double median, double upper) {
    /** Sums up samples, of which NaN marks the lost ones; empty if fewer than two are left. Percentiles are R's type 7. */
    public static Optional<Interval> of(double value, double[] samples) {
        double[] kept = withoutLost(samples);
        if (kept.length < 2) {
            return Optional.empty();
        }
        double mean = StatUtils.mean(kept);
        double deviation = Math.sqrt(Math.max(0, StatUtils.variance(kept, mean)));
        double[] percentiles = Percentiles.of(kept, 2.5, 50, 97.5);
        return Optional.of(new Interval(value, mean, deviation, percentiles[0], percentiles[1], percentiles[2]));
    }

    private static double[] withoutLost(double[] samples) {
        for (double sample : samples) {
            if (Double.isNaN(sample)) {
                return Arrays.stream(samples).filter(x -> !Double.isNaN(x)).toArray();
            }
        }
        return samples;
    }

    /** Returns half the width of the 95% interval, % of the value: the form in which inventories state uncertainty. */
    public double percent() {
        return 50 * (upper - lower) / Math.abs(value);
    }
}
