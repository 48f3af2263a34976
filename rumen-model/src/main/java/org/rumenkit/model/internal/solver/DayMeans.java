package org.rumenkit.model.internal.solver;

import org.rumenkit.model.Meals;
import org.rumenkit.model.Solver;
import org.rumenkit.model.control.Checkpoints;

/** Finds the means of the repeating day for a batch of diets. */
public final class DayMeans {
    private DayMeans() {}

    static Solutions solve(Cows cows, Meals meals, Solver solver) {
        Solutions solutions = new Solutions(cows.count());
        for (int i = 0; i < cows.count(); i++) {
            Checkpoints.pass();
            try {
                solutions.copy(
                        new int[] {i},
                        new MealDays(cows.only(i), meals).repeating().mean());
            } catch (SolveFailure e) {
                solutions.fail(i, e.getMessage());
            }
        }
        return solutions;
    }
}
