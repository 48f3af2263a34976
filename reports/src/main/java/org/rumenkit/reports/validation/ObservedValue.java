package org.rumenkit.reports.validation;

import org.rumenkit.analysis.Observation;
import org.rumenkit.model.Prediction;
import org.rumenkit.model.Quantity;

/** One observed value with the model's prediction for the same diet. */
record ObservedValue(Observation observation, Prediction prediction, Quantity quantity, double observed) {
    String diet() {
        return observation.diet().name();
    }

    /** Returns NaN if the solve failed, or the quantity is absent for this diet. */
    double predicted() {
        return prediction.find(quantity).orElse(Double.NaN);
    }

    /** Returns the error, % of the observation; not finite if that is zero. */
    double relativeError() {
        return 100 * (predicted() / observed - 1);
    }

    /** Turns g methane per day into this quantity, which must be proportional to it, as the model does. */
    double fromMethane(double methane) {
        return methane * predicted() / prediction.find(Quantity.METHANE).orElse(Double.NaN);
    }
}
