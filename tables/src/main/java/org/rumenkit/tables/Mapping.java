package org.rumenkit.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.rumenkit.tables.internal.columns.HeadingMap;
import org.rumenkit.tables.internal.columns.HeadingMap.Entry;

/**
 * Says what the headings, units and cells of another layout mean, so that such a file is read as it is. It holds for a
 * table that has all its headings.
 *
 * <pre>
 * heading,column,unit,cell,value
 * Sample,feed,,,
 * Prot,cp_g_kg,% DM,,
 * Class,roughage_pct,,Forage,100
 * Class,roughage_pct,,Grain,0
 * </pre>
 */
public final class Mapping {
    private static final Column HEADING = Column.text("heading").aliases("kop").required();
    private static final Column COLUMN = Column.text("column").aliases("kolom");
    private static final Column UNIT = Column.text("unit");
    private static final Column CELL = Column.text("cell").aliases("cel");
    private static final Column VALUE = Column.text("value");
    private static final Column NOTE = Column.text("note");

    private final HeadingMap map;

    private Mapping(HeadingMap map) {
        this.map = map;
    }

    /**
     * Reads a mapping. A heading without a column is not read, and a cell without a value is missing.
     *
     * @throws TableException with all its faults
     */
    public static Mapping read(TableSource source, Consumer<String> warnings) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        List<String> notes = new ArrayList<>();
        List<Column> columns = List.of(HEADING, COLUMN, UNIT, CELL, VALUE, NOTE);
        try (TableReader table = TableReader.open(source.keepingTotals(), columns, warnings)) {
            for (Row row : table) {
                if (!row.hasFaults()) {
                    add(row, entries);
                }
                if (row.has(NOTE)) {
                    notes.add(row.text(NOTE));
                }
            }
            if (!table.has(COLUMN)) {
                table.faults()
                        .add(
                                table.headerRow(),
                                COLUMN,
                                "This column is missing. Add it, with our name for each heading.");
            } else if (entries.isEmpty() && table.faults().isEmpty()) {
                table.faults().add("The mapping has no rows. Add a row for each heading.");
            }
        }
        return new Mapping(new HeadingMap(source.name(), List.copyOf(entries.values()), notes));
    }

    private static void add(Row row, Map<String, Entry> entries) {
        Entry entry = entries.computeIfAbsent(
                HeadingMap.key(row.text(HEADING)),
                first -> new Entry(
                        row.rowNumber(), row.text(HEADING), row.text(COLUMN), row.text(UNIT), new HashMap<>()));
        if ((row.has(COLUMN) && !entry.column().equals(row.text(COLUMN)))
                || (row.has(UNIT) && !entry.unit().equals(row.text(UNIT)))) {
            row.fault(HEADING, "Row " + entry.row() + " gives this heading another column or unit. Keep one.");
        } else if (row.has(CELL)) {
            if (entry.cells().put(row.text(CELL).toLowerCase(Locale.ROOT), row.text(VALUE)) != null) {
                row.fault(CELL, "An earlier row gives this cell too. Keep one.");
            }
        } else if (row.has(VALUE)) {
            row.fault(CELL, "A value needs the cell that it stands for. Enter that cell's text.");
        }
    }

    /** The name of its file. */
    public String name() {
        return map.name();
    }

    /** Whether a table has been read with it. */
    public boolean wasUsed() {
        return map.wasUsed();
    }

    HeadingMap map() {
        return map;
    }
}
