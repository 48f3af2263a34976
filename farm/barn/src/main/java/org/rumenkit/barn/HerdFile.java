package org.rumenkit.barn;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rumenkit.diet.Diet;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableReader;
import org.rumenkit.tables.TableSource;

/** Reads a barn's herd through time. */
final class HerdFile {
    private record Entry(int row, @Nullable WrittenDate date, Herd herd) {}

    private HerdFile() {}

    /** Returns each herd by the date from which it holds. A single row without a date always holds. */
    static NavigableMap<LocalDate, Herd> read(TableSource source, List<Diet> diets, Reading reading) {
        NavigableMap<LocalDate, Herd> herds = new TreeMap<>();
        try (TableReader table = reading.open(source, List.of(Dates.DATE), HerdCells.COLUMNS)) {
            HerdCells.require(table);
            Dates dates = new Dates();
            List<Entry> entries = new ArrayList<>();
            boolean warned = false;
            for (Row row : table) {
                WrittenDate date = table.has(Dates.DATE) ? dates.dateOf(row, Dates.DATE, null) : null;
                Herd herd = HerdCells.read(table, row, diets).orElse(null);
                if (herd != null) {
                    entries.add(new Entry(row.rowNumber(), date, herd));
                    warned = warned || HerdCells.warnIfMostlyEmpty(row, herd);
                }
            }
            dates.settle(reading.order(), table.faults());
            for (Entry entry : entries) {
                LocalDate from = entry.date == null ? LocalDate.MIN : dates.resolve(entry.date);
                if (herds.put(from, entry.herd) != null) {
                    table.faults()
                            .add(
                                    entry.row,
                                    Dates.DATE,
                                    "An earlier row holds for the same days. Give each row the date from which it holds.");
                }
            }
            if (herds.isEmpty()) {
                table.faults().add("There is no herd. Add a row below the header.");
            }
        }
        return herds;
    }
}
