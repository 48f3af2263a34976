package org.rumenkit.tables.internal.files;

import java.io.IOException;

/**
 * A fault past which a file cannot be read or written, worded for the user. It is an IOException so that it passes
 * through the CSV parser.
 */
public final class RefusedFileException extends IOException {
    private static final long serialVersionUID = 1L;

    private final int row;
    private final String column;

    public RefusedFileException(String message) {
        this(0, "", message);
    }

    public RefusedFileException(int row, String column, String message) {
        super(message);
        this.row = row;
        this.column = column;
    }

    /** The row at fault, or 0. */
    public int row() {
        return row;
    }

    /** The letters of the column at fault, or an empty string. */
    public String column() {
        return column;
    }
}
