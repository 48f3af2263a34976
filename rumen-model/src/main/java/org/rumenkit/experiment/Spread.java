package org.rumenkit.experiment;

import java.util.List;
import org.rumenkit.diet.InvalidInputException;

/**
 * How uncertain an input is. A relative spread is lognormal and an absolute one normal. Both have the input's own value
 * as their median, and are then truncated to the values that the input can have.
 *
 * @param input anything but a feed
 * @param deviation the standard deviation: in % if {@code relative}, otherwise in the input's unit
 * @param relative whether the spread grows with the input's value
 * @param source where the figure comes from, or {@code assumed}
 */
public record Spread(Input input, double deviation, boolean relative, String source) {
    /** Throws {@link InvalidInputException} for a feed, or a deviation that is negative or wider than makes sense. */
    public Spread {
        if (input.kind() == Input.Kind.FEED) {
            throw new InvalidInputException(
                    input.name(), "a feed has no spread", "Give spreads for the nutrients of the whole diet");
        }
        double widest = relative ? 200 : input.maximum() - input.minimum();
        if (!(deviation >= 0 && deviation <= widest)) {
            throw new InvalidInputException(
                    input.name(),
                    "a standard deviation of " + Digits.of(deviation) + " is outside 0 to " + Digits.of(widest),
                    "Give it in " + (relative ? "% of the value" : input.unit()));
        }
    }

    /** Returns the spreads that an experiment starts with, all assumed. The uncertainty report lists them. */
    public static List<Spread> defaults() {
        return DefaultSpreads.ALL;
    }

    /** A relative spread leaves a value of zero as it is. */
    boolean moves(double value) {
        return deviation > 0 && (!relative || value > 0);
    }

    /** Returns the inverse of the cumulative distribution round a value. */
    Quantiles quantiles(double value) {
        return moves(value) ? new Truncated(this, value) : probability -> value;
    }
}
