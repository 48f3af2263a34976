package org.rumenkit.barn;

import java.util.List;
import java.util.Optional;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** What must be added to an instrument's readings, as a least-squares function of the reading and of time. */
final class DriftCurve {
    private static final double PRECISION = Bundled.constant("sample_precision");
    private static final double CONFIDENCE = Bundled.constant("calibration_confidence");
    private static final double DRIFT_CONFIDENCE = Bundled.constant("drift_confidence");
    /** A smaller pivot means that the samples cannot tell two terms apart. */
    private static final double SINGULAR = 1e-9;

    /** A part of the correction. */
    enum Term {
        OFFSET,
        GAIN,
        OFFSET_DRIFT,
        GAIN_DRIFT,
        GAIN_BEND;

        double at(double reading, double time) {
            return switch (this) {
                case OFFSET -> 1;
                case GAIN -> reading;
                case OFFSET_DRIFT -> time;
                case GAIN_DRIFT -> reading * time;
                case GAIN_BEND -> reading * time * time;
            };
        }
    }

    /** Brings readings and times to about one, from the samples' mean in ppm and the time that they span. */
    private record Scale(List<Term> terms, double level, Span sampled, double reach) {
        RealVector at(double reading, long moment) {
            double time = time(moment);
            double[] values = new double[terms.size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = terms.get(i).at(reading / level, time);
            }
            return MatrixUtils.createRealVector(values);
        }

        double time(long moment) {
            double time = 2.0 * (double) (moment - sampled.middle()) / (double) Math.max(1, sampled.seconds());
            return Math.max(-reach, Math.min(reach, time));
        }
    }

    private final List<SamplePoint> points;
    private final Scale scale;
    private final RealMatrix inverse;
    private final RealVector coefficients;
    private final double squares;
    private double quantile = Double.NaN;

    private DriftCurve(List<SamplePoint> points, Scale scale, RealMatrix design, RealMatrix inverse) {
        this.points = List.copyOf(points);
        this.scale = scale;
        this.inverse = inverse;
        coefficients = inverse.operate(design.preMultiply(MatrixUtils.createRealVector(points.stream()
                .mapToDouble(point -> point.reference() - point.reading())
                .toArray())));
        squares = points.stream()
                .mapToDouble(point -> Math.pow(residual(point), 2))
                .sum();
    }

    /** Fits samples in order of time; empty if they do not settle the terms. */
    static Optional<DriftCurve> of(List<SamplePoint> points, List<Term> terms) {
        double level =
                points.stream().mapToDouble(SamplePoint::reading).average().orElse(0);
        if (level <= 0 || points.size() <= terms.size() + 1) {
            return Optional.empty();
        }
        Span sampled =
                new Span(points.get(0).moment(), points.get(points.size() - 1).moment());
        // The curve goes on for one interval between samples past either end, and is level from there.
        Scale scale = new Scale(terms, level, sampled, 1 + 2.0 / (points.size() - 1));
        RealMatrix design = MatrixUtils.createRealMatrix(points.stream()
                .map(point -> scale.at(point.reading(), point.moment()).toArray())
                .toArray(double[][]::new));
        DecompositionSolver solver = new LUDecomposition(design.transposeMultiply(design), SINGULAR).getSolver();
        return solver.isNonSingular()
                ? Optional.of(new DriftCurve(points, scale, design, solver.getInverse()))
                : Optional.empty();
    }

    List<SamplePoint> points() {
        return points;
    }

    Span sampled() {
        return scale.sampled;
    }

    /** Returns the true concentration for a reading at a moment, ppm. */
    double correct(double reading, long moment) {
        double time = scale.time(moment);
        double corrected = reading;
        for (int i = 0; i < scale.terms.size(); i++) {
            corrected += coefficients.getEntry(i) * scale.terms.get(i).at(reading / scale.level, time);
        }
        return corrected;
    }

    /** Returns half the 95% confidence interval of {@link #correct}, ppm. */
    double error(double reading, long moment) {
        if (Double.isNaN(quantile)) {
            quantile = student(freedom(), 1 - CONFIDENCE);
        }
        return quantile * deviation(squares, freedom()) * Math.sqrt(leverage(scale.at(reading, moment)));
    }

    /** Returns by how much a usual reading rose from the first sample to the last, %; NaN if that may be chance. */
    double drift() {
        RealVector change = scale.at(scale.level, sampled().end())
                .subtract(scale.at(scale.level, sampled().start()));
        double ppm = change.dotProduct(coefficients);
        double chance =
                student(freedom(), 1 - DRIFT_CONFIDENCE) * deviation(squares, freedom()) * Math.sqrt(leverage(change));
        return Math.abs(ppm) > chance
                ? -100 * ppm / correct(scale.level, sampled().end())
                : Double.NaN;
    }

    /** Returns the sum of squares with which each sample is predicted by the others, ppm². */
    double predictionSquares() {
        return points.stream()
                .mapToDouble(point -> Math.pow(residual(point) / unexplained(point), 2))
                .sum();
    }

    /** Returns how far a sample lies from the curve of the others, in their standard errors. */
    double surprise(SamplePoint point) {
        double own = Math.pow(residual(point), 2) / unexplained(point);
        return Math.sqrt(own) / deviation(squares - own, freedom() - 1);
    }

    /** Returns the {@link #surprise} that any of the samples exceeds by a given chance. */
    double surpriseLimit(double chance) {
        return student(freedom() - 1, chance / points.size());
    }

    private double residual(SamplePoint point) {
        return point.reference() - correct(point.reading(), point.moment());
    }

    private double unexplained(SamplePoint point) {
        return Math.max(SINGULAR, 1 - leverage(scale.at(point.reading(), point.moment())));
    }

    private double leverage(RealVector terms) {
        return terms.dotProduct(inverse.operate(terms));
    }

    private int freedom() {
        return points.size() - scale.terms.size();
    }

    private double deviation(double sum, int freedom) {
        return Math.max(PRECISION * scale.level, Math.sqrt(Math.max(0, sum) / freedom));
    }

    private static double student(int freedom, double bothTails) {
        return new TDistribution(freedom).inverseCumulativeProbability(1 - bothTails / 2);
    }
}
