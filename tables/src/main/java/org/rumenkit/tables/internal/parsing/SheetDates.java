package org.rumenkit.tables.internal.parsing;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes the dates and times of a workbook in one form, whether they are stored as numbers or in ISO 8601. */
final class SheetDates {
    private static final long SECONDS_IN_DAY = 86_400;
    private static final long MILLIS_IN_DAY = 1_000 * SECONDS_IN_DAY;
    /** A spreadsheet shows the clock time as it is written, whatever zone follows it. */
    private static final Pattern ISO = Pattern.compile(
            "(?<date>\\d{4}-\\d\\d-\\d\\d)?"
                    + "(?:[T ]?(?<hour>\\d\\d):(?<minute>\\d\\d)(?::(?<second>\\d\\d(?:\\.\\d+)?))?)?(?:Z|[+-]\\d\\d:?\\d\\d)?");

    private SheetDates() {}

    static String date(double serial, DateSystem system) {
        long millis = Math.round(serial * MILLIS_IN_DAY);
        return written(system.day(Math.floorDiv(millis, MILLIS_IN_DAY)), Math.floorMod(millis, MILLIS_IN_DAY));
    }

    /** A time of day or a duration, whose hours may pass 24. */
    static String time(double days) {
        long seconds = Math.round(days * SECONDS_IN_DAY);
        String clock = String.format(Locale.ROOT, "%02d:%02d", seconds / 3600, seconds / 60 % 60);
        return seconds % 60 == 0 ? clock : clock + String.format(Locale.ROOT, ":%02d", seconds % 60);
    }

    /** Text that is no date, time or duration is returned as it is. */
    static String fromIso(String text, DateSystem system) {
        try {
            if (text.startsWith("P")) {
                return time((double) Duration.parse(text).toSeconds() / SECONDS_IN_DAY);
            }
            Matcher parts = ISO.matcher(text);
            if (!parts.matches() || (parts.group("date") == null && parts.group("hour") == null)) {
                return text;
            }
            double seconds = 3600 * number(parts, "hour") + 60 * number(parts, "minute") + number(parts, "second");
            LocalDate day = parts.group("date") == null ? system.zero() : LocalDate.parse(parts.group("date"));
            long millis = Math.round(1_000 * seconds);
            return day.equals(system.zero())
                    ? time(seconds / SECONDS_IN_DAY)
                    : written(day.plusDays(millis / MILLIS_IN_DAY), millis % MILLIS_IN_DAY);
        } catch (DateTimeException e) {
            return text;
        }
    }

    private static double number(Matcher parts, String group) {
        String digits = parts.group(group);
        return digits == null ? 0 : Double.parseDouble(digits);
    }

    private static String written(LocalDate day, long millis) {
        return millis == 0 ? day.toString() : day + " " + LocalTime.ofNanoOfDay(millis * 1_000_000);
    }
}
