package org.rumenkit.barn;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.rumenkit.diet.Diet;

/**
 * A barn and the animals in it. Counts may be means.
 *
 * @param places animal places, filled or not
 * @param milkingCows head
 * @param dryCows head
 * @param pregnantHeifers head
 * @param youngStock head of young stock that is not pregnant
 * @param milk kg per milking cow per day
 * @param milkFat %
 * @param weight of a cow, kg
 * @param pit whether slurry is stored under the barn
 * @param diet what a milking cow eats, if known
 */
public record Herd(
        double places,
        double milkingCows,
        double dryCows,
        double pregnantHeifers,
        double youngStock,
        double milk,
        double milkFat,
        double weight,
        boolean pit,
        Optional<Diet> diet) {
    /** Throws {@link IllegalArgumentException} without places or weight, or if a number is negative or NaN. */
    public Herd {
        if (!(places > 0 && weight > 0)
                || !DoubleStream.of(milkingCows, dryCows, pregnantHeifers, youngStock, milk, milkFat)
                        .allMatch(value -> value >= 0)) {
            throw new IllegalArgumentException("Places and weight must be above 0, and counts and milk 0 or more");
        }
    }

    /** Returns the head of all kinds together. */
    public double animals() {
        return milkingCows + dryCows + pregnantHeifers + youngStock;
    }

    /** Returns the livestock units (GVE). A cow is one; the units of young stock are assumed. */
    public double livestockUnits() {
        return milkingCows
                + dryCows
                + pregnantHeifers * Bundled.constant("heifer_units")
                + youngStock * Bundled.constant("young_units");
    }

    /** Returns the CO2 of animals and manure, m³/h, at a barn temperature in °C, by the CIGR rules. */
    public double carbonDioxide(double temperature) {
        return Cigr.carbonDioxide(this, temperature);
    }
}
