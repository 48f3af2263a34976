package org.rumenkit.tables;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rumenkit.tables.ReadOptions.Decimal;
import org.rumenkit.tables.ReadOptions.Shares;
import org.rumenkit.tables.ReadOptions.Totals;
import org.rumenkit.tables.internal.checking.Answer;
import org.rumenkit.tables.internal.checking.DataLines;
import org.rumenkit.tables.internal.checking.Findings;
import org.rumenkit.tables.internal.checking.Header;
import org.rumenkit.tables.internal.checking.NumberReader;
import org.rumenkit.tables.internal.columns.ColumnSpec;
import org.rumenkit.tables.internal.columns.ExpectedColumns;
import org.rumenkit.tables.internal.parsing.LineReader;
import org.rumenkit.tables.internal.parsing.RawLine;

/**
 * Streams the rows of a table and collects all its faults. Closing it throws a {@link TableException} if there are any.
 *
 * <pre>{@code
 * try (TableReader table = TableReader.open(source, List.of(FEED, INTAKE), System.err::println)) {
 *     for (Row row : table) {
 *         if (!library.contains(row.text(FEED))) {
 *             row.fault(FEED, "Unknown feed. Choose one from the library.");
 *         }
 *         if (!row.hasFaults()) {
 *             total += row.number(INTAKE);
 *         }
 *     }
 * }
 * }</pre>
 *
 * <p>A row with a faulty cell is still handed over, so that the caller can add its own faults. A row whose cells do not
 * line up with the header is not. A fault past which nothing can be read, such as an unclosed quote, is thrown at once
 * with the faults before it. Not thread safe.
 */
public final class TableReader implements Iterable<Row>, AutoCloseable {
    private final LineReader lines;
    private final Faults faults;
    private final Reporter reporter;
    private final Header header;
    private final DataLines data;
    private final NumberReader numbers;
    private final List<Column> columns = new ArrayList<>();
    private boolean started;
    private boolean ended;
    private boolean thrown;

    private record Reporter(Faults faults, Consumer<String> warnings) implements Findings {
        @Override
        public void fault(int row, String column, String message) {
            faults.add(row, column, message);
        }

        @Override
        public void warn(int row, String column, String message) {
            warnings.accept(new Fault(faults.file(), row, column, message).toString());
        }
    }

    private TableReader(
            LineReader lines, List<Column> declared, ExpectedColumns expected, ReadOptions options, Reporter reporter)
            throws IOException {
        this.lines = lines;
        this.reporter = reporter;
        faults = reporter.faults();
        Deque<RawLine> ahead = new ArrayDeque<>();
        header = Header.read(lines, ahead, expected, reporter);
        if (header.columns().isEmpty()) {
            throw faults.toException();
        }
        IdentityHashMap<ColumnSpec, Column> own = new IdentityHashMap<>();
        for (Column column : declared) {
            own.put(column.spec(), column);
        }
        for (ColumnSpec spec : header.columns()) {
            columns.add(own.getOrDefault(spec, new Column(spec)));
        }
        data = new DataLines(lines, ahead, header, Answer.of(options.totals(), Totals.KEEP), reporter);
        numbers = new NumberReader(
                header,
                lines.isCommaSeparated(),
                Answer.of(options.decimal(), Decimal.POINT),
                Answer.of(options.shares(), Shares.FRACTION),
                reporter);
    }

    /**
     * Opens a table and reads its header.
     *
     * @param warnings gets each warning, such as that of unknown columns, as one line that names the file
     * @throws TableException if the source cannot be opened or has no header
     */
    public static TableReader open(TableSource source, List<Column> columns, Consumer<String> warnings) {
        return open(source, columns, List.of(), warnings);
    }

    /**
     * Opens a table that may also have columns known only by the start of their names. With {@code
     * Column.number("observed_")} in {@code prefixes}, every {@code observed_*} heading becomes an optional number
     * column, to be found in {@link #columns()}.
     */
    public static TableReader open(
            TableSource source, List<Column> columns, List<Column> prefixes, Consumer<String> warnings) {
        ExpectedColumns expected = new ExpectedColumns(
                Column.specs(columns),
                Column.specs(prefixes),
                source.options().mappings().stream().map(Mapping::map).toList());
        Reporter reporter = new Reporter(new Faults(source.name()), warnings);
        try {
            LineReader lines = source.open(expected, reporter::warn);
            try {
                return new TableReader(lines, columns, expected, source.options(), reporter);
            } catch (IOException | RuntimeException e) {
                lines.close();
                throw e;
            }
        } catch (IOException e) {
            throw new TableException(List.of(Fault.ofReading(source.name(), e)));
        }
    }

    /**
     * Reads a whole table into a list. {@code convert} sees only rows whose cells passed their checks, and may add faults.
     *
     * @throws TableException with all faults, if there are any
     */
    public static <T> List<T> readAll(
            TableSource source, List<Column> columns, Consumer<String> warnings, Function<Row, T> convert) {
        List<T> values = new ArrayList<>();
        try (TableReader table = open(source, columns, warnings)) {
            for (Row row : table) {
                if (!row.hasFaults()) {
                    values.add(convert.apply(row));
                }
            }
        }
        return values;
    }

    /** The declared and prefixed columns that the file has, in the file's order. */
    public List<Column> columns() {
        return List.copyOf(columns);
    }

    /** Whether the header has this declared column. */
    public boolean has(Column column) {
        return header.slot(column.spec()) != Header.ABSENT;
    }

    /** The heading under which the file has this declared column, with its unit; empty if the file lacks it. */
    public String heading(Column column) {
        int slot = header.slot(column.spec());
        return slot == Header.ABSENT ? "" : header.heading(slot);
    }

    /** The row number of the header, for a fault about a column as a whole. */
    public int headerRow() {
        return header.row();
    }

    Header header() {
        return header;
    }

    @Nullable
    Character separator() {
        return lines.separator();
    }

    /** The faults so far, to which the caller may add. */
    public Faults faults() {
        return faults;
    }

    /** The rows, which can be gone through once. A table may have none. */
    @Override
    public Iterator<Row> iterator() {
        if (started) {
            throw new IllegalStateException("The rows of " + faults.file() + " were already read");
        }
        started = true;
        numbers.preview(data.preview());
        return new Iterator<>() {
            private @Nullable Row ahead;

            @Override
            public boolean hasNext() {
                if (ahead == null) {
                    ahead = nextRow();
                }
                return ahead != null;
            }

            @Override
            public Row next() {
                Row row = ahead == null ? nextRow() : ahead;
                ahead = null;
                if (row == null) {
                    throw new NoSuchElementException();
                }
                return row;
            }
        };
    }

    private @Nullable Row nextRow() {
        try {
            RawLine line = ended ? null : data.next();
            if (line == null) {
                if (!ended) {
                    numbers.finish();
                }
                ended = true;
                return null;
            }
            return new Row(header, reporter, line, numbers);
        } catch (IOException e) {
            faults.addLast(e);
            thrown = true;
            throw faults.toException();
        }
    }

    /**
     * Closes the source.
     *
     * @throws TableException with all faults, if there are any
     */
    @Override
    public void close() {
        try {
            lines.close();
        } catch (IOException e) {
            faults.addLast(e);
        }
        if (!thrown) {
            thrown = !faults.isEmpty();
            faults.throwIfAny();
        }
    }
}
