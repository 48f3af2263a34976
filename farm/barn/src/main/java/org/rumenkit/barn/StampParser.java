package org.rumenkit.barn;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the text of a date, a time of day or both. It remembers what it has read, because a log repeats itself. */
final class StampParser {
    /**
     * A time of day.
     *
     * @param second since midnight, up to 24:00
     * @param offset from UTC, if one was written
     */
    record Clock(int second, @Nullable ZoneOffset offset) {
        static final Clock MIDNIGHT = new Clock(0, null);
    }

    /** What a cell holds: at least one of the two. */
    record Stamp(@Nullable WrittenDate date, @Nullable Clock clock) {}

    static final int DAY = 86_400;

    private static final String WEEKDAY =
            "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? |(?:ma|di|wo|do|vr|za|zo|[a-z]+dag),? )?";
    private static final Pattern NUMERIC = pattern(WEEKDAY + "(\\d{1,4})([-/.])(\\d\\d?)\\2(\\d{1,4})(?!\\d)");
    private static final Pattern DAY_FIRST =
            pattern(WEEKDAY + "(?<day>\\d\\d?)[-/. ]?(?<month>[a-z]{3,9})\\.?[-/. ]?(?<year>\\d{4}|\\d\\d)(?!\\d)");
    private static final Pattern MONTH_FIRST =
            pattern(WEEKDAY + "(?<month>[a-z]{3,9})\\.? (?<day>\\d\\d?),? (?<year>\\d{4})(?!\\d)");
    private static final Pattern COMPACT = pattern("(199\\d|20\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern SERIAL = pattern("(?:\\d{5}|0)(?:[.,]\\d+)?|\\d[.,]\\d+e-\\d+");
    private static final Pattern UNIX = pattern("(1[0-8]\\d{8})(?:\\d{3}|[.,]\\d+)?");
    /** A spreadsheet's day zero, on which it puts a bare time of day. */
    private static final Pattern NO_DAY = pattern("(?:1899-12-3[01]|1900-01-00|1904-01-01)(?: |$)");

    private static final Pattern CLOCK = pattern(
            "(?<hour>\\d\\d?(?=:|\\.\\d\\d\\.| ?[ap])|\\d\\d(?=\\d\\d))(?:[:.]?(?<minute>[0-5]\\d)(?:[:.]?(?<second>[0-5]\\d(?:[.,]\\d+)?))?)?"
                    + "\\h*(?:(?<half>[ap])\\.?m\\.?)?\\h*(?<zone>z|utc|gmt|cest|cet)?(?:(?<sign>[+-])(?<hours>0?\\d|1[0-4])(?::?(?<minutes>[0-5]\\d))?)?");
    private static final Pattern BETWEEN = pattern("t|_|,?\\h+");
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar mrt maa", "apr", "may mei", "jun", "jul", "aug", "sep", "oct okt", "nov", "dec");
    private static final int REMEMBERED = 200_000;

    private final LocalDate serialZero;
    private final Map<String, Clock> clocks = new HashMap<>();
    /** The last date that had a time after it, with what stood between them. */
    private String lastPrefix = "";

    private @Nullable WrittenDate lastDate;
    private String lastText = "";
    private @Nullable Stamp lastStamp;

    StampParser(LocalDate serialZero) {
        this.serialZero = serialZero;
    }

    private static Pattern pattern(String expression) {
        return Pattern.compile(expression, Pattern.CASE_INSENSITIVE);
    }

    /** Returns what a filled cell holds, or null if it is neither a date nor a time. */
    @Nullable
    Stamp parse(String text) {
        // Nearly every row of a log has the date of the row above and a plain time.
        int second = lastDate != null && text.startsWith(lastPrefix) ? plainSecond(text, lastPrefix.length()) : -1;
        if (second >= 0) {
            return new Stamp(lastDate, new Clock(second, null));
        }
        if (!text.equals(lastText)) {
            lastStamp = otherForm(text);
            lastText = text;
        }
        return lastStamp;
    }

    /** Returns the second of the day if the rest of a text is HH:mm or HH:mm:ss, or else -1. */
    private static int plainSecond(String text, int from) {
        int length = text.length() - from;
        if (length != 5 && length != 8) {
            return -1;
        }
        int second = 0;
        for (int at = from; at < text.length(); at += 3) {
            int tens = text.charAt(at) - '0';
            int units = text.charAt(at + 1) - '0';
            if (tens < 0 || tens > 5 || units < 0 || units > 9 || (at > from && text.charAt(at - 1) != ':')) {
                return -1;
            }
            second = 60 * second + 10 * tens + units;
        }
        second *= length == 5 ? 60 : 1;
        return second > DAY ? -1 : second;
    }

    private @Nullable Stamp otherForm(String text) {
        Clock known =
                lastDate != null && text.startsWith(lastPrefix) ? clock(text.substring(lastPrefix.length())) : null;
        return known == null ? anyForm(text) : new Stamp(lastDate, known);
    }

    private @Nullable Stamp anyForm(String text) {
        Clock alone = clocks.get(text);
        if (alone != null) {
            return new Stamp(null, alone);
        }
        if (SERIAL.matcher(text).matches()) {
            long seconds = Math.round(decimal(text) * DAY);
            return seconds <= DAY ? new Stamp(null, new Clock((int) seconds, null)) : since(serialZero, seconds, null);
        }
        Matcher found = UNIX.matcher(text);
        if (found.matches()) {
            return since(LocalDate.EPOCH, Long.parseLong(found.group(1)), ZoneOffset.UTC);
        }
        if (found.usePattern(NO_DAY).lookingAt()) {
            return timeOfDay(found.end() == text.length() ? "00:00" : text.substring(found.end()));
        }
        if (found.usePattern(NUMERIC).lookingAt() && !CLOCK.matcher(text).matches()) {
            boolean yearFirst = found.group(1).length() == 4;
            return withClock(
                    new WrittenDate(whole(found.group(1)), whole(found.group(3)), whole(found.group(4)), yearFirst),
                    text,
                    found.end());
        }
        if (found.usePattern(COMPACT).lookingAt()) {
            return withClock(
                    new WrittenDate(whole(found.group(1)), whole(found.group(2)), whole(found.group(3)), true),
                    text,
                    found.end());
        }
        if (found.usePattern(DAY_FIRST).lookingAt()
                || found.usePattern(MONTH_FIRST).lookingAt()) {
            return withClock(
                    new WrittenDate(
                            whole(found.group("year")), month(found.group("month")), whole(found.group("day")), true),
                    text,
                    found.end());
        }
        return timeOfDay(text);
    }

    private static Stamp since(LocalDate zero, long seconds, @Nullable ZoneOffset offset) {
        Clock clock = new Clock((int) (seconds % DAY), offset);
        return new Stamp(WrittenDate.of(zero.plusDays(seconds / DAY)), clock.equals(Clock.MIDNIGHT) ? null : clock);
    }

    private @Nullable Stamp timeOfDay(String text) {
        Clock clock = clock(text);
        return clock == null ? null : new Stamp(null, clock);
    }

    private @Nullable Stamp withClock(WrittenDate date, String text, int end) {
        if (end == text.length()) {
            return new Stamp(date, null);
        }
        Matcher between = BETWEEN.matcher(text).region(end, text.length());
        int start = between.lookingAt() ? between.end() : end;
        Clock clock = clock(text.substring(start));
        if (clock == null) {
            return null;
        }
        lastPrefix = text.substring(0, start);
        lastDate = date;
        return new Stamp(date, clock);
    }

    private @Nullable Clock clock(String text) {
        Clock clock = clocks.get(text);
        if (clock == null) {
            clock = readClock(text);
            if (clock != null
                    && clocks.size() < REMEMBERED
                    && !SERIAL.matcher(text).matches()) {
                clocks.put(text, clock);
            }
        }
        return clock;
    }

    private static @Nullable Clock readClock(String text) {
        Matcher found = CLOCK.matcher(text);
        if (!found.matches()) {
            return null;
        }
        int hour = whole(found.group("hour"));
        String half = found.group("half");
        if (half != null) {
            if (hour > 12) {
                return null;
            }
            hour = hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
        }
        String seconds = found.group("second");
        long second = hour * 3600L
                + whole(found.group("minute")) * 60L
                + (seconds == null ? 0 : Math.round(decimal(seconds)));
        return second > DAY ? null : new Clock((int) second, offset(found));
    }

    private static @Nullable ZoneOffset offset(Matcher clock) {
        String sign = clock.group("sign");
        if (sign != null) {
            int seconds = whole(clock.group("hours")) * 3600 + whole(clock.group("minutes")) * 60;
            return ZoneOffset.ofTotalSeconds(sign.equals("-") ? -seconds : seconds);
        }
        String zone = clock.group("zone");
        return zone == null
                ? null
                : ZoneOffset.ofHours(zone.equalsIgnoreCase("cest") ? 2 : zone.equalsIgnoreCase("cet") ? 1 : 0);
    }

    /** Returns the number of an English or Dutch month, or 0. */
    private static int month(String name) {
        String start = name.substring(0, 3).toLowerCase(Locale.ROOT);
        return IntStream.range(0, MONTHS.size())
                        .filter(i -> MONTHS.get(i).contains(start))
                        .findFirst()
                        .orElse(-1)
                + 1;
    }

    private static int whole(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    private static double decimal(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }
}
