package org.rumenkit.reports.validation;

/** A treatment against its control. Changes are in % of the control. */
record Effect(ObservedValue treatment, ObservedValue control) {
    double observed() {
        return change(treatment.observed(), control.observed());
    }

    double predicted(Predictor predictor) {
        return change(predictor.predict(treatment), predictor.predict(control));
    }

    /** Rounding must not pass for an effect: a constant yield would get a slope and a concordance from it. */
    private static double change(double treated, double untreated) {
        double change = 100 * (treated / untreated - 1);
        return Math.abs(change) < 1e-10 ? 0 : change;
    }
}
