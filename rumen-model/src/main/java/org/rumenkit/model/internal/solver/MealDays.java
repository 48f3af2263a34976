package org.rumenkit.model.internal.solver;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;
import org.hipparchus.ode.sampling.ODEStateInterpolator;
import org.rumenkit.model.Meals;

/** Integrates the days of a cow fed in meals, and finds the one that repeats. For one thread. */
public final class MealDays {
    /** Mol; a pool far under this, such as an additive long after its meal, counts as empty. */
    static final double TRACE = 1e-5;

    private static final double TOLERANCE = 2e-7;
    private static final double REPEATS = 1e-6;
    private static final int MOST_DAYS = 400;
    private static final int MOST_EVALUATIONS_PER_PERIOD = 1_000_000;

    /** Extrapolation can circle without arriving, so after this many days they simply follow each other. */
    private static final int ACCELERATED_DAYS = 30;

    /** A stretch of the day with one rate of eating, relative to the daily mean. */
    private record Period(double from, double to, double eating) {}

    private final Cows cow;
    private final Integration integration;
    private final List<Period> periods = new ArrayList<>();
    private final DormandPrince54Integrator integrator =
            new DormandPrince54Integrator(1e-12, 1, TOLERANCE * TRACE, TOLERANCE);
    private final List<ODEStateInterpolator> steps = new ArrayList<>();

    /** Prepares for a batch of one cow. */
    public MealDays(Cows cow, Meals meals) {
        this.cow = cow;
        this.integration = cow.integration(0);
        double time = 0;
        for (Meals.Meal meal : meals.list()) {
            addPeriod(time, meal.start() / 24, 0);
            time = meal.end() / 24;
            addPeriod(meal.start() / 24, time, meal.share() / 100 * 24 / (meal.end() - meal.start()));
        }
        addPeriod(time, 1, 0);
        integrator.setMaxEvaluations(MOST_EVALUATIONS_PER_PERIOD);
        integrator.addStepHandler(steps::add);
    }

    /** Refuses a number of days after a change of diet that is not from 1 to 365. */
    public static void checkAdaptation(int days) {
        if (days < 1 || days > 365) {
            throw new IllegalArgumentException("Expected 1 to 365 days, got " + days);
        }
    }

    /**
     * Returns the day that ends as it began, starting the search from the state under constant feeding.
     *
     * @throws SolveFailure if there is none
     */
    public Course repeating() {
        double[] atRest = SteadyStates.states(cow, cow.eatsNitrate(0))[0];
        double[] state = atRest == null ? integration.settle() : atRest;
        Extrapolation extrapolation = new Extrapolation(state);
        for (int day = 0; day < MOST_DAYS; day++) {
            Course course = from(state);
            if (course.drift() < REPEATS) {
                return course;
            }
            state = day < ACCELERATED_DAYS ? extrapolation.next(state, course.end()) : course.end();
        }
        throw new SolveFailure("the days do not come to repeat");
    }

    /**
     * Returns the day that starts at a state. The integrator stops at the edge of each meal, where the inflow jumps.
     *
     * @throws SolveFailure if the integration breaks down
     */
    public Course from(double[] start) {
        steps.clear();
        double[] state = start;
        try {
            for (Period period : periods) {
                integration.eat(period.eating());
                state = integrator
                        .integrate(integration, new ODEState(period.from(), state), period.to())
                        .getPrimaryState();
            }
        } catch (MathRuntimeException e) {
            throw new SolveFailure("the integration broke down (" + e.getMessage() + ")");
        }
        return new Course(integration, List.copyOf(steps), start, state);
    }

    /** A gap left by rounding is too short for the integrator, and for anything to happen in. */
    private void addPeriod(double from, double to, double eating) {
        if (to - from > 1e-9) {
            periods.add(new Period(from, to, eating));
        }
    }
}
