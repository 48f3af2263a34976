package org.rumenkit.barn;

import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rumenkit.barn.StampParser.Clock;
import org.rumenkit.barn.StampParser.Stamp;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Faults;
import org.rumenkit.tables.Row;

/** The start and end in a row of samples or of grazing, before the order of day and month is known. */
record WrittenSpan(
        int row, WrittenDate date, Clock start, @Nullable Stamp end) {
    static final Column START = Column.text("start")
            .aliases("from", "van", "time", "tijd", "naar buiten")
            .required();
    static final Column END = Column.text("end").aliases("to", "tot", "naar binnen");

    static Optional<WrittenSpan> read(Row row, Dates dates) {
        Stamp start = dates.read(row, START);
        Stamp end = dates.read(row, END);
        WrittenDate date = dates.dateOf(row, START, start);
        if (start == null || date == null || row.hasFaults()) {
            return Optional.empty();
        }
        return Optional.of(new WrittenSpan(row.rowNumber(), date, clock(start), end));
    }

    private static Clock clock(Stamp stamp) {
        return Objects.requireNonNullElse(stamp.clock(), Clock.MIDNIGHT);
    }

    /**
     * Returns the span so many days later, or adds a fault. An end without a date is the first such time after the start;
     * no end is 24 hours after it.
     */
    Span resolve(int daysLater, Dates dates, Reading reading, Faults faults) {
        LocalDate day = dates.resolve(date).plusDays(daysLater);
        long from = reading.moment(day, start);
        if (end == null) {
            return new Span(from, from + StampParser.DAY);
        }
        WrittenDate written = end.date();
        LocalDate last = written != null
                ? dates.resolve(written).plusDays(daysLater)
                : day.plusDays(clock(end).second() > start.second() ? 0 : 1);
        Span span = new Span(from, reading.moment(last, clock(end)));
        if (span.seconds() <= 0 && daysLater == 0) {
            faults.add(row, END, "The end is not after the start. Correct one of them.");
        }
        return span;
    }
}
