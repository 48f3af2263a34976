package org.rumenkit.barn;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.regression.SimpleRegression;

/** Fits an instrument to the reference samples (section 3.2.2.3). */
final class FieldFit {
    private static final double COVERAGE = Bundled.constant("sample_coverage");
    private static final double FEWEST = Bundled.constant("regression_samples");
    private static final double COOK_LIMIT = Bundled.constant("cook_limit");
    /** Relative differences below this are the computer's rounding. */
    private static final double ROUNDING = 1e-9;

    private FieldFit() {}

    /** Fits the instrument that stood in a column during {@code service}, which starts on the day {@code from}. */
    static Instrument of(
            Sensor sensor, Series series, Span service, LocalDate from, Samples samples, boolean followDrift) {
        List<SamplePoint> points = new ArrayList<>();
        List<Integer> uncovered = new ArrayList<>();
        for (Samples.Sample sample : samples.all()) {
            Span span = sample.span();
            if (Double.isFinite(sample.value(sensor))
                    && span.middle() >= service.start()
                    && span.middle() < service.end()) {
                Span shared = new Span(Math.max(span.start(), service.start()), Math.min(span.end(), service.end()));
                Series.Mean mean = series.over(List.of(shared));
                if ((double) mean.valid() / (double) span.seconds() >= COVERAGE) {
                    points.add(new SamplePoint(sample.row(), span.middle(), mean.value(), sample.value(sensor)));
                } else {
                    uncovered.add(sample.row());
                }
            }
        }
        DriftCurve curve = DriftFit.of(points).orElse(null);
        if (curve == null) {
            DriftCurve gain =
                    DriftCurve.of(points, List.of(DriftCurve.Term.GAIN)).orElse(null);
            return new Instrument(straight(sensor, from, points, uncovered, Double.NaN), gain, false);
        }
        FieldLine line = followDrift
                ? midway(sensor, from, curve, points, uncovered)
                : straight(sensor, from, points, uncovered, curve.drift());
        return new Instrument(line, curve, true);
    }

    private static FieldLine midway(
            Sensor sensor, LocalDate from, DriftCurve curve, List<SamplePoint> points, List<Integer> uncovered) {
        long middle = curve.sampled().middle();
        double intercept = curve.correct(0, middle);
        List<Integer> spoiled = points.stream()
                .filter(point -> !curve.points().contains(point))
                .map(SamplePoint::row)
                .toList();
        return new FieldLine(
                sensor.heading(),
                from,
                FieldLine.Method.DRIFT,
                curve.correct(1, middle) - intercept,
                intercept,
                curve.points().size(),
                spoiled,
                uncovered,
                curve.drift());
    }

    private static FieldLine straight(
            Sensor sensor, LocalDate from, List<SamplePoint> all, List<Integer> uncovered, double drift) {
        List<SamplePoint> points = new ArrayList<>(all);
        List<SamplePoint> influential = points.size() < FEWEST ? List.of() : influential(points);
        points.removeAll(influential);
        List<Integer> rows = influential.stream().map(SamplePoint::row).toList();
        SimpleRegression line = regression(points);
        if (points.size() >= FEWEST && varies(points) && line.getSlope() > 0) {
            return new FieldLine(
                    sensor.heading(),
                    from,
                    FieldLine.Method.REGRESSION,
                    line.getSlope(),
                    line.getIntercept(),
                    points.size(),
                    rows,
                    uncovered,
                    drift);
        }
        double difference = points.stream()
                .mapToDouble(point -> point.reference() - point.reading())
                .average()
                .orElse(0);
        FieldLine.Method method = points.isEmpty() ? FieldLine.Method.NONE : FieldLine.Method.DIFFERENCE;
        return new FieldLine(sensor.heading(), from, method, 1, difference, points.size(), rows, uncovered, drift);
    }

    private static boolean varies(List<SamplePoint> points) {
        DoubleSummaryStatistics readings =
                points.stream().mapToDouble(SamplePoint::reading).summaryStatistics();
        return readings.getMax() - readings.getMin() > ROUNDING * readings.getMax();
    }

    private static SimpleRegression regression(List<SamplePoint> points) {
        SimpleRegression line = new SimpleRegression();
        points.forEach(point -> line.addData(point.reading(), point.reference()));
        return line;
    }

    /** Cook's distances are compared with their own mean, so the residual variance cancels. */
    private static List<SamplePoint> influential(List<SamplePoint> points) {
        SimpleRegression line = regression(points);
        double mean =
                points.stream().mapToDouble(SamplePoint::reading).average().orElseThrow();
        ToDoubleFunction<SamplePoint> distance = point -> {
            double leverage = 1.0 / points.size() + Math.pow(point.reading() - mean, 2) / line.getXSumSquares();
            double residual = point.reference() - line.predict(point.reading());
            return Math.abs(residual) <= ROUNDING * point.reference()
                    ? 0
                    : leverage * Math.pow(residual / (1 - leverage), 2);
        };
        double limit =
                COOK_LIMIT * points.stream().mapToDouble(distance).average().orElseThrow();
        return varies(points)
                ? points.stream()
                        .filter(point -> distance.applyAsDouble(point) > limit)
                        .toList()
                : List.of();
    }
}
