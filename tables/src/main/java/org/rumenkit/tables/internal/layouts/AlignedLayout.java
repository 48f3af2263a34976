package org.rumenkit.tables.internal.layouts;

import java.util.ArrayList;
import java.util.List;
import org.rumenkit.tables.internal.columns.ColumnSpec;
import org.rumenkit.tables.messages.Words;

/** Columns for people: text to the left, numbers to the right. Rows are held a block at a time to find the widths. */
public final class AlignedLayout implements Layout {

    private static final int BLOCK = 1_000;
    /** One long note must not push every other row off the screen. */
    private static final int WIDEST = 60;

    private final List<ColumnSpec> columns;
    private final Utf8Buffer out;
    private final int[] widths;
    private final List<String[]> held = new ArrayList<>();
    private String[] row;

    public AlignedLayout(List<ColumnSpec> columns, Utf8Buffer out) {
        this.columns = columns;
        this.out = out;
        widths = new int[columns.size()];
        row = new String[widths.length];
        for (int i = 0; i < widths.length; i++) {
            text(i, columns.get(i).name());
        }
        endRow();
    }

    @Override
    public void text(int column, String value) {
        put(column, Words.oneLine(value));
    }

    @Override
    public void number(int column, double value) {
        put(column, columns.get(column).rounded(value));
    }

    @Override
    public void missing(int column) {
        put(column, Words.ABSENT);
    }

    private void put(int column, String cell) {
        row[column] = cell;
        widths[column] = Math.max(widths[column], Math.min(WIDEST, cell.length()));
    }

    @Override
    public void endRow() {
        held.add(row);
        row = new String[widths.length];
        if (held.size() == BLOCK) {
            writeHeld();
        }
    }

    @Override
    public void endTable() {
        writeHeld();
    }

    private void writeHeld() {
        for (String[] cells : held) {
            for (int i = 0; i < cells.length; i++) {
                String padding = " ".repeat(Math.max(0, widths[i] - cells[i].length()));
                boolean last = i == cells.length - 1;
                if (columns.get(i).isNumber()) {
                    out.append(padding).append(cells[i]);
                } else {
                    out.append(cells[i]).append(last ? "" : padding);
                }
                out.append(last ? "\n" : "  ");
            }
        }
        held.clear();
    }
}
