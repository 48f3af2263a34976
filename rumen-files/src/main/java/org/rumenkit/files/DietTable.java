package org.rumenkit.files;

import java.util.List;
import java.util.Map;
import org.rumenkit.diet.Diet;
import org.rumenkit.tables.Column;

/** The diets of a table, in the order in which they first appear, and any further values that it gives for each. */
final class DietTable {
    private final List<Diet> diets;
    private final int[] firstRows;
    private final List<Column> extras;
    private final List<DietValues> values;

    DietTable(
            List<Diet> diets,
            Map<Diet, EnergyNeed> needs,
            int[] firstRows,
            List<Column> extras,
            List<DietValues> values) {
        this.diets = needs.isEmpty() ? diets : new EstimatedDiets(diets, needs);
        this.firstRows = firstRows;
        this.extras = List.copyOf(extras);
        this.values = values;
    }

    /** Returns the diets, at least one. */
    List<Diet> diets() {
        return diets;
    }

    /** Returns the row at which the diet with this index starts, for a message. */
    int firstRow(int diet) {
        return firstRows[diet];
    }

    /** Returns the further columns that the file has, in its order. */
    List<Column> extras() {
        return extras;
    }

    /** Returns a diet's number in a further column; NaN if the cell is blank or the file lacks the column. */
    double number(int diet, String column) {
        int place = place(column);
        return place < 0 ? Double.NaN : values.get(diet).number(place);
    }

    /** Returns a diet's text in a further column; empty if the cell is blank or the file lacks the column. */
    String text(int diet, String column) {
        int place = place(column);
        return place < 0 ? "" : values.get(diet).text(place);
    }

    private int place(String column) {
        for (int i = 0; i < extras.size(); i++) {
            if (extras.get(i).name().equals(column)) {
                return MilkCells.COLUMNS.size() + i;
            }
        }
        return -1;
    }
}
