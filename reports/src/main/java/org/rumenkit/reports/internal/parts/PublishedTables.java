package org.rumenkit.reports.internal.parts;

import java.util.List;
import java.util.stream.Stream;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableReader;
import org.rumenkit.tables.TableSource;

/** The tables of validation-data, which the build puts into the jar. */
public final class PublishedTables {
    private PublishedTables() {}

    public static TableSource source(String file) {
        return TableSource.resource(PublishedTables.class, "/validation-data/" + file);
    }

    /** Returns the rows of a table. Its other columns are for people. */
    public static Stream<Row> rows(String file, List<Column> columns) {
        return TableReader.readAll(source(file), columns, otherColumns -> {}, row -> row).stream();
    }
}
