package org.rumenkit.inventory;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.rumenkit.tables.messages.Words;

/** The tables of one run: each is read once, and gives the rows of the run's year. Not thread safe. */
final class RunTables {
    private static final int MOST_NAMED = 5;

    final InventoryData data;
    final int year;
    final int factorYear;

    private final Map<String, TableRows> read;
    private final Map<String, InventoryData.Input> inputs;
    private final Map<String, TableRows> replaced;
    /** The plugin that is given no data folder, so that it takes its bundled files; empty for none. */
    private final String withoutFolder;

    RunTables(InventoryData data, int year, int factorYear) {
        this(data, year, factorYear, new HashMap<>(), new HashMap<>(), Map.of(), "");
    }

    private RunTables(
            InventoryData data,
            int year,
            int factorYear,
            Map<String, TableRows> read,
            Map<String, InventoryData.Input> inputs,
            Map<String, TableRows> replaced,
            String withoutFolder) {
        this.data = data;
        this.year = year;
        this.factorYear = factorYear;
        this.read = read;
        this.inputs = inputs;
        this.replaced = replaced;
        this.withoutFolder = withoutFolder;
    }

    /** Returns these tables with other rows in one. */
    RunTables with(TableSpec spec, List<DataRow> rows) {
        return new RunTables(
                data,
                year,
                factorYear,
                read,
                inputs,
                Map.of(spec.file(), all(spec).with(rows)),
                "");
    }

    /** Returns these tables with the bundled ones for the files that a plugin reads by itself. */
    RunTables withBundledFiles(Declaration plugin) {
        return new RunTables(data, year, factorYear, read, inputs, Map.of(), plugin.id());
    }

    Optional<Path> folder(Declaration plugin) {
        return data.folder().filter(folder -> !plugin.id().equals(withoutFolder));
    }

    InventoryData.Input input(Class<?> owner, String name) {
        return inputs.computeIfAbsent(name, file -> data.input(owner, name));
    }

    TableRows all(TableSpec spec) {
        TableRows other = replaced.get(spec.file());
        return other != null ? other : read.computeIfAbsent(spec.file(), file -> data.read(spec));
    }

    TableRows bundled(TableSpec spec) {
        return read.computeIfAbsent(
                "bundled/" + spec.file(), file -> InventoryData.bundled().read(spec));
    }

    /** Returns the year whose rows apply: a provisional estimate takes only amounts from its own. */
    int yearOf(TableSpec spec) {
        return !spec.activities().isEmpty() && all(spec).has(year) ? year : factorYear;
    }

    DataTable table(TableSpec spec, Consumer<String> notes, Consumer<String> warnings) {
        TableRows all = all(spec);
        all.tell(notes);
        List<DataRow> rows = all.of(yearOf(spec));
        if (yearOf(spec) != factorYear) {
            notes.accept("Provisional: " + spec.file() + " is that of " + year + ".");
            rows.addAll(carried(spec, rows, warnings));
        }
        if (!spec.activities().isEmpty() && all.has(year) && all.overridden()) {
            warnOfGaps(spec, rows, warnings);
        }
        return new DataTable(all.file(), yearOf(spec), rows, notes);
    }

    /**
     * A provisional year takes the lots or products that it lacks from the year before. It does not where a destination or user has
     * a row under a new name, which may have taken their place.
     */
    private List<DataRow> carried(TableSpec spec, List<DataRow> recent, Consumer<String> warnings) {
        if (spec.keys().size() < 2) {
            return List.of();
        }
        List<DataRow> before = all(spec).of(factorYear);
        List<List<String>> given = keys(recent);
        List<List<String>> known = keys(before);
        Set<String> renamed = given.stream()
                .filter(key -> !known.contains(key))
                .map(key -> key.get(0))
                .collect(Collectors.toSet());
        List<DataRow> older = before.stream()
                .filter(row -> !given.contains(row.key) && !renamed.contains(row.key.get(0)))
                .toList();
        if (!older.isEmpty()) {
            warnings.accept(all(spec).file() + " has no rows in " + year + " for "
                    + few(older.stream().map(DataRow::quotedKey).toList()) + ", so those of " + factorYear
                    + " are used. If there was none, add rows with 0.");
        }
        return older;
    }

    /** An amount that is forgotten would otherwise count as none. */
    private void warnOfGaps(TableSpec spec, List<DataRow> rows, Consumer<String> warnings) {
        List<List<String>> lacking = keys(all(spec).of(year - 1));
        lacking.removeAll(keys(rows));
        if (!lacking.isEmpty() && bundled(spec).has(year)) {
            lacking.retainAll(keys(bundled(spec).of(year)));
        }
        if (!lacking.isEmpty()) {
            warnings.accept(all(spec).file() + " has no row in " + year + " for "
                    + few(lacking.stream()
                            .map(key -> Words.quote(String.join(", ", key)))
                            .toList()) + ", though "
                    + (year - 1) + " has, so that amount is left out. Add it, with 0 if there was none.");
        }
    }

    private static List<List<String>> keys(List<DataRow> rows) {
        return rows.stream().map(row -> row.key).collect(Collectors.toCollection(ArrayList::new));
    }

    static String few(List<String> items) {
        return Words.list(items, MOST_NAMED);
    }
}
