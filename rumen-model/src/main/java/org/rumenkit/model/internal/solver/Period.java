package org.rumenkit.model.internal.solver;

import java.util.ArrayList;
import java.util.List;
import org.rumenkit.model.Meals;

/**
 * A stretch of the day with one rate of eating. Integrators stop at its edges, where the inflow jumps.
 *
 * @param from its start, in days
 * @param to its end, in days
 * @param eating the rate of eating, relative to the daily mean
 */
public record Period(double from, double to, double eating) {
    /** Returns the periods that fill a day. */
    public static List<Period> of(Meals meals) {
        List<Period> periods = new ArrayList<>();
        double time = 0;
        for (Meals.Meal meal : meals.list()) {
            periods.add(new Period(time, meal.start() / 24, 0));
            time = meal.end() / 24;
            periods.add(new Period(meal.start() / 24, time, meal.share() / 100 * 24 / (meal.end() - meal.start())));
        }
        periods.add(new Period(time, 1, 0));
        // A gap left by rounding is too short for an integrator, and for anything to happen in.
        periods.removeIf(period -> period.to - period.from <= 1e-9);
        return List.copyOf(periods);
    }
}
