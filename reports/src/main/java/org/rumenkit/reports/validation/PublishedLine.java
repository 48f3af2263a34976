package org.rumenkit.reports.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.rumenkit.reports.internal.parts.PublishedTables;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;

/**
 * One line of a published table, in one year.
 *
 * @param unit kg in the unit that the table prints
 * @param kilograms the printed figure
 * @param rounding kg, half of its last digit
 * @param tolerance % by which a total may be off; NaN for a line that is no check
 * @param cause why ours is known to miss it; empty if it is not
 */
record PublishedLine(
        int year,
        String table,
        String name,
        Kind kind,
        Coverage coverage,
        double unit,
        double kilograms,
        double rounding,
        double tolerance,
        String cause) {
    /** The years for which Van Bruggen et al. (2014) give every input. */
    static final List<Integer> YEARS = List.of(2011, 2012);

    /** Only details may be summed. */
    enum Kind {
        DETAIL,
        SUBTOTAL,
        TOTAL,
        /** The totals of several tables, which we add. */
        SUM,
        /** No emission, but the nitrogen that one dairy cow excretes. */
        EXCRETION
    }

    static final Column TABLE = Column.text("table").required();
    static final Column SUBSTANCE = Column.text("substance").required();
    static final Column LINE = Column.text("line").required();
    static final Column KIND = Column.text("kind").required();
    static final Column UNIT = Column.number("unit_kg").required();
    private static final Column ROUNDING = Column.number("rounding").required();
    private static final Column TOLERANCE = Column.number("tolerance_pct");
    private static final Column SECTORS = Column.text("sectors");
    private static final Column STAGES = Column.text("stages");
    private static final Column SOURCES = Column.text("sources");
    private static final Column EXCLUDED = Column.text("except");
    private static final Column DETAILS = Column.text("details");
    private static final Column REGIONS = Column.text("regions");
    private static final Column CAUSE_YEARS = Column.text("years").required();
    private static final Column CAUSE = Column.text("cause").required();

    /** Returns the bundled lines, year by year in the order of the report. */
    static List<PublishedLine> load() {
        Map<List<String>, String> causes = causes();
        List<Column> figures = YEARS.stream()
                .map(year -> Column.number("published_" + year).required())
                .toList();
        List<Column> columns = new ArrayList<>(List.of(
                TABLE, SUBSTANCE, LINE, KIND, UNIT, ROUNDING, TOLERANCE, SECTORS, STAGES, SOURCES, EXCLUDED, DETAILS,
                REGIONS));
        columns.addAll(figures);
        List<Row> rows = PublishedTables.rows("inventory-lines.csv", columns).toList();
        List<PublishedLine> lines = new ArrayList<>();
        for (int i = 0; i < YEARS.size(); i++) {
            for (Row row : rows) {
                String cause = causes.remove(key(YEARS.get(i).toString(), row));
                lines.add(of(row, YEARS.get(i), row.number(figures.get(i)), cause == null ? "" : cause));
            }
        }
        if (!causes.isEmpty()) {
            throw new IllegalStateException("inventory-causes.csv names lines that do not exist: " + causes.keySet());
        }
        return lines;
    }

    String substance() {
        return coverage.substance();
    }

    private static PublishedLine of(Row row, int year, double printed, String cause) {
        double unit = row.number(UNIT);
        return new PublishedLine(
                year,
                row.text(TABLE),
                row.text(LINE),
                Kind.valueOf(row.text(KIND).toUpperCase(Locale.ROOT)),
                new Coverage(
                        row.text(SUBSTANCE),
                        list(row, SECTORS),
                        list(row, STAGES),
                        list(row, SOURCES),
                        list(row, EXCLUDED),
                        list(row, DETAILS),
                        list(row, REGIONS)),
                unit,
                printed * unit,
                row.number(ROUNDING) * unit,
                row.number(TOLERANCE),
                cause);
    }

    private static Map<List<String>, String> causes() {
        Map<List<String>, String> causes = new HashMap<>();
        for (Row row : PublishedTables.rows("inventory-causes.csv", List.of(CAUSE_YEARS, TABLE, SUBSTANCE, LINE, CAUSE))
                .toList()) {
            list(row, CAUSE_YEARS)
                    .forEach(year -> causes.merge(key(year, row), row.text(CAUSE), (a, b) -> a + " " + b));
        }
        return causes;
    }

    private static List<String> key(String year, Row row) {
        return List.of(year, row.text(TABLE), row.text(SUBSTANCE), row.text(LINE));
    }

    static List<String> list(Row row, Column column) {
        return row.has(column) ? List.of(row.text(column).split("\\s*\\|\\s*", -1)) : List.of();
    }
}
