package org.rumenkit.barn;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The three numbers of a date in the order in which they were written.
 *
 * @param certain whether they are surely year, month and day
 */
record WrittenDate(int first, int second, int third, boolean certain) {
    private static final int FIRST_YEAR = 1990;
    private static final int LAST_YEAR = 2089;

    static WrittenDate of(LocalDate date) {
        return new WrittenDate(date.getYear(), date.getMonthValue(), date.getDayOfMonth(), true);
    }

    /** Returns the date under an order, or null if there is no such date from 1990 to 2089. */
    @Nullable
    LocalDate in(DateOrder order) {
        return switch (certain ? DateOrder.YMD : order) {
            case DMY -> date(third, second, first);
            case MDY -> date(third, first, second);
            case YMD -> date(first, second, third);
        };
    }

    boolean exists() {
        return Arrays.stream(DateOrder.values()).anyMatch(order -> in(order) != null);
    }

    private static @Nullable LocalDate date(int written, int month, int day) {
        int year = written >= 100 ? written : FIRST_YEAR + Math.floorMod(written - FIRST_YEAR, 100);
        boolean exists = year >= FIRST_YEAR
                && year <= LAST_YEAR
                && month >= 1
                && month <= 12
                && YearMonth.of(year, month).isValidDay(day);
        return exists ? LocalDate.of(year, month, day) : null;
    }
}
