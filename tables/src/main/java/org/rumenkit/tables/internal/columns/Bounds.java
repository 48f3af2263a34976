package org.rumenkit.tables.internal.columns;

import org.rumenkit.tables.internal.cells.NumberText;

/**
 * The numbers that a column accepts.
 *
 * @param open whether the minimum itself is refused
 * @param share whether it is a percentage that people also write as a fraction
 * @param logged whether {@code NaN} is a missing value
 */
public record Bounds(double minimum, double maximum, boolean open, boolean whole, boolean share, boolean logged) {
    public static final Bounds NONE =
            new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false, false, false, false);

    public Bounds withRange(double from, double to, boolean openBelow) {
        return new Bounds(from, to, openBelow, whole, share, logged);
    }

    public Bounds asWhole() {
        return new Bounds(minimum, maximum, open, true, share, logged);
    }

    public Bounds asShare() {
        return new Bounds(minimum, maximum, open, whole, true, logged);
    }

    public Bounds asLogged() {
        return new Bounds(minimum, maximum, open, whole, share, true);
    }

    public boolean accepts(double value) {
        return (open ? value > minimum : value >= minimum) && value <= maximum && (!whole || value == Math.rint(value));
    }

    boolean isFraction() {
        return minimum == 0 && maximum == 1 && !whole;
    }

    /** Such as "a number from 0 to 40". */
    String inWords() {
        StringBuilder text = new StringBuilder(whole ? "a whole number" : "a number");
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
