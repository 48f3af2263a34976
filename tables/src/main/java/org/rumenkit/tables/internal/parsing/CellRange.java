package org.rumenkit.tables.internal.parsing;

/** A block of cells, with both ends included. Rows count from 1, as a spreadsheet shows them, and positions from 0. */
record CellRange(int top, int left, int bottom, int right) {
    private static final int MOST_LETTERS = 3;

    /** Reads a reference such as {@code D2:D4} or {@code D2}. */
    static CellRange of(String reference) {
        String plain = reference.replace("$", "");
        int colon = plain.indexOf(':');
        String first = colon < 0 ? plain : plain.substring(0, colon);
        String last = plain.substring(colon + 1);
        return new CellRange(row(first, 1), Math.max(0, position(first)), row(last, Integer.MAX_VALUE), position(last));
    }

    /** The position of the column in a reference such as {@code D2}, or -1 if it names none. */
    static int position(String cell) {
        int number = 0;
        for (int i = 0, count = letters(cell); i < count; i++) {
            number = 26 * number + Character.toUpperCase(cell.charAt(i)) - 'A' + 1;
        }
        return number - 1;
    }

    private static int row(String cell, int fallback) {
        int start = letters(cell);
        return start == cell.length() ? fallback : Integer.parseInt(cell.substring(start));
    }

    private static int letters(String cell) {
        int count = 0;
        while (count < Math.min(cell.length(), MOST_LETTERS) && cell.charAt(count) >= 'A') {
            count++;
        }
        return count;
    }

    boolean contains(int row, int position) {
        return row >= top && row <= bottom && position >= left && position <= right;
    }
}
