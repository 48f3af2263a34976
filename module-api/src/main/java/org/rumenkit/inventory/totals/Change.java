package org.rumenkit.inventory.totals;

import java.util.ArrayList;
import java.util.List;
import org.rumenkit.tables.messages.Words;

/**
 * One total in two runs.
 *
 * @param whole the substance's total in the run that is compared with, in kg
 * @param comparable whether both runs estimate the same sources
 */
public record Change(Total now, Total before, double whole, boolean comparable) {
    /** The Dutch protocol for enteric CH4 (2010), section 4.2, wants changes over these percentages documented. */
    static final double OF_GROUP = 5;

    static final double OF_WHOLE = 0.5;

    /** Keeps a change of exactly a threshold from passing it by rounding. */
    private static final double ROUNDING = 1e-9;

    /** Returns the rise in kg; NaN if the runs are not comparable. */
    public double kilograms() {
        return comparable ? mass(now) - mass(before) : Double.NaN;
    }

    /** Returns the rise in % of the total before. */
    public double percent() {
        return kilograms() == 0 ? 0 : 100 * kilograms() / mass(before);
    }

    /** Returns the rise in % of the substance's total before. */
    public double percentOfWhole() {
        return kilograms() == 0 ? 0 : 100 * kilograms() / whole;
    }

    /** Returns the thresholds of the protocol that it passes, or nothing. */
    public String flag() {
        List<String> flags = new ArrayList<>();
        if (Math.abs(percent()) > OF_GROUP + ROUNDING) {
            flags.add(Words.number(OF_GROUP) + "%");
        }
        if (Math.abs(percentOfWhole()) > OF_WHOLE + ROUNDING) {
            flags.add(Words.number(OF_WHOLE) + "%");
        }
        return String.join(" ", flags);
    }

    /** Returns what either total lacks, or nothing. */
    public String note() {
        if (now.lacksPlugin() || before.lacksPlugin()) {
            return (now.lacksPlugin() ? now : before).note();
        } else if (!comparable) {
            return "not comparable: a source is estimated in one run only";
        } else if (now.lines().isEmpty() || before.lines().isEmpty()) {
            return "occurs in one run only";
        }
        return now.note().isEmpty() ? before.note() : now.note();
    }

    /** A group without lines does not occur in that run, which is not the same as lacking data. */
    private static double mass(Total total) {
        return total.lines().isEmpty() ? 0 : total.kilograms();
    }
}
