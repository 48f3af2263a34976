package org.rumenkit.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.rumenkit.diet.Diet;
import org.rumenkit.model.internal.solver.Course;
import org.rumenkit.model.internal.solver.Cows;
import org.rumenkit.model.internal.solver.MealDays;
import org.rumenkit.model.internal.solver.Solutions;
import org.rumenkit.model.internal.solver.SolveFailure;

/** Turns the courses that the solver finds into {@link Day}s, and its failures into days without a result. */
final class Days {
    private Days() {}

    static Day repeating(Diet diet, Meals meals, ParameterSet parameters) {
        return day(diet, meals, parameters, MealDays::repeating);
    }

    static Day from(double[] state, Diet diet, Meals meals, ParameterSet parameters) {
        return day(diet, meals, parameters, days -> days.from(state));
    }

    static List<Day> afterChange(Diet before, Diet after, Meals meals, int count, ParameterSet parameters) {
        List<Day> days = new ArrayList<>();
        Day day = repeating(before, meals, parameters);
        while (days.size() < count) {
            day = day.next(after);
            days.add(day);
        }
        return List.copyOf(days);
    }

    private static Day day(Diet diet, Meals meals, ParameterSet parameters, Function<MealDays, Course> solve) {
        try {
            Course course = solve.apply(new MealDays(Cows.of(diet, parameters.values()), meals));
            return new Day(diet, meals, parameters, course.mean(), course);
        } catch (SolveFailure e) {
            return new Day(diet, meals, parameters, Solutions.failed(e), null);
        }
    }
}
