package org.rumenkit.tables.internal.checking;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.rumenkit.tables.internal.cells.NumberText;
import org.rumenkit.tables.internal.columns.ColumnSpec;

/** Gathers the values that are possible but not plausible, most often through another scale, for one warning a column. */
final class UnusualValues {

    private record First(int row, double value, int others) {}

    private final List<ColumnSpec> columns;
    private final Map<Integer, First> bySlot = new TreeMap<>();

    UnusualValues(List<ColumnSpec> columns) {
        this.columns = columns;
    }

    void check(int slot, int row, double value) {
        if (!columns.get(slot).bounds().expects(value)) {
            bySlot.merge(
                    slot,
                    new First(row, value, 0),
                    (first, next) -> new First(first.row, first.value, first.others + 1));
        }
    }

    void report(Findings findings) {
        bySlot.forEach((slot, first) -> {
            ColumnSpec column = columns.get(slot);
            String unit = column.unit().isEmpty() ? "" : " " + column.unit();
            String others = first.others == 0
                    ? ""
                    : first.others == 1 ? ", as is 1 later value" : ", as are " + first.others + " later values";
            findings.warn(
                    first.row,
                    column.name(),
                    NumberText.format(first.value) + unit + " is unusual" + others + ": expected a number"
                            + column.bounds().usual().inWords()
                            + ". If the column is in another unit, put that unit in its heading.");
        });
    }
}
