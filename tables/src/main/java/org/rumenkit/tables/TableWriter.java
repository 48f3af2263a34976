package org.rumenkit.tables;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rumenkit.tables.internal.layouts.CsvLayout;
import org.rumenkit.tables.internal.layouts.HeldCells;
import org.rumenkit.tables.internal.layouts.Layout;
import org.rumenkit.tables.internal.layouts.Utf8Buffer;

/** Takes the cells of a table from left to right, one row after another. Get one from {@link Output#table}. */
public final class TableWriter {
    private final List<Column> columns;
    private final Layout layout;
    private final Output output;
    private final boolean[] holdsNumbers;

    /** The table that this is a part of. */
    private final @Nullable TableWriter whole;

    /** The rows of a part, if they could be laid out already. */
    private final @Nullable Utf8Buffer text;

    /** The bytes that a part starts with: a little more than the last one took. */
    private int partSize = 1_024;

    private int next;
    private boolean ended;

    TableWriter(List<Column> columns, Layout layout, Output output) {
        this(columns, layout, output, null, null);
    }

    private TableWriter(
            List<Column> columns,
            Layout layout,
            Output output,
            @Nullable TableWriter whole,
            @Nullable Utf8Buffer text) {
        this.columns = columns;
        this.layout = layout;
        this.output = output;
        this.whole = whole;
        this.text = text;
        holdsNumbers = new boolean[columns.size()];
        for (int i = 0; i < holdsNumbers.length; i++) {
            holdsNumbers[i] = columns.get(i).isNumber();
        }
    }

    /**
     * Starts some rows of this table that are held until they are {@linkplain #append appended}. Another thread may fill
     * them, and so shares the work of writing numbers.
     */
    public TableWriter part() {
        if (layout instanceof CsvLayout csv) {
            Utf8Buffer rows = new Utf8Buffer(partSize);
            return new TableWriter(columns, csv.continuedIn(rows), output, this, rows);
        }
        return new TableWriter(columns, new HeldCells(), output, this, null);
    }

    /** Writes the rows of a {@link #part} of this table, which ends that part. */
    @SuppressWarnings("ReferenceEquality")
    public void append(TableWriter part) {
        if (part.whole != this || whole != null || part.ended || ended) {
            throw new IllegalStateException("A part goes once into the table that it came from, before that ends");
        } else if (next != 0) {
            throw shortRow();
        }
        part.end();
        if (part.text != null) {
            partSize = part.text.length() + part.text.length() / 8;
            output.write(part.text);
        } else if (part.layout instanceof HeldCells cells) {
            try {
                cells.moveTo(layout);
            } catch (IOException e) {
                throw output.layoutFailed(e);
            }
            output.drainIfFull();
        }
    }

    /** Adds a cell to a text column. Null and the empty string are missing. */
    public TableWriter text(@Nullable String value) {
        expect(false);
        if (value == null || value.isEmpty()) {
            return missing();
        }
        try {
            layout.text(next++, value);
        } catch (IOException e) {
            throw output.layoutFailed(e);
        }
        return this;
    }

    /** Adds a cell to a number column. NaN and the infinities are missing. */
    public TableWriter number(double value) {
        expect(true);
        if (!Double.isFinite(value)) {
            return missing();
        }
        try {
            layout.number(next++, value);
        } catch (IOException e) {
            throw output.layoutFailed(e);
        }
        return this;
    }

    /** Adds a missing cell to a column of either kind. */
    public TableWriter missing() {
        expectCell();
        try {
            layout.missing(next++);
        } catch (IOException e) {
            throw output.layoutFailed(e);
        }
        return this;
    }

    /** Ends a row that has a cell for every column. */
    public void endRow() {
        if (next != columns.size()) {
            throw shortRow();
        }
        next = 0;
        try {
            layout.endRow();
        } catch (IOException e) {
            throw output.layoutFailed(e);
        }
        if (whole == null) {
            output.drainIfFull();
        }
    }

    void end() {
        if (next != 0) {
            throw shortRow();
        }
        ended = true;
        try {
            layout.endTable();
        } catch (IOException e) {
            throw output.layoutFailed(e);
        }
    }

    private IllegalStateException shortRow() {
        return new IllegalStateException("Expected " + columns.size() + " cells and endRow(), but the row has " + next);
    }

    private void expectCell() {
        if (ended || next == columns.size()) {
            throw new IllegalStateException(
                    ended ? "The table has ended" : "The row already has its " + next + " cells");
        }
    }

    private void expect(boolean number) {
        expectCell();
        if (holdsNumbers[next] != number) {
            throw new IllegalStateException(
                    "The column " + columns.get(next) + " holds " + (number ? "text" : "numbers"));
        }
    }
}
