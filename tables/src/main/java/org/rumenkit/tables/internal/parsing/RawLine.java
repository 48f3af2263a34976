package org.rumenkit.tables.internal.parsing;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * One row of a sheet as text, whatever kind of file it came from.
 *
 * @param row the number that a spreadsheet shows
 * @param cells the cells, without spaces around them
 * @param comment whether the row is marked as a comment
 * @param stored for a workbook, the cells that hold a real number, which is written here with a decimal point
 * @param copied the cells that repeat a merged cell from a row above, if there are any
 * @param dates how a number is to be read as a date
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and made once for each of millions of rows.
public record RawLine(
        int row,
        String[] cells,
        boolean comment,
        @Nullable BitSet stored,
        @Nullable BitSet copied,
        DateSystem dates) {
    public RawLine(int row, String[] cells, boolean comment) {
        this(row, cells, comment, null, null, DateSystem.FROM_1900);
    }

    static RawLine ofSheet(int row, String[] cells, BitSet stored, @Nullable BitSet copied, DateSystem dates) {
        String first = cells.length == 0 ? "" : cells[0];
        boolean comment = first.startsWith("#") && !(first.length() > 1 && Character.isDigit(first.charAt(1)));
        return new RawLine(row, cells, comment, stored, copied, dates);
    }

    public String cell(int position) {
        return position < cells.length ? cells[position] : "";
    }

    public boolean isStored(int position) {
        return stored != null && stored.get(position);
    }

    /** Whether the cell is part of a merged cell that starts in a row above. */
    public boolean isCopied(int position) {
        return copied != null && copied.get(position);
    }

    /** A workbook leaves out the empty cells at the end of a row, and its cells cannot slip out of their columns. */
    public RawLine fitted(int width) {
        if (stored == null || cells.length >= width) {
            return this;
        }
        String[] all = Arrays.copyOf(cells, width);
        Arrays.fill(all, cells.length, width, "");
        return new RawLine(row, all, comment, stored, copied, dates);
    }
}
