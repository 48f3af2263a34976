package org.rumenkit.barn;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableReader;
import org.rumenkit.tables.TableSource;

/** Reads when the cows were out. */
final class GrazingFile {
    private static final Column UNTIL = Column.text("until").aliases("last date", "tot en met", "t/m", "einddatum");
    private static final long MARGIN = Math.round(Bundled.constant("grazing_margin") * Span.HOUR);

    private record Entry(WrittenSpan span, WrittenDate until) {}

    private GrazingFile() {}

    /** Returns the times to leave out, with their margins (section 3.2.2.5), sorted by their start. */
    static List<Span> read(TableSource source, Reading reading) {
        List<Span> spans = new ArrayList<>();
        List<Column> columns = List.of(Dates.DATE, UNTIL, WrittenSpan.START, WrittenSpan.END.required());
        try (TableReader table = reading.open(source, columns, List.of())) {
            Dates dates = new Dates();
            List<Entry> entries = new ArrayList<>();
            for (Row row : table) {
                WrittenSpan.read(row, dates).ifPresent(span -> entries.add(new Entry(span, until(row, span, dates))));
            }
            dates.settle(reading.order(), table.faults());
            for (Entry entry : entries) {
                long repeats = ChronoUnit.DAYS.between(dates.resolve(entry.span.date()), dates.resolve(entry.until));
                if (repeats < 0) {
                    table.faults()
                            .add(entry.span.row(), UNTIL, "The last date is before the first. Correct one of them.");
                }
                for (int later = 0; later <= repeats; later++) {
                    Span out = entry.span.resolve(later, dates, reading, table.faults());
                    spans.add(new Span(out.start() - MARGIN, out.end() + MARGIN));
                }
            }
        }
        spans.sort(Comparator.comparingLong(Span::start));
        return spans;
    }

    private static WrittenDate until(Row row, WrittenSpan span, Dates dates) {
        StampParser.Stamp stamp = dates.read(row, UNTIL);
        WrittenDate until = stamp == null ? null : stamp.date();
        if (stamp != null && until == null) {
            row.fault(UNTIL, "This is a time of day. Enter the last date on which the row's times hold.");
        }
        return until == null ? span.date() : until;
    }
}
