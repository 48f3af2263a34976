package org.rumenkit.experiment;

import java.util.function.DoubleUnaryOperator;

/** The inverse of an input's cumulative distribution, which turns a probability into a value. */
interface Quantiles extends DoubleUnaryOperator {
    /** Replaces each of many probabilities by its value. */
    default void applyToAll(double[] probabilities) {
        for (int i = 0; i < probabilities.length; i++) {
            probabilities[i] = applyAsDouble(probabilities[i]);
        }
    }
}
