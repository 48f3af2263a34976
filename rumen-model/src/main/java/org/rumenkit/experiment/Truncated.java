package org.rumenkit.experiment;

import org.rumenkit.model.internal.algebra.Exponential;

/** A normal or lognormal distribution round a value, cut off at the limits of its input. */
final class Truncated implements Quantiles {
    private final double value;
    private final boolean relative;
    private final double minimum;
    private final double maximum;
    /** The standard deviation of the value, or if the spread is relative of its logarithm. */
    private final double width;
    /** The shares of the whole distribution that lie under the minimum, and within the limits. */
    private final double under;

    private final double within;

    Truncated(Spread spread, double value) {
        this.value = value;
        relative = spread.relative();
        minimum = spread.input().minimum();
        maximum = spread.input().maximum();
        double deviation = spread.deviation();
        width = relative ? Math.sqrt(Math.log1p(deviation * deviation / 1e4)) : deviation;
        under = shareUnder(minimum);
        within = shareUnder(maximum) - under;
    }

    @Override
    public double applyAsDouble(double probability) {
        double shift = shift(probability);
        return changedBy(relative ? Exponential.of(shift) : shift);
    }

    /** The same steps, each in a loop of its own, in which the processor overlaps the draws. That halves the time. */
    @Override
    public void applyToAll(double[] draws) {
        for (int i = 0; i < draws.length; i++) {
            draws[i] = shift(draws[i]);
        }
        if (relative) {
            Exponential.of(draws, draws, draws.length);
        }
        for (int i = 0; i < draws.length; i++) {
            draws[i] = changedBy(draws[i]);
        }
    }

    private double shareUnder(double bound) {
        double distance = relative ? Math.log(Math.max(0, bound) / value) : bound - value;
        return StandardNormal.probability(distance / width);
    }

    private double shift(double probability) {
        return width * StandardNormal.quantile(under + probability * within);
    }

    /** Rounding may take a draw just past a limit. */
    private double changedBy(double factorOrTerm) {
        double drawn = relative ? value * factorOrTerm : value + factorOrTerm;
        return drawn < minimum ? minimum : drawn > maximum ? maximum : drawn;
    }
}
