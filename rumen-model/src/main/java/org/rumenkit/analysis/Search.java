package org.rumenkit.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresProblem;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.ValueAndJacobianFunction;
import org.hipparchus.util.Pair;
import org.rumenkit.model.Parameter;
import org.rumenkit.model.ParameterSet;

/** Minimises a misfit plus the pull to the starting values with Levenberg-Marquardt, and judges the answer. */
final class Search {
    /** How the slopes of the residuals are found. */
    enum Differences {
        /** A step to either side, for values that are reported. */
        CENTRAL,
        /** A step up, at half the cost. It moves the answer by about the step, which no error of prediction shows. */
        FORWARD
    }

    private static final double STEP = 1e-5;
    private static final int MOST_STEPS = 2000;

    /** What a failed solve costs, so that the search steps back from it. */
    private static final double FAILED = 1e6;

    /** Two effects on the data whose angle has a cosine above this cannot be told apart. */
    private static final double ALIKE = 0.98;

    private final ParameterSet start;
    private final List<Parameter> free;
    private final Misfit misfit;
    /** The move of each parameter that costs one standard error. */
    private final double[] scales;

    Search(ParameterSet start, List<Parameter> free, double freedom, Misfit misfit) {
        this.start = start;
        this.free = free;
        this.misfit = misfit;
        this.scales = free.stream()
                .mapToDouble(p -> freedom * (p.value() == 0 ? p.maximum() - p.minimum() : Math.abs(p.value())))
                .toArray();
    }

    /** Returns the best values. The search runs over angles whose sine spans the bounds, so it cannot leave them. */
    double[] best(Differences differences) {
        double[] angles = new double[free.size()];
        for (int i = 0; i < angles.length; i++) {
            Parameter parameter = free.get(i);
            double place = (parameter.value() - parameter.minimum()) / (parameter.maximum() - parameter.minimum());
            angles[i] = Math.asin(0.999 * (2 * place - 1));
        }
        Landscape landscape = new Landscape(differences);
        LeastSquaresProblem problem = new LeastSquaresBuilder()
                .start(angles)
                .model(landscape)
                .lazyEvaluation(true)
                .target(new double[landscape.computeValue(angles).getDimension()])
                .maxIterations(MOST_STEPS)
                .maxEvaluations(MOST_STEPS)
                .build();
        try {
            double[] values = values(new LevenbergMarquardtOptimizer()
                    .optimize(problem)
                    .getPoint()
                    .toArray());
            if (Arrays.stream(misfit.residuals(List.of(setOf(values))).get(0)).anyMatch(Double::isNaN)) {
                throw new FitFailedException("A diet cannot be solved, or lacks a quantity, at the best values found.");
            }
            return values;
        } catch (MathIllegalStateException e) {
            throw new FitFailedException("The fit did not converge. Fit fewer parameters, or give them less freedom.");
        }
    }

    ParameterSet setOf(double[] values) {
        ParameterSet set = start;
        for (int i = 0; i < values.length; i++) {
            set = set.with(free.get(i).name(), clamp(i, values[i]));
        }
        return set;
    }

    /** The range penalties are left out here: they are a fence, and no evidence. */
    List<Fit.Estimate> estimates(double[] values) {
        int count = values.length;
        RealVector toUnits = new ArrayRealVector(scales);
        // Keep the differences inside the bounds.
        double[] inside = new double[count];
        for (int i = 0; i < count; i++) {
            double margin = 2 * STEP * scales[i];
            inside[i] = Math.min(
                            Math.max(values[i], free.get(i).minimum() + margin),
                            free.get(i).maximum() - margin)
                    / scales[i];
        }
        RealMatrix all =
                centralSlopes(at -> toUnits.ebeMultiply(new ArrayRealVector(at)).toArray(), inside);
        int dataCount = all.getRowDimension() - misfit.penaltyCount() - count;
        RealMatrix data = all.getSubMatrix(0, dataCount - 1, 0, count - 1);

        // Data that scatter more than their stated error count for less.
        double scatter = Arrays.stream(residuals(values), 0, misfit.targetCount())
                .map(r -> r * r)
                .average()
                .orElse(1);
        RealMatrix information = data.transposeMultiply(data).scalarMultiply(1 / Math.max(1, scatter));
        RealMatrix covariance = MatrixUtils.inverse(information.add(MatrixUtils.createRealIdentityMatrix(count)));

        List<Fit.Estimate> estimates = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Parameter parameter = free.get(i);
            List<String> confounded = new ArrayList<>();
            for (int j = 0; j < count; j++) {
                double lengths = Math.sqrt(information.getEntry(i, i) * information.getEntry(j, j));
                if (j != i && Math.abs(information.getEntry(i, j)) > ALIKE * lengths) {
                    confounded.add(free.get(j).name());
                }
            }
            double toBound = Math.min(values[i] - parameter.minimum(), parameter.maximum() - values[i]);
            estimates.add(new Fit.Estimate(
                    parameter.name(),
                    parameter.value(),
                    values[i],
                    scales[i] * Math.sqrt(covariance.getEntry(i, i)),
                    covariance.getEntry(i, i) <= 0.5,
                    toBound < 1e-4 * (parameter.maximum() - parameter.minimum()),
                    confounded));
        }
        return estimates;
    }

    private double[] values(double[] angles) {
        double[] values = new double[angles.length];
        for (int i = 0; i < values.length; i++) {
            Parameter parameter = free.get(i);
            values[i] = clamp(
                    i,
                    parameter.minimum() + (parameter.maximum() - parameter.minimum()) * (1 + Math.sin(angles[i])) / 2);
        }
        return values;
    }

    private double clamp(int index, double value) {
        return Math.min(
                Math.max(value, free.get(index).minimum()), free.get(index).maximum());
    }

    private double[] residuals(double[] values) {
        return residuals(List.of(values)).get(0);
    }

    private List<double[]> residuals(List<double[]> points) {
        List<double[]> misses =
                misfit.residuals(points.stream().map(this::setOf).toList());
        return IntStream.range(0, points.size())
                .mapToObj(i -> withPull(misses.get(i), points.get(i)))
                .toList();
    }

    private double[] withPull(double[] misses, double[] values) {
        double[] all = new double[misses.length + values.length];
        for (int i = 0; i < misses.length; i++) {
            all[i] = Double.isFinite(misses[i]) ? misses[i] : FAILED;
        }
        for (int i = 0; i < values.length; i++) {
            all[misses.length + i] = (values[i] - free.get(i).value()) / scales[i];
        }
        return all;
    }

    /** Returns the slopes of the residuals along coordinates that a function turns into values. */
    private RealMatrix centralSlopes(UnaryOperator<double[]> toValues, double[] at) {
        return slopes(moved(toValues, at, STEP), moved(toValues, at, -STEP), 2 * STEP);
    }

    /** Returns the residuals with each coordinate in turn moved by a step. */
    private List<double[]> moved(UnaryOperator<double[]> toValues, double[] at, double step) {
        List<double[]> points = new ArrayList<>();
        for (int i = 0; i < at.length; i++) {
            double[] point = at.clone();
            point[i] += step;
            points.add(toValues.apply(point));
        }
        return residuals(points);
    }

    private static RealMatrix slopes(List<double[]> above, List<double[]> below, double distance) {
        double[][] rows = new double[above.get(0).length][above.size()];
        for (int i = 0; i < above.size(); i++) {
            for (int row = 0; row < rows.length; row++) {
                rows[row][i] = (above.get(i)[row] - below.get(i)[row]) / distance;
            }
        }
        return MatrixUtils.createRealMatrix(rows);
    }

    /** The residuals over the angles. Slopes cost the most, and are only computed where the search stays. */
    private final class Landscape implements ValueAndJacobianFunction {
        private final Differences differences;
        private double[] lastAngles = {};
        private double[] lastResiduals = {};

        Landscape(Differences differences) {
            this.differences = differences;
        }

        /** The search asks several times for the same point. */
        @Override
        public RealVector computeValue(double[] angles) {
            if (!Arrays.equals(angles, lastAngles)) {
                lastResiduals = residuals(values(angles));
                lastAngles = angles.clone();
            }
            return new ArrayRealVector(lastResiduals);
        }

        @Override
        public RealMatrix computeJacobian(double[] angles) {
            if (differences == Differences.CENTRAL) {
                return centralSlopes(Search.this::values, angles);
            }
            List<double[]> here =
                    Collections.nCopies(angles.length, computeValue(angles).toArray());
            return slopes(moved(Search.this::values, angles, STEP), here, STEP);
        }

        @Override
        public Pair<RealVector, RealMatrix> value(RealVector angles) {
            return new Pair<>(computeValue(angles.toArray()), computeJacobian(angles.toArray()));
        }
    }
}
