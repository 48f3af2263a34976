package org.rumenkit.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Collects the faults of one file, so that the user sees them all at once. Not thread safe. */
public final class Faults {
    private static final int KEPT = 1_000;

    private final String file;
    private final List<Fault> kept = new ArrayList<>();
    private long count;

    Faults(String file) {
        this.file = file;
    }

    /** Adds a fault of the file as a whole. Every message should say what is wrong and how to fix it. */
    public void add(String message) {
        add(0, message);
    }

    /** Adds a fault of a row, numbered as by {@link Row#rowNumber()}. */
    public void add(int row, String message) {
        add(row, "", message);
    }

    /** Adds a fault of a cell, or of the whole column when {@code row} is 0. */
    public void add(int row, Column column, String message) {
        add(row, column.name(), message);
    }

    /** Adds again a fault that was {@linkplain #withdraw withdrawn}. */
    public void add(Fault fault) {
        add(fault.row(), fault.column(), fault.message());
    }

    void add(int row, String column, String message) {
        count++;
        if (kept.size() < KEPT) {
            kept.add(new Fault(file, row, column, message));
        }
    }

    /** Adds the failure that ended the reading, which is kept however many faults came before. */
    void addLast(IOException cause) {
        count++;
        kept.add(Fault.ofReading(file, cause));
    }

    /** Takes back and returns the faults of a row that has just been read, if the table can do without that row. */
    public List<Fault> withdraw(int row) {
        List<Fault> own = kept.stream().filter(fault -> fault.row() == row).toList();
        kept.removeAll(own);
        count -= own.size();
        return own;
    }

    /** Whether nothing is wrong so far. */
    public boolean isEmpty() {
        return count == 0;
    }

    /** Throws a {@link TableException} with every fault so far, if there is one. */
    public void throwIfAny() {
        if (count > 0) {
            throw toException();
        }
    }

    TableException toException() {
        kept.sort(Comparator.comparingInt(Fault::row));
        return new TableException(kept, count);
    }

    String file() {
        return file;
    }
}
