package org.rumenkit.tables;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import org.rumenkit.tables.internal.files.FileFailures;
import org.rumenkit.tables.internal.files.RefusedFileException;

/**
 * One thing that is wrong with a file.
 *
 * @param file the file as the user named it
 * @param row the row number that a spreadsheet shows, or 0 when no single row is at fault
 * @param column the column's name, or an empty string when no single column is at fault
 * @param message what is wrong and how to fix it
 */
public record Fault(String file, int row, String column, String message) {
    /** One line, such as {@code diets.csv, row 3, column cp_g_kg: ...}. */
    @Override
    public String toString() {
        return file + (row > 0 ? ", row " + row : "") + (column.isEmpty() ? "" : ", column " + column) + ": " + message;
    }

    /** Words any failure to read for the user. */
    static Fault ofReading(String file, IOException cause) {
        String reason = FileFailures.reason(cause);
        if (cause instanceof RefusedFileException known) {
            return new Fault(file, known.row(), known.column(), reason);
        }
        String message = cause instanceof NoSuchFileException
                ? "There is no such file. Check its name and folder."
                : "The file cannot be read (" + reason + "). Check that you may open it and that no program locks it.";
        return new Fault(file, 0, "", message);
    }
}
