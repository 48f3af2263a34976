package org.rumenkit.factors;

import java.util.Locale;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.messages.Words;

/** What joins the rows of the tables. Letter case does not tell regions apart. */
record RegionYear(int year, String region) {
    static final Column YEAR = Column.number("year").between(1900, 2200).whole();
    static final Column REGION = Column.text("region");
    static final Column SOURCE = Column.text("source");
    static final Column NOTE = Column.text("note");

    RegionYear {
        region = region.toUpperCase(Locale.ROOT);
    }

    static RegionYear of(Row row) {
        return new RegionYear((int) row.number(YEAR), row.text(REGION));
    }

    @Override
    public String toString() {
        return year + " " + Words.shorten(region, 60);
    }
}
