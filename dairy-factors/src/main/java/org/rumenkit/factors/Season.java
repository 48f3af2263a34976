package org.rumenkit.factors;

import java.util.Locale;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.messages.Words;

/** The part of the year that an intake or an analysis is of. */
enum Season {
    WHOLE_YEAR,
    HOUSING,
    GRAZING;

    static final Column COLUMN = Column.text("season");

    /** Returns a row's season, and adds a fault for an unknown one. */
    static Season of(Row row) {
        return switch (row.text(COLUMN).toLowerCase(Locale.ROOT)) {
            case "", "year" -> WHOLE_YEAR;
            case "housing", "stal" -> HOUSING;
            case "grazing", "weide" -> GRAZING;
            default -> {
                row.fault(
                        COLUMN,
                        Words.quote(row.text(COLUMN))
                                + " is not a season. Enter housing or grazing, or leave it blank for the whole year.");
                yield WHOLE_YEAR;
            }
        };
    }
}
