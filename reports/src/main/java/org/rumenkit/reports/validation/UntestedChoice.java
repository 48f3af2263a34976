package org.rumenkit.reports.validation;

import java.util.ArrayList;
import java.util.List;
import org.rumenkit.reports.internal.parts.PublishedTables;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;

/**
 * A choice that was read from the published figures, and one total of one year that it moves.
 *
 * @param otherwise the reading that was not taken
 * @param change of our total under that reading, in the unit that its table prints, as recorded for the bundled data
 */
record UntestedChoice(String name, String otherwise, int year, String substance, String total, double change) {
    private static final Column CHOICE = Column.text("choice").required();
    private static final Column OTHERWISE = Column.text("otherwise").required();

    static List<UntestedChoice> load() {
        List<UntestedChoice> choices = new ArrayList<>();
        for (int year : PublishedLine.YEARS) {
            Column change = Column.number("change_" + year).required();
            List<Column> columns = List.of(CHOICE, OTHERWISE, PublishedLine.SUBSTANCE, PublishedLine.LINE, change);
            for (Row row :
                    PublishedTables.rows("inventory-choices.csv", columns).toList()) {
                choices.add(new UntestedChoice(
                        row.text(CHOICE),
                        row.text(OTHERWISE),
                        year,
                        row.text(PublishedLine.SUBSTANCE),
                        row.text(PublishedLine.LINE),
                        row.number(change)));
            }
        }
        return choices;
    }

    boolean moves(PublishedLine line) {
        return line.year() == year
                && line.substance().equals(substance)
                && line.name().equals(total);
    }
}
