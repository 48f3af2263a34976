package org.rumenkit.benchmarks;

import java.util.List;
import org.rumenkit.benchmarks.Stopwatch.Reading;
import org.rumenkit.diet.Diet;
import org.rumenkit.model.Meals;
import org.rumenkit.model.Prediction;
import org.rumenkit.model.Quantity;
import org.rumenkit.model.RumenModel;
import org.rumenkit.model.Solver;
import org.rumenkit.model.internal.solver.SteadyStates;

/** Times the Java solvers as the peers are timed: the fastest round over the same diets, from diet to result. */
final class InProcess {
    /** Enough diets to keep two threads busy for some tens of milliseconds. */
    private static final int MANY = 40_000;

    private static final int INTEGRATED = 50;

    private final RumenModel model = RumenModel.standard().withThreads(1);
    private final Stopwatch watch;

    InProcess(Stopwatch watch) {
        this.watch = watch;
    }

    Timing batch(List<Diet> diets) {
        Reading time = watch.time(diets.size(), () -> methane(model, diets));
        String note = Math.round(SteadyStates.plainSolver().operations()) + " operations";
        return time.as("steady", "rumenkit", 1, note);
    }

    Timing oneAtATime(List<Diet> diets) {
        Reading time = watch.time(diets.size(), () -> {
            double sum = 0;
            for (Diet diet : diets) {
                sum += model.simulate(diet).methane();
            }
            return sum;
        });
        return time.as("one-diet", "rumenkit", 1, "");
    }

    Timing hipparchus(List<Diet> all) {
        List<Diet> diets = all.subList(0, INTEGRATED);
        RumenModel slow = model.withSolver(Solver.INTEGRATE);
        for (Prediction integrated : slow.simulateAll(diets)) {
            Prediction solved = model.simulate(integrated.diet());
            for (Quantity quantity : Forms.RESULTS) {
                double expected = solved.get(quantity);
                if (!(Math.abs(integrated.get(quantity) - expected) <= 1e-6 * Math.abs(expected) + 1e-12)) {
                    throw new IllegalStateException("Hipparchus disagrees on " + quantity + " of " + solved.diet());
                }
            }
        }
        Reading time = watch.time(diets.size(), () -> methane(slow, diets));
        return time.as("steady", "hipparchus", 1, "the first " + INTEGRATED + " diets");
    }

    List<Timing> threads() {
        List<Diet> diets = DairyDiets.draw(MANY);
        return List.of(onThreads(diets, 2), onThreads(diets, 1));
    }

    Timing day(List<Diet> diets, Meals meals) {
        Reading time = watch.time(diets.size(), () -> {
            double sum = 0;
            for (Diet diet : diets) {
                sum += model.day(diet, meals).mean().methane();
            }
            return sum;
        });
        return time.as("day", "rumenkit", 1, "");
    }

    private Timing onThreads(List<Diet> diets, int threads) {
        Reading time = watch.time(diets.size(), () -> methane(model.withThreads(threads), diets));
        return time.as("threads", "rumenkit", threads, "");
    }

    private static double methane(RumenModel model, List<Diet> diets) {
        return model.simulateAll(diets).get(diets.size() - 1).methane();
    }
}
