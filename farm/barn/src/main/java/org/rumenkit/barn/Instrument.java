package org.rumenkit.barn;

import org.jspecify.annotations.Nullable;

/**
 * One instrument's field calibration.
 *
 * @param line what is applied, unless its method is to follow the curve
 * @param curve its course through time or, with few samples, only its gain; null with under three
 * @param timed whether it has samples enough for the curve to be a course through time
 */
record Instrument(FieldLine line, @Nullable DriftCurve curve, boolean timed) {
    /**
     * What the samples say of a calibrated mean.
     *
     * @param timed whether the drift can be followed
     * @param shift what following it would add, ppm; 0 if that is done or cannot be
     * @param error half the 95% confidence interval of the mean with that shift, ppm; NaN if unknown
     */
    record Doubt(boolean timed, double shift, double error) {
        static final Doubt UNKNOWN = new Doubt(false, 0, Double.NaN);
    }

    /** Calibrates a column in place, from row {@code first} to before {@code end}. */
    void calibrate(Log log, double[] values, int first, int end) {
        if (line.method() == FieldLine.Method.DRIFT) {
            for (int row = first; row < end; row++) {
                values[row] = Double.isFinite(values[row]) ? calibrate(values[row], log.time(row)) : values[row];
            }
        } else if (line.method() != FieldLine.Method.NONE) {
            double slope = line.slope();
            double intercept = line.intercept();
            for (int row = first; row < end; row++) {
                values[row] = slope * values[row] + intercept;
            }
        }
    }

    /** Returns the true concentration for a reading at a moment, ppm. */
    private double calibrate(double reading, long moment) {
        return curve != null && line.method() == FieldLine.Method.DRIFT
                ? curve.correct(reading, moment)
                : line.slope() * reading + line.intercept();
    }

    /** Judges a calibrated mean, in ppm, around a moment. */
    Doubt doubt(double mean, long moment) {
        if (curve == null) {
            return Doubt.UNKNOWN;
        }
        double reading = (mean - line.intercept()) / line.slope();
        double shift = curve.correct(reading, moment) - calibrate(reading, moment);
        double error = curve.error(reading, moment);
        return timed ? new Doubt(true, shift, error) : new Doubt(false, 0, Math.abs(shift) + error);
    }
}
