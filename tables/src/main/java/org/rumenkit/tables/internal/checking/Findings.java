package org.rumenkit.tables.internal.checking;

/** Takes what is found in one file. The row is 0, and the column's name empty, where no single one is concerned. */
public interface Findings {
    void fault(int row, String column, String message);

    default void fault(int row, String message) {
        fault(row, "", message);
    }

    void warn(int row, String column, String message);

    default void warn(int row, String message) {
        warn(row, "", message);
    }

    default void warn(String message) {
        warn(0, message);
    }
}
