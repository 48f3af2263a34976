package org.rumenkit.inventory;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.rumenkit.tables.Fault;

/**
 * A table as it was read, with the rows of every year.
 *
 * @param file its name in messages
 * @param overridden whether it is the user's
 * @param notes what the reader had to say
 * @param slips the values that are far from the bundled ones
 */
record TableRows(String file, boolean overridden, List<DataRow> rows, List<String> notes, List<Fault> slips) {
    /** Returns the rows that hold for a year: its own, and those without a year that have other keys. */
    List<DataRow> of(int year) {
        Map<List<String>, DataRow> chosen = new LinkedHashMap<>();
        for (DataRow row : rows) {
            if (row.year == year) {
                chosen.put(row.key, row);
            } else if (row.year == DataRow.ANY_YEAR) {
                chosen.putIfAbsent(row.key, row);
            }
        }
        return new ArrayList<>(chosen.values());
    }

    boolean has(int year) {
        return rows.stream().anyMatch(row -> row.year == year);
    }

    void tell(Consumer<String> listener) {
        notes.forEach(listener);
        slips.forEach(slip -> listener.accept(slip.toString()));
    }

    TableRows with(List<DataRow> others) {
        return new TableRows(file, overridden, others, notes, slips);
    }
}
