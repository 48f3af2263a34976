package org.rumenkit.model.internal.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rumenkit.model.control.Checkpoints;
import org.rumenkit.model.internal.algebra.RungeKuttaSolver.Route;
import org.rumenkit.model.internal.algebra.RungeKuttaSolver.Stretch;

/** Leads one cow of a batch from day to day until her days repeat. A rough search comes first, and a fine one goes on. */
final class DaySearch implements Route {
    /** The relative error that a step may add, at the finest. It leaves about the same in the day's means. */
    private static final double TOLERANCE = 1e-6;

    /** Ten times this lets a step jump to states that no cow has, from which the search does not come back. */
    private static final double ROUGHEST = 3e-4;

    private static final double NEARLY_REPEATS = 3e-5;
    private static final double REPEATS = 3e-6;
    private static final int MOST_DAYS = 30;

    private final List<Period> periods;
    private final Extrapolation extrapolation;
    private final boolean rough;
    private double[] start;
    private int period;
    private int days;
    private double drift = 1;
    private double @Nullable [] integrals;

    /** Starts a rough search from the state under constant feeding. If that is empty, the search ends at once. */
    DaySearch(List<Period> periods, double[] atRest) {
        this(periods, new Extrapolation(atRest), atRest, true);
    }

    private DaySearch(List<Period> periods, Extrapolation extrapolation, double[] start, boolean rough) {
        this.periods = periods;
        this.extrapolation = extrapolation;
        this.start = start;
        this.rough = rough;
    }

    /** Returns the fine search that goes on from this one. */
    DaySearch refined() {
        return new DaySearch(periods, extrapolation, integrals == null ? new double[0] : start, false);
    }

    /** Returns the integrals over the day that repeats; empty if none was found. */
    Optional<double[]> integrals() {
        return Optional.ofNullable(integrals);
    }

    @Override
    public @Nullable Stretch next(double[] values) {
        if (period == periods.size()) {
            endDay(values);
        }
        if (integrals != null || days == MOST_DAYS || start.length == 0) {
            return null;
        } else if (period == 0) {
            Arrays.fill(values, 0);
            System.arraycopy(start, 0, values, 0, start.length);
        }
        Period now = periods.get(period++);
        // A day that is far from repeating need not be exact.
        double tolerance = rough ? Math.max(TOLERANCE, Math.min(ROUGHEST, drift / 100)) : TOLERANCE;
        return new Stretch(now.to() - now.from(), now.eating(), tolerance);
    }

    private void endDay(double[] values) {
        Checkpoints.pass();
        period = 0;
        days++;
        double[] end = Arrays.copyOf(values, start.length);
        drift = Course.drift(start, end);
        if (drift < (rough ? NEARLY_REPEATS : REPEATS)) {
            integrals = Arrays.copyOfRange(values, start.length, values.length);
        }
        start = extrapolation.next(start, end);
    }
}
