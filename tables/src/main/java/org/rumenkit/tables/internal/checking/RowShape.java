package org.rumenkit.tables.internal.checking;

import java.util.BitSet;
import org.rumenkit.tables.internal.cells.CellText;
import org.rumenkit.tables.internal.parsing.RawLine;

/** Checks that the cells of each line stand under the header, so that no value is read from its neighbour's column. */
final class RowShape {
    private final String[] headings;
    private final int named;
    private final Findings findings;
    private final BitSet unnamed = new BitSet();
    private int widest;
    private int firstWidth;
    private int firstRow;
    private boolean commentNoted;

    RowShape(Header header, Findings findings) {
        this.headings = header.headings();
        this.named = CellText.filledWidth(headings);
        widest = headings.length;
        this.findings = findings;
        for (int i = 0; i < headings.length; i++) {
            unnamed.set(i, headings[i].isEmpty());
        }
    }

    /** Whether the line is a row of data. If it is not, and is no comment, a fault has been added. */
    boolean accepts(RawLine line) {
        String[] cells = line.cells();
        if (line.comment()) {
            String error = CellText.error(cells[0]);
            if (error != null) {
                findings.fault(line.row(), "The row starts with " + error);
            } else if (!commentNoted
                    && named > 1
                    && cells.length == headings.length
                    && CellText.filledCount(cells) > 1) {
                commentNoted = true;
                findings.warn(
                        line.row(),
                        "Skipped as a comment, like any later row that starts with #. If it is data, remove the #.");
            }
            return false;
        }
        if (line.stored() != null) {
            for (int i = widest; i < cells.length; i++) {
                unnamed.set(i);
            }
            widest = Math.max(widest, cells.length);
        } else if (!linesUp(line)) {
            return false;
        }
        for (int i = unnamed.nextSetBit(0); i >= 0 && i < cells.length; i = unnamed.nextSetBit(i + 1)) {
            if (!cells[i].isEmpty()) {
                unnamed.clear(i);
                findings.warn(
                        line.row(), "Ignored column " + CellText.letters(i) + ", which has values but no heading.");
            }
        }
        return true;
    }

    private boolean linesUp(RawLine line) {
        String[] cells = line.cells();
        if (cells.length < named) {
            return refuse(
                    line,
                    named
                            + " are in the header. Add the missing cells, even if empty, or start the line with # if it is a note.");
        }
        if (CellText.filledWidth(cells) > headings.length) {
            return refuse(
                    line,
                    headings.length
                            + " are in the header. Remove the extra cells, or put quotes around a value that holds the separator.");
        }
        // A separator after every row is harmless. After only some, it is the sign of a split cell.
        int width = Math.max(cells.length, headings.length);
        if (firstRow == 0) {
            firstRow = line.row();
            firstWidth = width;
        } else if (width != firstWidth) {
            return refuse(line, firstWidth + " are in row " + firstRow + ". Give both as many cells as the header.");
        }
        return true;
    }

    private boolean refuse(RawLine line, String rest) {
        int count = line.cells().length;
        findings.fault(line.row(), "The row has " + count + (count == 1 ? " cell, but " : " cells, but ") + rest);
        return false;
    }
}
