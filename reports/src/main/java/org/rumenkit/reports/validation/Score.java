package org.rumenkit.reports.validation;

import java.util.Arrays;
import org.rumenkit.analysis.Agreement;

/**
 * How one predictor does on one subset of the rows. What is not defined is NaN.
 *
 * @param meanMiss the mean absolute error, in the values' unit
 * @param meanError the mean absolute error, each in % of its observation
 * @param worstError the largest of those, with its sign
 */
record Score(
        String subset, Predictor predictor, Agreement agreement, double meanMiss, double meanError, double worstError) {
    /** The subset whose values are changes from the control, in %. */
    static final String EFFECTS = "effects";

    static Score of(String subset, Predictor predictor, double[] observed, double[] predicted) {
        double miss = 0;
        double sum = 0;
        double worst = 0;
        for (int i = 0; i < observed.length; i++) {
            miss += Math.abs(predicted[i] - observed[i]);
            double error = 100 * (predicted[i] / observed[i] - 1);
            sum += Math.abs(error);
            worst = Math.abs(error) > Math.abs(worst) ? error : worst;
        }
        int count = observed.length;
        boolean relative = !subset.equals(EFFECTS) && Arrays.stream(observed).allMatch(value -> value > 0);
        return new Score(
                subset,
                predictor,
                Agreement.of(observed, predicted),
                miss / count,
                relative ? sum / count : Double.NaN,
                relative ? worst : Double.NaN);
    }

    boolean isOfEffects() {
        return subset.equals(EFFECTS);
    }

    /** Effects may average zero, so no error is given as a share of them. */
    double relativeRmspe() {
        return isOfEffects() ? Double.NaN : agreement.relativeRmspe().orElse(Double.NaN);
    }
}
