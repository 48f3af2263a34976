package org.rumenkit.day;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.rumenkit.analysis.Agreement;
import org.rumenkit.model.Day;

/**
 * One measured curve against the model's values at the same hours.
 *
 * @param correlation Pearson's; NaN for fewer than three readings, or if either curve is level
 */
public record CurveMatch(Curve curve, List<Reading> readings, double correlation, Agreement agreement) {
    /** A curve that varies by less than this share shows only the integrator's error. */
    private static final double LEVEL = 1e-4;

    static CurveMatch of(Day day, Curve curve, List<Reading> readings) {
        double[] observed = readings.stream().mapToDouble(Reading::value).toArray();
        double[] predicted = readings.stream()
                .mapToDouble(reading -> curve.of(day.at(reading.hour())))
                .toArray();
        double correlation = observed.length >= 3 && varies(observed) && varies(predicted)
                ? new PearsonsCorrelation().correlation(observed, predicted)
                : Double.NaN;
        return new CurveMatch(curve, readings, correlation, Agreement.of(observed, predicted));
    }

    private static boolean varies(double[] values) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        return range.getMax() - range.getMin() > LEVEL * range.getMax();
    }

    /** Returns the model's mean at the hours of the readings, in the curve's unit. */
    public double predictedMean() {
        return agreement.observedMean() + agreement.bias();
    }

    /** Returns the predicted mean over the observed one; NaN if nothing but zero was observed. */
    public double ratio() {
        return agreement.observedMean() > 0 ? predictedMean() / agreement.observedMean() : Double.NaN;
    }
}
