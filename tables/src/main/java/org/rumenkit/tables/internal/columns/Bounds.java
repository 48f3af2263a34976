package org.rumenkit.tables.internal.columns;

/**
 * The numbers that a column accepts, and those that it expects.
 *
 * @param usual the values that draw no warning, besides zero
 * @param share whether it is a percentage that people also write as a fraction
 * @param logged whether {@code NaN} is a missing value
 * @param summed whether it is an amount that is added up over the rows
 */
public record Bounds(Range range, Range usual, boolean whole, boolean share, boolean logged, boolean summed) {

    public static final Bounds NONE = new Bounds(Range.ALL, Range.ALL, false, false, false, false);

    public Bounds withRange(double from, double to, boolean openBelow) {
        return new Bounds(new Range(from, to, openBelow), usual, whole, share, logged, summed);
    }

    public Bounds withUsual(double from, double to) {
        return new Bounds(range, new Range(from, to, false), whole, share, logged, summed);
    }

    public Bounds asWhole() {
        return new Bounds(range, usual, true, share, logged, summed);
    }

    public Bounds asShare() {
        return new Bounds(range, usual, whole, true, logged, summed);
    }

    public Bounds asLogged() {
        return new Bounds(range, usual, whole, share, true, summed);
    }

    public Bounds asSummed() {
        return new Bounds(range, usual, whole, share, logged, true);
    }

    public boolean accepts(double value) {
        return range.contains(value) && (!whole || value == Math.rint(value));
    }

    /** Zero is the same on every scale. */
    public boolean expects(double value) {
        return value == 0 || usual.contains(value);
    }

    boolean isFraction() {
        return range.minimum() == 0 && range.maximum() == 1 && !whole;
    }

    /** Such as "a number from 0 to 40". */
    String inWords() {
        return (whole ? "a whole number" : "a number") + range.inWords();
    }
}
