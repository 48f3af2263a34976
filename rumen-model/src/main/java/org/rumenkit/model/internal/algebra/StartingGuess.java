package org.rumenkit.model.internal.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Improves each unknown's own guess by a factor that is about exp(c + sum of slope times input). The coefficients start
 * at zero, and are learnt by solving a few problems around a centre, so they follow any change to the equations.
 */
final class StartingGuess {
    private final Neighbourhood usual;
    private final List<Integer> varied = new ArrayList<>();
    /** One, and then how many spreads each varied input lies from the centre. */
    private final List<Expr> terms = new ArrayList<>(List.of(Expr.ONE));

    StartingGuess(Neighbourhood usual, List<Expr> inputs) {
        this.usual = usual;
        for (int i = 0; i < inputs.size(); i++) {
            if (usual.spread().get(i) > 0) {
                varied.add(i);
                terms.add(inputs.get(i)
                        .minus(usual.centre().get(i))
                        .over(usual.spread().get(i)));
            }
        }
    }

    /** Returns the symbols of an unknown's coefficients. */
    List<Expr> coefficients(Unknown unknown) {
        List<Expr> coefficients = new ArrayList<>();
        for (int i = 0; i < terms.size(); i++) {
            coefficients.add(Expr.parameter(unknown.symbol() + " guess " + i));
        }
        return coefficients;
    }

    /** The factor is exp(x) near zero, but grows only in proportion to x, which is safer far from the centre. */
    Expr of(Unknown unknown, List<Expr> coefficients) {
        Expr x = Expr.ZERO;
        for (int i = 0; i < terms.size(); i++) {
            x = x.plus(coefficients.get(i).times(terms.get(i)));
        }
        return unknown.guess().times(x.plus(x.squared().plus(1).sqrt()));
    }

    /** Returns the coefficients of each unknown, given a program in which they are all still zero. */
    double[][] learn(NewtonProgram program) {
        NewtonSolver solver = new NewtonSolver(program);
        double[] parameters = toArray(usual.parameters());
        double[] centre = corrections(solver, parameters, toArray(usual.centre()));
        double[][] coefficients = new double[centre.length][terms.size()];
        for (int i = 0; i < centre.length; i++) {
            coefficients[i][0] = centre[i];
        }
        for (int term = 1; term < terms.size(); term++) {
            int input = varied.get(term - 1);
            double[] inputs = toArray(usual.centre());
            inputs[input] += usual.spread().get(input) / 4;
            double[] moved = corrections(solver, parameters, inputs);
            for (int i = 0; i < centre.length; i++) {
                coefficients[i][term] = 4 * (moved[i] - centre[i]);
            }
        }
        for (double[] ofUnknown : coefficients) {
            if (hasNaN(ofUnknown)) {
                Arrays.fill(ofUnknown, 0);
            }
        }
        return coefficients;
    }

    /** Returns for each unknown the x at which its guess would be its solution; NaN if there is none. */
    private static double[] corrections(NewtonSolver solver, double[] parameters, double[] inputs) {
        Problems problem = new Problems(1, inputs.length, parameters, new int[0]);
        problem.set(0, inputs, new double[0]);
        double[] corrections = solver.overGuess(problem);
        for (int i = 0; i < corrections.length; i++) {
            corrections[i] = (corrections[i] - 1 / corrections[i]) / 2;
        }
        return corrections;
    }

    private static boolean hasNaN(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return Double.isNaN(sum);
    }

    private static double[] toArray(List<Double> values) {
        double[] array = new double[values.size()];
        for (int i = 0; i < array.length; i++) {
            array[i] = values.get(i);
        }
        return array;
    }
}
