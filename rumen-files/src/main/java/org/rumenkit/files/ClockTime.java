package org.rumenkit.files;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.messages.Words;

/** Times of day, which people write as 6.5 or as 06:30. */
public final class ClockTime {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)(e[+-]?\\d+)?");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,2})(?::([0-5]\\d)(?::([0-5]\\d))?)?\\h*([ap]m)?");

    private static final Pattern DATE = Pattern.compile("^\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4}[ T]+");

    private ClockTime() {}

    /** Returns the hours that a text means, or NaN. */
    public static double parse(String text) {
        String plain = text.strip().toLowerCase(Locale.ROOT);
        if (DECIMAL.matcher(plain).matches()) {
            return Double.parseDouble(plain.replace(',', '.'));
        }
        Matcher clock = CLOCK.matcher(plain);
        if (!clock.matches()) {
            return Double.NaN;
        }
        int hour = Integer.parseInt(clock.group(1));
        if (clock.group(4) != null) {
            if (hour < 1 || hour > 12) {
                return Double.NaN;
            }
            hour = hour % 12 + (clock.group(4).equals("pm") ? 12 : 0);
        }
        return (3600 * hour + 60 * part(clock, 2) + part(clock, 3)) / 3600.0;
    }

    private static int part(Matcher clock, int group) {
        return clock.group(group) == null ? 0 : Integer.parseInt(clock.group(group));
    }

    /** Returns the hour, 0 to 24, in a required cell, which may start with a date; NaN if the row has a fault there. */
    static double read(Row row, Column column) {
        double hour = parse(DATE.matcher(row.text(column)).replaceFirst(""));
        if (hour >= 0 && hour <= 24) {
            return hour;
        }
        if (row.has(column)) {
            row.fault(
                    column,
                    Words.quote(row.text(column)) + (Double.isNaN(hour) ? " is not a time" : " is outside the day")
                            + ". Enter hours from 0 to 24, such as 6.5, or a clock time, such as 06:30.");
        }
        return Double.NaN;
    }

    /** Writes an hour as on a clock, to the nearest minute. */
    public static String clock(double hour) {
        long minutes = Math.round(hour * 60);
        return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
    }
}
