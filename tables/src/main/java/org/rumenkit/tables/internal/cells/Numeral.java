package org.rumenkit.tables.internal.cells;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the text of a cell means under each decimal mark: NaN where it is not a number under that mark.
 *
 * @param withPoint the value if a point is the decimal mark and commas group thousands
 * @param withComma the value if a comma is the decimal mark and points group thousands
 */
public record Numeral(double withPoint, double withComma) {
    private static final int EXACT_DIGITS = 15;

    /** Compiled only when a file has more than plain digits. */
    private static final class Grammar {
        static final Pattern POINT = of('.', ',');
        static final Pattern COMMA = of(',', '.');
        static final Pattern CLOCK = Pattern.compile("(\\d{1,3}):([0-5]\\d)(?::([0-5]\\d))?");

        private static Pattern of(char decimal, char group) {
            return Pattern.compile("[+-]?(?=[" + decimal + "]?\\d)(?:\\d*|[1-9]\\d{0,2}([" + group
                    + " '\u00A0\u202F\u2009\u2019])\\d{3}(?:\\1\\d{3}){0,5}(?![eE]))(?:[" + decimal
                    + "]\\d*)?(?:[eE][+-]?\\d+)?");
        }
    }

    public static Numeral of(String cell) {
        int start = cell.startsWith("-") ? 1 : 0;
        long digits = 0;
        int count = 0;
        int mark = -1;
        for (int i = start; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = digits * 10 + (c - '0');
                count++;
            } else if ((c == '.' || c == ',') && mark < 0) {
                mark = i;
            } else {
                return general(cell);
            }
        }
        if (count == 0) {
            return new Numeral(Double.NaN, Double.NaN);
        }
        double whole = (double) (start == 1 ? -digits : digits);
        if (mark < 0) {
            return count > EXACT_DIGITS ? general(cell) : new Numeral(whole, whole);
        }
        int decimals = cell.length() - mark - 1;
        // Up to 15 digits both operands are exact, so the quotient is correctly rounded.
        double fraction =
                count > EXACT_DIGITS ? finite(cell.replace(',', '.')) : whole / NumberText.powerOfTen(decimals);
        boolean groups = decimals == 3 && mark > start && mark - start <= 3 && cell.charAt(start) != '0';
        double grouped = groups ? whole : Double.NaN;
        return cell.charAt(mark) == '.' ? new Numeral(fraction, grouped) : new Numeral(grouped, fraction);
    }

    private static Numeral general(String cell) {
        String text = cell.replace('\u2212', '-');
        return new Numeral(read(text, Grammar.POINT), read(text, Grammar.COMMA));
    }

    private static double read(String text, Pattern grammar) {
        Matcher matcher = grammar.matcher(text);
        if (!matcher.matches()) {
            return Double.NaN;
        }
        String group = matcher.group(1);
        return finite((group == null ? text : text.replace(group, "")).replace(',', '.'));
    }

    private static double finite(String text) {
        double value = Double.parseDouble(text);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** The hours of a clock time such as {@code 6:30}, or NaN. */
    public static double hours(String cell) {
        Matcher clock = Grammar.CLOCK.matcher(cell);
        if (!clock.matches()) {
            return Double.NaN;
        }
        double seconds = clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3));
        return Integer.parseInt(clock.group(1)) + (Integer.parseInt(clock.group(2)) + seconds / 60) / 60;
    }

    public boolean isNumber() {
        return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
    }

    /** The value with its mark taken as a decimal mark, where it can be. */
    public double least() {
        return Double.isNaN(withPoint) || withComma < withPoint ? withComma : withPoint;
    }

    public boolean needsPoint() {
        return Double.isNaN(withComma) && !Double.isNaN(withPoint);
    }

    public boolean needsComma() {
        return Double.isNaN(withPoint) && !Double.isNaN(withComma);
    }

    public boolean isAmbiguous() {
        return withPoint < withComma || withPoint > withComma;
    }
}
