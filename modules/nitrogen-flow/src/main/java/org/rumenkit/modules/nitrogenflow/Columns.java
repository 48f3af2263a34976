package org.rumenkit.modules.nitrogenflow;

import java.util.Locale;
import org.rumenkit.inventory.DataRow;
import org.rumenkit.inventory.DataTable;
import org.rumenkit.inventory.Figure;
import org.rumenkit.tables.Column;

/** The columns, and the way of looking up a factor, that several tables share. */
final class Columns {
    static final String KG_N = "kg N";
    static final Column CATEGORY = Column.text("category").required();
    static final Column MANURE = Column.text("manure").required();
    static final Column PERIOD = Column.text("period").required();
    static final Column SHARE = percentage("share", "%").usually(0.01, 100).share();

    private Columns() {}

    static Column percentage(String name, String unit) {
        return Column.number(name).between(0, 100).unit(unit);
    }

    /** A table with nothing for the year gives a missing figure; a gap in a year that it covers is refused. */
    static Figure factor(DataTable table, Column column, String... keys) {
        return table.isEmpty() ? table.lacks("rows") : table.get(keys).require(column);
    }

    static String lowerCase(DataRow row, Column column) {
        return row.text(column).toLowerCase(Locale.ROOT);
    }

    static Figure rest(Figure percentage) {
        return Figure.number(100).minus(percentage);
    }

    /** Whether both are known and the first is the larger by more than the error of arithmetic. */
    static boolean exceeds(Figure figure, Figure limit) {
        return !figure.isMissing() && !limit.isMissing() && figure.value() > limit.value() * (1 + 1e-12);
    }
}
