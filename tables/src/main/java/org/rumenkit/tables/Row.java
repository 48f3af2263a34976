package org.rumenkit.tables;

import java.time.LocalDate;
import org.rumenkit.tables.internal.cells.CellText;
import org.rumenkit.tables.internal.checking.Findings;
import org.rumenkit.tables.internal.checking.Header;
import org.rumenkit.tables.internal.checking.NumberReader;
import org.rumenkit.tables.internal.columns.ColumnSpec;
import org.rumenkit.tables.internal.parsing.RawLine;

/** One row of a table, already checked against the declared columns. It stays valid after the reader has moved on. */
public final class Row {
    private final Header header;
    private final Findings findings;
    private final RawLine line;
    private final double[] numbers;
    private boolean faulty;

    Row(Header header, Findings findings, RawLine line, NumberReader reader) {
        this.header = header;
        this.findings = findings;
        this.line = line;
        faulty = !header.isComplete();
        numbers = new double[header.columns().size()];
        for (int slot = 0; slot < numbers.length; slot++) {
            ColumnSpec column = header.columns().get(slot);
            String cell = line.cells()[header.position(slot)];
            numbers[slot] = Double.NaN;
            String error = CellText.error(cell);
            if (error != null) {
                fault(column.name(), "The cell holds " + error);
            } else if (column.isMissing(cell)) {
                if (column.isRequired()) {
                    fault(column.name(), "The value is missing. Enter " + column.expectation() + ".");
                }
            } else if (column.isNumber()) {
                numbers[slot] = reader.read(line, slot);
                faulty |= Double.isNaN(numbers[slot]);
            }
        }
    }

    /** The row number that a spreadsheet shows. */
    public int rowNumber() {
        return line.row();
    }

    /** Whether the cell is filled. A cell with a fault is filled, so that it is not reported as missing too. */
    public boolean has(Column column) {
        int slot = slot(column);
        return slot != Header.ABSENT && !column.spec().isMissing(line.cells()[header.position(slot)]);
    }

    /** The cell's text without spaces around it and with accents composed (NFC), or an empty string when it is missing. */
    public String text(Column column) {
        String cell = cell(column);
        return CellText.isMissing(cell) ? "" : CellText.composed(CellText.unprotect(cell));
    }

    /** The cell's number, or NaN when it is missing or has a fault. */
    public double number(Column column) {
        if (!column.isNumber()) {
            throw new IllegalArgumentException("The column " + column + " holds text");
        }
        int slot = slot(column);
        return slot == Header.ABSENT ? Double.NaN : numbers[slot];
    }

    /** The cell's number, or {@code fallback} when it is missing or has a fault. */
    public double number(Column column, double fallback) {
        double value = number(column);
        return Double.isNaN(value) ? fallback : value;
    }

    /**
     * The day from which a date counts that stands here as a spreadsheet's serial number: 1 January 1904 in a workbook
     * with that date system, and otherwise 30 December 1899.
     */
    public LocalDate serialZero() {
        return line.dates().zero();
    }

    /** Whether a fault was found in this row or added through it. */
    public boolean hasFaults() {
        return faulty;
    }

    /** Adds a fault of one cell. Say what is wrong and how to fix it. */
    public void fault(Column column, String message) {
        fault(column.name(), message);
    }

    /** Adds a fault of the row as a whole. */
    public void fault(String message) {
        fault("", message);
    }

    /** Warns of one cell, with its file, row and column. The row is still read. */
    public void warn(Column column, String message) {
        findings.warn(line.row(), column.name(), message);
    }

    private void fault(String column, String message) {
        faulty = true;
        findings.fault(line.row(), column, message);
    }

    private int slot(Column column) {
        return header.slot(column.spec(), column.serial());
    }

    private String cell(Column column) {
        int slot = slot(column);
        return slot == Header.ABSENT ? "" : line.cells()[header.position(slot)];
    }
}
