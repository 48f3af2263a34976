package org.rumenkit.model.internal.solver;

import org.jspecify.annotations.Nullable;
import org.rumenkit.model.Quantity;

/** The results of a batch of diets, quantity by quantity. Its predictions share it, so nothing is copied per diet. */
public final class Solutions {
    static final int QUANTITIES = Quantity.values().length;

    /** Under this outflow of microbes, g N/kg DM, little more leaves the rumen than came in with the feed. */
    private static final double LIVING_RUMEN = 0.5;

    final double[] values;
    /** Whether Newton's method found each result. */
    final boolean[] converged;

    private final @Nullable String[] failures;

    Solutions(int count) {
        values = new double[QUANTITIES * count];
        converged = new boolean[count];
        failures = new @Nullable String[count];
    }

    static Solutions of(double[] results) {
        Solutions one = new Solutions(1);
        one.set(0, results);
        return one;
    }

    /** Returns one diet's failure. */
    public static Solutions failed(SolveFailure failure) {
        Solutions one = new Solutions(1);
        one.fail(0, failure.getMessage());
        return one;
    }

    /** Returns a quantity for the diet at an index. */
    public double value(Quantity quantity, int index) {
        return values[quantity.ordinal() * converged.length + index];
    }

    /** Returns whether the diet at an index was left to integration. */
    public boolean wasIntegrated(int index) {
        return !converged[index];
    }

    /** Returns why the diet at an index has no result, or null if it has one. */
    public @Nullable String failure(int index) {
        return failures[index];
    }

    /** Returns why a solution of the equations is not that of a living cow, or null if it is. */
    @Nullable
    String fault(int index) {
        double hindgut = value(Quantity.HINDGUT_SHARE, index);
        if (!(value(Quantity.MICROBIAL_NITROGEN, index) > LIVING_RUMEN)) {
            return "the rumen's microbes wash out on this diet";
        } else if (!(value(Quantity.METHANE, index) > 0 && hindgut >= 0 && hindgut <= 100)) {
            return "fermentation on this diet would use more hydrogen than it makes";
        }
        return null;
    }

    void set(int index, double[] results) {
        for (int quantity = 0; quantity < QUANTITIES; quantity++) {
            values[quantity * converged.length + index] = results[quantity];
        }
    }

    /** Puts all of other solutions at these places. */
    void copy(int[] places, Solutions from) {
        for (int i = 0; i < places.length; i++) {
            converged[places[i]] = from.converged[i];
            for (int quantity = 0; quantity < QUANTITIES; quantity++) {
                values[quantity * converged.length + places[i]] = from.values[quantity * places.length + i];
            }
        }
    }

    void fail(int index, @Nullable String reason) {
        failures[index] = reason;
    }
}
