package org.rumenkit.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresProblem;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.rumenkit.model.Parameter;
import org.rumenkit.model.ParameterSet;

/** Minimises a misfit plus the pull to the starting values with Levenberg-Marquardt, and judges the answer. */
final class Search {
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
    double[] best() {
        double[] angles = new double[free.size()];
        for (int i = 0; i < angles.length; i++) {
            Parameter parameter = free.get(i);
            double place = (parameter.value() - parameter.minimum()) / (parameter.maximum() - parameter.minimum());
            angles[i] = Math.asin(0.999 * (2 * place - 1));
        }
        UnaryOperator<double[]> residuals = at -> residuals(values(at));
        LeastSquaresProblem problem = new LeastSquaresBuilder()
                .start(angles)
                .model(residuals::apply, at -> slopes(residuals, at).getData())
                .target(new double[residuals.apply(angles).length])
                .maxIterations(MOST_STEPS)
                .maxEvaluations(MOST_STEPS)
                .build();
        try {
            double[] values = values(new LevenbergMarquardtOptimizer()
                    .optimize(problem)
                    .getPoint()
                    .toArray());
            if (Arrays.stream(misfit.residuals(setOf(values))).anyMatch(Double::isNaN)) {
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
        RealMatrix all = slopes(
                at -> residuals(toUnits.ebeMultiply(new ArrayRealVector(at)).toArray()), inside);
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
        double[] misses = misfit.residuals(setOf(values));
        double[] all = new double[misses.length + values.length];
        for (int i = 0; i < misses.length; i++) {
            all[i] = Double.isFinite(misses[i]) ? misses[i] : FAILED;
        }
        for (int i = 0; i < values.length; i++) {
            all[misses.length + i] = (values[i] - free.get(i).value()) / scales[i];
        }
        return all;
    }

    private static RealMatrix slopes(UnaryOperator<double[]> function, double[] at) {
        double[][] columns = new double[at.length][];
        for (int i = 0; i < at.length; i++) {
            double[] above = at.clone();
            double[] below = at.clone();
            above[i] += STEP;
            below[i] -= STEP;
            columns[i] = new ArrayRealVector(function.apply(above))
                    .subtract(new ArrayRealVector(function.apply(below)))
                    .mapDivide(2 * STEP)
                    .toArray();
        }
        return MatrixUtils.createRealMatrix(columns).transpose();
    }
}
