package org.rumenkit.inventory;

import java.util.List;

/**
 * What a user changed in a table, and a run did not use or used in part.
 *
 * @param table the table's name, with {@code .csv}
 * @param finding a sentence that names the file and the rows
 * @param remedy a sentence that says what would use them
 * @param otherYears the years of the rows, if that is why they were not used; otherwise empty
 */
public record UnusedEdit(String table, String finding, String remedy, List<Integer> otherYears) {
    /** Copies the list. */
    public UnusedEdit {
        otherYears = List.copyOf(otherYears);
    }

    /** Returns the finding and the remedy. */
    public String message() {
        return finding + " " + remedy;
    }
}
