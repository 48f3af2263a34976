package org.rumenkit.tables.internal.columns;

import org.rumenkit.tables.internal.cells.NumberText;

/**
 * A stretch of numbers.
 *
 * @param open whether the minimum itself lies outside
 */
public record Range(double minimum, double maximum, boolean open) {

    static final Range ALL = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);

    public boolean contains(double value) {
        return (open ? value > minimum : value >= minimum) && value <= maximum;
    }

    /** Such as " from 0 to 40", to follow a noun. */
    public String inWords() {
        StringBuilder text = new StringBuilder();
        boolean low = Double.isFinite(minimum);
        boolean high = Double.isFinite(maximum);
        if (low) {
            text.append(open ? " above " : high ? " from " : " of at least ").append(NumberText.format(minimum));
        }
        if (high) {
            text.append(low && !open ? " to " : " up to ").append(NumberText.format(maximum));
        }
        return text.toString();
    }
}
