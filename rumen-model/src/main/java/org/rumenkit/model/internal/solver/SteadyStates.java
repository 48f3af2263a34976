package org.rumenkit.model.internal.solver;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rumenkit.model.Solver;
import org.rumenkit.model.control.Checkpoints;
import org.rumenkit.model.internal.algebra.Expr;
import org.rumenkit.model.internal.algebra.NewtonSolver;
import org.rumenkit.model.internal.algebra.Unknown;
import org.rumenkit.model.internal.equations.Tract;
import org.slf4j.LoggerFactory;

/** Finds the steady state of a batch of diets: by Newton's method, and by integration where that fails. */
public final class SteadyStates {
    private static final List<Expr> POOLS = pools();
    private static final Programs RESULTS = new Programs(Tract.get().results());
    private static final Programs STATES = new Programs(POOLS);

    private SteadyStates() {}

    static Solutions solve(Cows cows, Solver solver) {
        Solutions solutions =
                solver == Solver.STEADY ? cows.byNitrate(SteadyStates::newton) : new Solutions(cows.count());
        for (int cow = 0; cow < cows.count(); cow++) {
            if (!solutions.converged[cow] || solutions.fault(cow) != null) {
                if (solver == Solver.STEADY) {
                    LoggerFactory.getLogger(SteadyStates.class)
                            .debug("Newton's method failed on {}; integrating", cows.problems.inputs(cow));
                }
                Checkpoints.pass();
                integrate(cows.integration(cow), solutions, cow);
            }
        }
        return solutions;
    }

    /** Returns this thread's Newton solver for diets without nitrate. */
    public static NewtonSolver plainSolver() {
        return RESULTS.solver(false);
    }

    /** Returns for each cow every state at rest, or null where Newton's method finds none. */
    static double[] @Nullable [] states(Cows cows, boolean withNitrate) {
        int count = cows.count();
        boolean[] converged = new boolean[count];
        double[] found = new double[POOLS.size() * count];
        STATES.solver(withNitrate).solve(cows.problems, converged, found);
        double[] @Nullable [] states = new double[count][];
        for (int cow = 0; cow < count; cow++) {
            if (converged[cow]) {
                double[] state = new double[POOLS.size()];
                for (int i = 0; i < state.length; i++) {
                    state[i] = found[i * count + cow];
                }
                states[cow] = state;
            }
        }
        return states;
    }

    private static Solutions newton(Cows cows, boolean withNitrate) {
        Solutions solutions = new Solutions(cows.count());
        RESULTS.solver(withNitrate).solve(cows.problems, solutions.converged, solutions.values);
        return solutions;
    }

    private static void integrate(Integration integration, Solutions solutions, int index) {
        solutions.converged[index] = false;
        try {
            solutions.set(index, integration.results(integration.settle()));
            solutions.fail(index, solutions.fault(index));
        } catch (SolveFailure e) {
            solutions.fail(index, e.getMessage());
        }
    }

    private static List<Expr> pools() {
        List<Expr> pools = new ArrayList<>();
        for (List<Unknown> system : Tract.get().systems()) {
            for (Unknown unknown : system) {
                pools.add(unknown.symbol());
            }
        }
        return pools;
    }
}
