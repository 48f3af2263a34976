package org.rumenkit.model.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rumenkit.model.internal.algebra.RungeKuttaSolver.Stretch;

/** A pool that is fed for one day and then drains for one, which has an exact solution. */
class RungeKuttaTest {
    private static final Expr RATE = Expr.input("rate");
    private static final Expr POOL = Expr.state("pool", 0);
    private static final Expr FEED = Expr.state("feed", 1);
    private static final int COUNT = 40;

    private final RungeKuttaSolver solver = new RungeKuttaSolver(new RungeKuttaProgram(
            List.of(),
            List.of(RATE),
            new RungeKuttaProgram.Equations(
                    List.of(POOL), List.of(FEED.minus(RATE.times(POOL))), List.of(POOL), FEED, 1e-9)));

    private static final class TwoDays implements RungeKuttaSolver.Route {
        private final double tolerance;
        private int day;
        private double[] end;

        TwoDays(double tolerance) {
            this.tolerance = tolerance;
        }

        @Override
        public Stretch next(double[] values) {
            if (day == 0) {
                values[0] = 1;
                values[1] = 0;
            } else if (day == 2) {
                end = values.clone();
                return null;
            }
            return new Stretch(1, day++ == 0 ? 5 : 0, tolerance);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 1e-7, 1e-10})
    void theErrorFollowsTheTolerance(double tolerance) {
        List<TwoDays> routes = follow(tolerance, -1);
        for (int i = 0; i < COUNT; i++) {
            double rate = rate(i);
            double pool = (5 / rate + (1 - 5 / rate) * Math.exp(-rate)) * Math.exp(-rate);
            assertThat(routes.get(i).end[0]).isCloseTo(pool, withinPercentage(1000 * tolerance));
            assertThat(routes.get(i).end[1]).isCloseTo((1 + 5 - pool) / rate, withinPercentage(1000 * tolerance));
        }
    }

    @Test
    void aProblemThatBreaksDownNeverEndsItsRouteAndChangesNoOther() {
        List<TwoDays> whole = follow(1e-6, -1);
        List<TwoDays> broken = follow(1e-6, 7);
        for (int i = 0; i < COUNT; i++) {
            assertThat(broken.get(i).end).isEqualTo(i == 7 ? null : whole.get(i).end);
        }
    }

    private List<TwoDays> follow(double tolerance, int broken) {
        Problems problems = new Problems(COUNT, 1, new double[0], new int[0]);
        for (int i = 0; i < COUNT; i++) {
            problems.set(i, new double[] {i == broken ? Double.NaN : rate(i)}, new double[0]);
        }
        List<TwoDays> routes =
                Stream.generate(() -> new TwoDays(tolerance)).limit(COUNT).toList();
        solver.follow(problems, routes);
        return routes;
    }

    private static double rate(int problem) {
        return 0.2 * (problem + 1);
    }
}
