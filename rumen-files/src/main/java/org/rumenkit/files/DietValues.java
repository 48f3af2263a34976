package org.rumenkit.files;

import java.util.Arrays;
import java.util.List;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.messages.Words;

/** The cells that describe a diet as a whole, such as its milk. They may stand on any of its rows, and must agree. */
final class DietValues {
    private static final String[] NO_TEXTS = {};

    private final double[] numbers;
    private final int[] rows;
    private String[] texts = NO_TEXTS;

    DietValues(int columns) {
        numbers = new double[columns];
        rows = new int[columns];
        Arrays.fill(numbers, Double.NaN);
    }

    void add(Row row, List<Column> columns) {
        for (int i = 0; i < numbers.length; i++) {
            Column column = columns.get(i);
            if (!row.has(column) || (column.isNumber() && Double.isNaN(row.number(column)))) {
                continue;
            }
            if (rows[i] == 0) {
                keep(i, row, column);
            } else if (column.isNumber()
                    ? row.number(column) != numbers[i]
                    : !row.text(column).equals(texts[i])) {
                String earlier = column.isNumber() ? Words.number(numbers[i]) : Words.quote(texts[i]);
                row.fault(
                        column,
                        "Row " + rows[i] + " gives " + earlier + " for the same diet, and this row "
                                + Words.quote(row.text(column)) + ". Give it once, or the same on every row.");
            }
        }
    }

    private void keep(int index, Row row, Column column) {
        rows[index] = row.rowNumber();
        if (column.isNumber()) {
            numbers[index] = row.number(column);
            return;
        }
        if (texts.length == 0) {
            texts = new String[numbers.length];
            Arrays.fill(texts, "");
        }
        texts[index] = row.text(column);
    }

    /** Returns whether no row gives any value. */
    boolean isEmpty() {
        for (int row : rows) {
            if (row != 0) {
                return false;
            }
        }
        return true;
    }

    /** Returns NaN for a value that no row gives. */
    double number(int index) {
        return numbers[index];
    }

    String text(int index) {
        return texts.length == 0 ? "" : texts[index];
    }

    /** Returns the first row that gives a value, or 0. */
    int row(int index) {
        return rows[index];
    }
}
