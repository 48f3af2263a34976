package org.rumenkit.inventory.edits;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Fault;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableException;
import org.rumenkit.tables.TableFolder;
import org.rumenkit.tables.TableReader;
import org.rumenkit.tables.TableSource;
import org.rumenkit.tables.messages.Words;

/**
 * Compares a user's table with the bundled one, for one warning a column. A row is held against the bundled row with its
 * key, of its own year or else of the nearest. Not thread safe.
 */
public final class EditedValues {
    private static final int ANY_YEAR = 0;

    private record Finding(int row, String values, String advice, int others) {}

    private final TableSource own;
    private final List<Column> columns;
    private final Function<Row, List<String>> key;
    private final Optional<Column> year;
    private final Optional<Column> rowUnit;
    private final Map<List<String>, NavigableMap<Integer, Row>> bundled = new HashMap<>();
    private final Map<String, Finding> findings = new LinkedHashMap<>();

    /**
     * Starts on a user's table. Nothing is found before {@link #compareWith}.
     *
     * @param key gives what tells a row from the others of its year
     */
    public EditedValues(TableSource own, List<Column> columns, Function<Row, List<String>> key) {
        this.own = own;
        this.columns = List.copyOf(columns);
        this.key = key;
        year = named("year").filter(Column::isNumber);
        rowUnit = named("unit");
    }

    /**
     * Warns of a folder's copy of a bundled table, for one who reads that copy by other means. A copy that is absent or has
     * faults gets no warnings.
     *
     * @return where that reading should send its own warnings; see {@link #withoutRepeats}
     */
    public static Consumer<String> warnOf(
            Path folder,
            TableSource bundled,
            List<Column> columns,
            Function<Row, List<String>> key,
            Consumer<String> warnings) {
        Optional<Path> copy = Files.isDirectory(folder) ? TableFolder.find(folder, bundled.name()) : Optional.empty();
        if (copy.isEmpty()) {
            return warnings;
        }
        EditedValues edits = new EditedValues(TableSource.file(copy.get()), columns, key);
        edits.compareWith(bundled);
        if (!edits.read(edits.own, edits::check)) {
            return warnings;
        }
        edits.warnings().forEach(warning -> warnings.accept(warning.toString()));
        return edits.withoutRepeats(warnings);
    }

    private Optional<Column> named(String name) {
        return columns.stream().filter(column -> column.name().equals(name)).findFirst();
    }

    /** Reads the bundled table. One with faults is compared as far as it can be read, since the user's replaces it. */
    public void compareWith(TableSource table) {
        read(
                table,
                row -> bundled.computeIfAbsent(key.apply(row), unused -> new TreeMap<>())
                        .put(year(row), row));
    }

    private boolean read(TableSource table, Consumer<Row> action) {
        try (TableReader reader = TableReader.open(table, columns, warning -> {})) {
            reader.forEach(action);
            return true;
        } catch (TableException faulty) {
            return false;
        }
    }

    /** Checks one row of the user's table. */
    public void check(Row row) {
        NavigableMap<Integer, Row> years = bundled.isEmpty() ? null : bundled.get(key.apply(row));
        if (years != null) {
            Row reference = nearest(years, year(row));
            for (Column column : columns) {
                if (column.isNumber() && !column.name().equals("year")) {
                    check(row, reference, column);
                }
            }
        }
    }

    private void check(Row row, Row reference, Column column) {
        double value = row.number(column);
        double usual = reference.number(column);
        String unit = column.unit().isEmpty() ? rowUnit.map(reference::text).orElse("") : column.unit();
        boolean sameYear = year(reference) == year(row) || year(reference) == ANY_YEAR;
        if (Slip.isFar(value, usual, unit, sameYear)) {
            String values = Words.number(value) + " is far from the bundled "
                    + (Words.number(usual) + " " + unit).strip() + (sameYear ? "" : " of " + year(reference));
            String advice = Slip.explaining(value / usual, unit)
                    .map(slip -> "Is it " + slip.words + "?")
                    .orElse("Check its unit and its digits.");
            findings.merge(
                    column.name(),
                    new Finding(row.rowNumber(), values, advice, 0),
                    (first, next) -> new Finding(first.row, first.values, first.advice, first.others + 1));
        }
    }

    /** A row for every year is held against the latest. */
    private Row nearest(NavigableMap<Integer, Row> years, int wanted) {
        Row exact = years.getOrDefault(wanted, years.get(ANY_YEAR));
        if (exact != null) {
            return exact;
        }
        int target = wanted == ANY_YEAR ? years.lastKey() : wanted;
        return Stream.of(years.floorEntry(target), years.ceilingEntry(target))
                .filter(Objects::nonNull)
                .min(Comparator.comparingInt(entry -> Math.abs(entry.getKey() - target)))
                .orElseThrow()
                .getValue();
    }

    private int year(Row row) {
        return year.map(column -> (int) row.number(column, ANY_YEAR)).orElse(ANY_YEAR);
    }

    /** Returns a warning for each column with values that are far off, which names the first. */
    public List<Fault> warnings() {
        return findings.entrySet().stream()
                .map(entry -> warning(entry.getKey(), entry.getValue()))
                .toList();
    }

    private Fault warning(String column, Finding first) {
        String others = switch (first.others) {
            case 0 -> "";
            case 1 -> ", and 1 later value is far off too";
            default -> ", and " + first.others + " later values are far off too";
        };
        String message = first.values + others + ". " + first.advice + " It was used as it stands.";
        return new Fault(own.name(), first.row, column, message);
    }

    /** Passes on a reader's warnings, but not that of unusual values in a column of which {@link #warnings} says more. */
    public Consumer<String> withoutRepeats(Consumer<String> warnings) {
        return warning -> {
            boolean repeats = warning.startsWith(own.name() + ", row ")
                    && warning.contains(" is unusual")
                    && findings.keySet().stream().anyMatch(column -> warning.contains(", column " + column + ": "));
            if (!repeats) {
                warnings.accept(warning);
            }
        };
    }
}
