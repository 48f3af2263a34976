package org.rumenkit.model.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AlgebraTest {
    private static final Expr P = Expr.parameter("p");
    private static final Expr U = Expr.input("u");
    private static final Expr X = Expr.state("x", 0);
    private static final Expr Y = Expr.state("y", 1);

    private record Valued(Expr formula, double value) {}

    @Test
    void compiledFormulasGiveWhatPlainArithmeticGives() {
        for (int seed = 0; seed < 200; seed++) {
            List<Valued> formulas = randomFormulas(seed);
            double[] values = evaluate(formulas.stream().map(Valued::formula).toList(), 0.7, 1.9);
            for (int i = 0; i < values.length; i++) {
                double expected = formulas.get(i).value();
                assertThat(values[i]).isCloseTo(expected, within(1e-10 * (1 + Math.abs(expected))));
            }
        }
    }

    @Test
    void aFormulaGivesTheSameBitsOnceItHasBeenCompiled() {
        for (int seed = 0; seed < 30; seed++) {
            List<Expr> formulas =
                    randomFormulas(seed).stream().map(Valued::formula).toList();
            Evaluator.Session session = new Evaluator(List.of(P), List.of(U), List.of(X, Y), formulas)
                    .open(new double[] {1.3}, new double[] {-0.4});
            for (int run = 0; run < 5000; run++) {
                session.evaluate(new double[] {run, 1});
            }
            assertThat(session.evaluate(new double[] {0.7, 1.9})).containsExactly(evaluate(formulas, 0.7, 1.9));
        }
    }

    @Test
    void theExponentialIsAsExactAsItSays() {
        for (double x = -40; x <= 40; x += 0.37) {
            assertThat(Exponential.of(x) / Math.exp(x)).isCloseTo(1, within(Math.abs(x) <= 20 ? 1e-12 : 1e-10));
        }
    }

    @Test
    void theJacobianIsTheSlope() {
        for (int seed = 0; seed < 100; seed++) {
            List<Expr> formulas =
                    randomFormulas(seed).stream().map(Valued::formula).toList();
            Expr[][] jacobian = Jacobian.of(formulas, List.of(X, Y));
            double[] exact = evaluate(Arrays.stream(jacobian).map(row -> row[1]).toList(), 0.7, 1.9);
            double[] direct = evaluate(
                    formulas.stream().map(f -> Calculus.derivative(f, Y)).toList(), 0.7, 1.9);
            double[] above = evaluate(formulas, 0.7, 1.9 + 1e-6);
            double[] below = evaluate(formulas, 0.7, 1.9 - 1e-6);
            for (int i = 0; i < exact.length; i++) {
                assertThat(exact[i]).isCloseTo((above[i] - below[i]) / 2e-6, within(1e-5 * (1 + Math.abs(exact[i]))));
                assertThat(exact[i]).isCloseTo(direct[i], within(1e-9 * (1 + Math.abs(exact[i]))));
            }
        }
    }

    @Test
    void newtonSolvesAChemostatAndReportsTheProblemWithoutARoot() {
        Expr growth = P.times(X).over(X.plus(1)).times(Y);
        List<Unknown> chemostat = List.of(
                new Unknown(X, U.minus(X).minus(growth), Expr.of(3), false),
                new Unknown(Y, growth.minus(Y), Expr.of(3), true));
        NewtonSolver solver = new NewtonSolver(new NewtonProgram(
                List.of(P),
                List.of(U),
                new Reduction(List.of(chemostat), List.of(X, Y)),
                new Neighbourhood(List.of(3.0), List.of(20.0), List.of(10.0))));
        int count = 40;
        boolean[] converged = new boolean[count];
        double[] results = new double[2 * count];
        Problems problems = new Problems(count, 1, new double[] {3}, new int[0]);
        for (int i = 0; i < count; i++) {
            problems.set(i, new double[] {i + 0.1}, new double[0]);
        }
        solver.solve(problems, converged, results);

        assertThat(converged[0]).as("too little feed for any growth").isFalse();
        for (int i = 1; i < count; i++) {
            assertThat(converged[i]).isTrue();
            assertThat(results[i]).isCloseTo(0.5, within(1e-9));
            assertThat(results[count + i]).isCloseTo(i - 0.4, within(1e-8));
        }
    }

    private static double[] evaluate(List<Expr> formulas, double x, double y) {
        return new Evaluator(List.of(P), List.of(U), List.of(X, Y), formulas)
                .open(new double[] {1.3}, new double[] {-0.4})
                .evaluate(new double[] {x, y});
    }

    private static List<Valued> randomFormulas(int seed) {
        Random random = new Random(seed);
        List<Valued> all = new ArrayList<>(List.of(
                new Valued(P, 1.3),
                new Valued(U, -0.4),
                new Valued(X, 0.7),
                new Valued(Y, 1.9),
                new Valued(Expr.of(-2.5), -2.5)));
        while (all.size() < 40) {
            Valued a = all.get(random.nextInt(all.size()));
            Valued b = all.get(random.nextInt(all.size()));
            Valued next = switch (random.nextInt(10)) {
                case 0, 1 -> new Valued(a.formula.plus(b.formula), a.value + b.value);
                case 2 -> new Valued(a.formula.minus(b.formula), a.value - b.value);
                case 3, 4, 5 -> new Valued(a.formula.times(b.formula), a.value * b.value);
                case 6 -> new Valued(a.formula.over(b.formula), a.value / b.value);
                case 7 -> new Valued(a.formula.abs().sqrt(), Math.sqrt(Math.abs(a.value)));
                case 8 -> new Valued(a.formula.negate().exp(), Math.exp(-a.value));
                default -> new Valued(a.formula.log(), Math.log(a.value));
            };
            if (Math.abs(next.value) > 0.05 && Math.abs(next.value) < 20) {
                all.add(next);
            }
        }
        return all.subList(34, 40);
    }
}
