package org.rumenkit.tables;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rumenkit.tables.internal.layouts.Layout;

/** Takes the cells of a table from left to right, one row after another. Get one from {@link Output#table}. */
public final class TableWriter {
    private final List<Column> columns;
    private final Layout layout;
    private final Output output;
    private int next;
    private boolean ended;

    TableWriter(List<Column> columns, Layout layout, Output output) {
        this.columns = columns;
        this.layout = layout;
        this.output = output;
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
        nextColumn();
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
        output.drainIfFull();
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

    private Column nextColumn() {
        if (ended || next == columns.size()) {
            throw new IllegalStateException(
                    ended ? "The table has ended" : "The row already has its " + next + " cells");
        }
        return columns.get(next);
    }

    private void expect(boolean number) {
        Column column = nextColumn();
        if (column.isNumber() != number) {
            throw new IllegalStateException("The column " + column + " holds " + (number ? "text" : "numbers"));
        }
    }
}
