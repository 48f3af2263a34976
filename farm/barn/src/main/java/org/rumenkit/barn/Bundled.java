package org.rumenkit.barn;

import java.util.List;
import java.util.function.Predicate;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableReader;
import org.rumenkit.tables.TableSource;

/** The tables that come with the program. */
final class Bundled {
    private static final Column NAME = Column.text("name").required();
    private static final Column VALUE = Column.number("value").required();
    private static final List<Row> CONSTANTS = rows("barn/barn-constants.csv", NAME, VALUE);

    private Bundled() {}

    /** Returns a value of barn-constants.csv, where its unit and source are. */
    static double constant(String name) {
        return only(CONSTANTS, row -> row.text(NAME).equals(name)).number(VALUE);
    }

    /** Returns the rows of a table, named by its path below {@code org/rumenkit}. */
    static List<Row> rows(String path, Column... columns) {
        TableSource source = TableSource.resource(Bundled.class, "/org/rumenkit/" + path);
        return TableReader.readAll(source, List.of(columns), unusedColumns -> {}, row -> row);
    }

    /** Returns the one row that passes a test. */
    static Row only(List<Row> rows, Predicate<Row> test) {
        List<Row> found = rows.stream().filter(test).toList();
        if (found.size() != 1) {
            throw new IllegalStateException("A bundled table has " + found.size() + " rows where one is expected");
        }
        return found.get(0);
    }
}
