package org.rumenkit.model.internal.solver;

import java.util.List;
import org.rumenkit.diet.Diet;
import org.rumenkit.model.Meals;
import org.rumenkit.model.Solver;
import org.rumenkit.model.control.Checkpoints;

/** Finds the means of the repeating day for a batch of diets. */
public final class RepeatingDays {
    private RepeatingDays() {}

    /** Solves at most {@link SteadyStates#BATCH} diets, each with its own parameter values. */
    public static Solutions solve(List<Diet> diets, List<double[]> parameters, Meals meals, Solver solver) {
        Solutions solutions = new Solutions(diets.size());
        for (int i = 0; i < diets.size(); i++) {
            Checkpoints.pass();
            try {
                solutions.copy(
                        i,
                        new MealDays(diets.get(i), meals, parameters.get(i))
                                .repeating()
                                .mean(),
                        0);
            } catch (SolveFailure e) {
                solutions.fail(i, e.getMessage());
            }
        }
        return solutions;
    }
}
