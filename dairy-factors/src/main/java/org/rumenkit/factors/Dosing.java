package org.rumenkit.factors;

import java.util.List;
import org.rumenkit.diet.Diet;

/**
 * The 3-NOP or nitrate that some of a herd's cows get on top of its ration.
 *
 * @param cows the share of the cows that get it, %
 * @param cowsSource the file and row of that share, or the words that it is a default
 * @param periods the whole year, or each season if their doses differ
 */
public record Dosing(double cows, String cowsSource, List<Period> periods) {
    /** Copies the list. */
    public Dosing {
        periods = List.copyOf(periods);
    }

    /**
     * A part of the year with one dose.
     *
     * @param season {@code housing} or {@code grazing}; empty for the whole year
     * @param share % of the year's DM that is eaten in it
     * @param diet the year-round ration with this dose
     * @param source the file and rows of the dose
     */
    public record Period(String season, double share, Diet diet, String source) {}
}
