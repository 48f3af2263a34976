package org.rumenkit.inventory.totals;

import java.util.List;

/**
 * The sum of some lines, with what it lacks.
 *
 * @param substance that of all the lines, or {@link WarmingPotentials#EQUIVALENTS}
 * @param lacksPlugin whether a plugin that failed may have added to it
 */
public record Total(String substance, List<InventoryLine> lines, boolean lacksPlugin) {
    /** Returns the sum of the estimated lines; NaN if there are none, or if it may lack a plugin. */
    public double kilograms() {
        return lacksPlugin
                ? Double.NaN
                : lines.stream()
                        .filter(InventoryLine::isEstimated)
                        .mapToDouble(InventoryLine::kilograms)
                        .reduce(Double::sum)
                        .orElse(Double.NaN);
    }

    /** Returns the number of lines that the sum lacks. */
    public long notEstimated() {
        return lines.stream().filter(line -> !line.isEstimated()).count();
    }

    /** Returns what the sum lacks, or nothing. */
    public String note() {
        if (lacksPlugin) {
            return "incomplete: a plugin failed";
        }
        return notEstimated() == 0 ? "" : notEstimated() + " of " + lines.size() + " lines not estimated";
    }
}
