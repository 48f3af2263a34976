package org.rumenkit.model.internal.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.rumenkit.model.Meals;
import org.rumenkit.model.Solver;
import org.rumenkit.model.control.Checkpoints;
import org.rumenkit.model.internal.algebra.Calculus;
import org.rumenkit.model.internal.algebra.Expr;
import org.rumenkit.model.internal.algebra.RungeKuttaProgram;
import org.rumenkit.model.internal.algebra.RungeKuttaSolver;
import org.rumenkit.model.internal.algebra.Unknown;
import org.rumenkit.model.internal.equations.Ration;
import org.rumenkit.model.internal.equations.Tract;

/** Finds the means of the repeating day for a batch of cows: side by side, and with Hipparchus where that fails. */
final class DayMeans {
    /** The equations of a day, and formulas to integrate over it. */
    private static final class Steps extends Variants<RungeKuttaProgram, RungeKuttaSolver> {
        private final List<Expr> integrands;

        Steps(List<Expr> integrands) {
            this.integrands = integrands;
        }

        @Override
        RungeKuttaProgram compile(boolean withNitrate) {
            Tract tract = Tract.get();
            Map<Expr, Expr> absent = withNitrate ? Map.of() : tract.withoutNitrate();
            List<Unknown> pools = tract.systems().stream().flatMap(List::stream).toList();
            return new RungeKuttaProgram(
                    tract.parameterSymbols(),
                    Ration.symbols(),
                    new RungeKuttaProgram.Equations(
                            pools.stream().map(Unknown::symbol).toList(),
                            Calculus.substitute(
                                    pools.stream().map(Unknown::rate).toList(), absent),
                            Calculus.substitute(integrands, absent),
                            Tract.EATING,
                            MealDays.TRACE));
        }

        @Override
        RungeKuttaSolver open(RungeKuttaProgram program) {
            return new RungeKuttaSolver(program);
        }
    }

    private static final Steps POOLS_ALONE = new Steps(List.of());
    private static final Steps WITH_RESULTS = new Steps(Integration.INTEGRANDS);

    private DayMeans() {}

    static Solutions solve(Cows cows, Meals meals, Solver solver) {
        Solutions solutions = solver == Solver.STEADY
                ? cows.byNitrate((alike, withNitrate) -> sideBySide(alike, withNitrate, Period.of(meals)))
                : new Solutions(cows.count());
        for (int cow = 0; cow < cows.count(); cow++) {
            if (!solutions.converged[cow] || solutions.fault(cow) != null) {
                Checkpoints.pass();
                solutions.copy(new int[] {cow}, alone(cows.only(cow), meals));
            }
        }
        return solutions;
    }

    private static Solutions sideBySide(Cows cows, boolean withNitrate, List<Period> periods) {
        List<DaySearch> rough = Arrays.stream(SteadyStates.states(cows, withNitrate))
                .map(atRest -> new DaySearch(periods, atRest))
                .toList();
        POOLS_ALONE.solver(withNitrate).follow(cows.problems, rough);
        List<DaySearch> fine = rough.stream().map(DaySearch::refined).toList();
        WITH_RESULTS.solver(withNitrate).follow(cows.problems, fine);

        Solutions solutions = new Solutions(cows.count());
        for (int cow = 0; cow < cows.count(); cow++) {
            double[] means = fine.get(cow).integrals().orElse(null);
            if (means != null) {
                solutions.set(cow, Course.quantities(means));
                solutions.converged[cow] = true;
            }
        }
        return solutions;
    }

    private static Solutions alone(Cows cow, Meals meals) {
        try {
            return new MealDays(cow, meals).repeating().mean();
        } catch (SolveFailure e) {
            return Solutions.failed(e);
        }
    }
}
