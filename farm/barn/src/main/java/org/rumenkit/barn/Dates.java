package org.rumenkit.barn;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rumenkit.barn.StampParser.Stamp;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Faults;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.messages.Words;

/** Reads the dates of one table, and finds from all of them whether the day or the month comes first. */
final class Dates {
    static final Column DATE = Column.text("date").aliases("datum", "day", "dag");

    /** Where a date first stands. */
    private record Place(int row, Column column, String text) {
        void fault(Faults faults, String message) {
            faults.add(row, column, Words.quote(text) + message);
        }
    }

    private final Map<String, StampParser> parsers = new HashMap<>();
    private final Map<WrittenDate, Place> seen = new LinkedHashMap<>();
    private DateOrder order = DateOrder.DMY;

    /** Returns what a cell holds; null if it is empty, or after adding a fault. */
    @Nullable
    Stamp read(Row row, Column column) {
        String text = row.text(column);
        if (text.isEmpty()) {
            return null;
        }
        Stamp stamp = parsers.computeIfAbsent(column.name(), name -> new StampParser(row.serialZero()))
                .parse(text);
        if (stamp == null) {
            row.fault(column, Words.quote(text) + " is not a date or a time. Write it as in 2023-03-01 14:30.");
            return null;
        }
        WrittenDate date = stamp.date();
        if (date != null && !seen.containsKey(date)) {
            if (!date.exists()) {
                row.fault(column, Words.quote(text) + " is no date from 1990 to 2089. Write it as in 2023-03-01.");
                return null;
            }
            seen.put(date, new Place(row.rowNumber(), column, text));
        }
        return stamp;
    }

    /** Returns the date of a cell's own stamp, or else that in the row's date column; null after adding a fault. */
    @Nullable
    WrittenDate dateOf(Row row, Column column, @Nullable Stamp stamp) {
        Stamp dated = stamp != null && stamp.date() != null ? stamp : read(row, DATE);
        WrittenDate date = dated == null ? null : dated.date();
        if (date == null && !row.hasFaults()) {
            row.fault(
                    column,
                    "The date is missing. Enter it as in 2023-03-01"
                            + (column.equals(DATE) ? "." : " 14:30, or in a column date."));
        }
        return date;
    }

    /**
     * Fixes the order once all rows are read, and throws the table's faults. The user's answer may be meant for another
     * table, so it counts only where this one leaves a choice.
     */
    void settle(@Nullable DateOrder asked, Faults faults) {
        List<WrittenDate> open =
                seen.keySet().stream().filter(date -> !date.certain()).toList();
        List<DateOrder> possible = Arrays.stream(DateOrder.values())
                .filter(option -> option != DateOrder.YMD || asked == option || yearMayLead(open))
                .filter(option -> open.stream().allMatch(date -> date.in(option) != null))
                .toList();
        if (possible.isEmpty()) {
            refuseMixture(open, faults);
        } else if (asked != null && possible.contains(asked)) {
            order = asked;
        } else {
            order = possible.get(0);
            refuseChoice(open, possible, faults);
        }
        refuseHalfConverted(open, faults);
        faults.throwIfAny();
    }

    /** Returns a date that was read, once the order is settled. */
    LocalDate resolve(WrittenDate date) {
        return Objects.requireNonNull(date.in(order));
    }

    /** A year of two digits stands last, unless the last number varies more than the first. */
    private static boolean yearMayLead(List<WrittenDate> dates) {
        return dates.stream().map(WrittenDate::third).distinct().count()
                > dates.stream().map(WrittenDate::first).distinct().count();
    }

    private void refuseChoice(List<WrittenDate> open, List<DateOrder> possible, Faults faults) {
        for (WrittenDate date : open) {
            if (possible.stream().map(date::in).distinct().count() > 1) {
                String choices = possible.stream()
                        .map(option -> "--dates " + option.name().toLowerCase(Locale.ROOT) + " for " + date.in(option))
                        .collect(Collectors.joining(" or "));
                place(date).fault(faults, " is ambiguous, and the other dates do not settle it. Give " + choices + ".");
                return;
            }
        }
    }

    private void refuseMixture(List<WrittenDate> open, Faults faults) {
        Place notDayFirst = firstUnfit(open, DateOrder.DMY);
        Place notMonthFirst = firstUnfit(open, DateOrder.MDY);
        if (notDayFirst.equals(notMonthFirst)) {
            notDayFirst.fault(faults, " is a date only if the year comes first. Correct it, or give --dates ymd.");
        } else {
            notDayFirst.fault(
                    faults,
                    " cannot have the day first, and " + Words.quote(notMonthFirst.text()) + " in row "
                            + notMonthFirst.row() + " cannot have the month first. Write all dates one way.");
        }
    }

    private Place firstUnfit(List<WrittenDate> open, DateOrder option) {
        return place(open.stream()
                .filter(date -> date.in(option) == null)
                .findFirst()
                .orElseThrow());
    }

    /** A spreadsheet of another country swaps day and month where it can, and leaves the other dates as text. */
    private void refuseHalfConverted(List<WrittenDate> open, Faults faults) {
        List<WrittenDate> certain =
                seen.keySet().stream().filter(WrittenDate::certain).toList();
        if (!open.isEmpty()
                && open.stream().allMatch(date -> Math.max(date.first(), date.second()) > 12)
                && certain.stream().allMatch(date -> date.third() <= 12)
                && certain.stream().map(WrittenDate::second).distinct().count()
                        > certain.stream().map(WrittenDate::third).distinct().count()) {
            place(open.get(0))
                    .fault(
                            faults,
                            " has another form than the date in row "
                                    + place(certain.get(0)).row()
                                    + ", whose day and month a spreadsheet seems to have swapped. Use the original file, or write all dates one way.");
        }
    }

    private Place place(WrittenDate date) {
        return Objects.requireNonNull(seen.get(date));
    }
}
