package org.rumenkit.tables.internal.columns;

import java.util.List;
import org.rumenkit.tables.internal.cells.CellText;
import org.rumenkit.tables.internal.cells.NumberText;
import org.rumenkit.tables.messages.Words;

/**
 * What was declared of a column. Two declarations are two columns however alike they are, so compare by identity.
 *
 * @param decimals those shown to people, or a negative number when none were declared
 */
public record ColumnSpec(
        String name,
        boolean isNumber,
        boolean isRequired,
        List<String> aliases,
        String unit,
        Bounds bounds,
        int decimals) {
    ColumnSpec named(String heading) {
        return new ColumnSpec(heading, isNumber, false, List.of(), unit, bounds, decimals);
    }

    public String heading() {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    public boolean isMissing(String cell) {
        return CellText.isMissing(cell) || (bounds.logged() && cell.equalsIgnoreCase("NaN"));
    }

    /** A value as people are shown it. */
    public String rounded(double value) {
        return decimals < 0 ? NumberText.format(value) : Words.fixed(value, decimals);
    }

    /** What a cell should hold, worded to follow "Enter". */
    public String expectation() {
        return isNumber ? bounds.inWords() + (unit.isEmpty() ? "" : " (" + unit + ")") : "a value";
    }

    @Override
    public String toString() {
        return name;
    }
}
