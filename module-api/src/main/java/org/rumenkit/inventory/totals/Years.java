package org.rumenkit.inventory.totals;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;

/** Sets of years, as users type and read them. */
public final class Years {
    private static final int FIRST = 1900;
    private static final int LAST = 2200;
    private static final Pattern PART = Pattern.compile("\\s*(\\d{1,9})\\s*(?:[-\u2013]\\s*(\\d{1,9})\\s*)?");

    private Years() {}

    /**
     * Reads a year, a range or a list, such as {@code 1990,2000,2010-2012}. A year that is named twice counts once.
     *
     * @throws BadInputException if it is none of those, or a range is reversed or leaves 1900 to 2200
     */
    public static SortedSet<Integer> parse(String typed) {
        NavigableSet<Integer> years = new TreeSet<>();
        for (String part : typed.split(",", -1)) {
            Matcher range = PART.matcher(part);
            if (!range.matches()) {
                throw new BadInputException(Words.quote(typed)
                        + " is no year. Write a year, a range or a list: 2012, 1990-2012 or 1990,2000,2010-2012.");
            }
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            if (range.group(2) != null) {
                require(first);
                require(last);
            }
            if (last < first) {
                throw new BadInputException(
                        "The years " + part.strip() + " run backwards. Write " + last + "-" + first + ".");
            }
            IntStream.rangeClosed(first, last).forEach(years::add);
        }
        if (years.size() > 1) {
            years.forEach(Years::require);
        }
        return years;
    }

    static void require(int year) {
        if (year < FIRST || year > LAST) {
            throw new BadInputException(
                    year + " is no year of an inventory. Write it in full, from " + FIRST + " to " + LAST + ".");
        }
    }

    /** Returns words such as {@code 1990 and 2010 to 2012}. */
    public static String describe(Collection<Integer> some) {
        SortedSet<Integer> years = new TreeSet<>(some);
        List<String> ranges = new ArrayList<>();
        for (int first : years) {
            if (!years.contains(first - 1)) {
                int last = first;
                while (years.contains(last + 1)) {
                    last++;
                }
                ranges.add(last == first ? String.valueOf(first) : first + " to " + last);
            }
        }
        return Words.list(ranges);
    }
}
