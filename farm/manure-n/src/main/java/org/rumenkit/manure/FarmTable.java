package org.rumenkit.manure;

import static org.rumenkit.manure.Columns.CATEGORY;
import static org.rumenkit.manure.Columns.CODE;
import static org.rumenkit.manure.Columns.DEROGATION;
import static org.rumenkit.manure.Columns.EXCRETION;
import static org.rumenkit.manure.Columns.FARM;
import static org.rumenkit.manure.Columns.GRASSLAND;
import static org.rumenkit.manure.Columns.LAND;
import static org.rumenkit.manure.Columns.LIQUID;
import static org.rumenkit.manure.Columns.LOSS;
import static org.rumenkit.manure.Columns.OUTDOOR_RUN;
import static org.rumenkit.manure.Columns.PLACES;
import static org.rumenkit.manure.Columns.SYSTEM;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableReader;
import org.rumenkit.tables.TableSource;

/** Reads a table with a row for each herd. */
final class FarmTable {
    /** An own excretion this many times above or below the standard is probably in another unit. Assumed. */
    private static final double FAR = 2;

    /** A value that holds for a whole farm, and the first row that gives it. */
    private record Given(int row, double value) {}

    /** A farm while it is being read. */
    private record Draft(String name, List<Herd> herds, Map<Column, Given> given) {
        OptionalDouble value(Column column) {
            Given found = given.get(column);
            return found == null ? OptionalDouble.empty() : OptionalDouble.of(found.value());
        }
    }

    private final TableSource source;
    private final Consumer<String> warnings;
    private final Map<String, Draft> farms = new LinkedHashMap<>();
    /** The rows to which each warning applies. */
    private final Map<String, List<Integer>> doubts = new LinkedHashMap<>();

    FarmTable(TableSource source, Consumer<String> warnings) {
        this.source = source;
        this.warnings = warnings;
    }

    List<Farm> read() {
        try (TableReader table = TableReader.open(source, Columns.FARM_TABLE, warnings)) {
            if (!table.has(CATEGORY) && !table.has(CODE) && !table.has(SYSTEM)) {
                table.faults()
                        .add(
                                table.headerRow(),
                                "There is no column category. Add it, or a column code with housing codes.");
                table.faults().throwIfAny();
            }
            List<Row> unnamed = new ArrayList<>();
            for (Row row : table) {
                add(row);
                if (!row.has(FARM) && table.has(FARM)) {
                    unnamed.add(row);
                }
            }
            if (farms.size() > 1) {
                unnamed.forEach(row ->
                        table.faults().add(row.rowNumber(), FARM, "The value is missing. Name the farm on every row."));
            } else if (farms.isEmpty() && table.faults().isEmpty()) {
                table.faults()
                        .add("The table has no animals. Add a row for each category and system below the header.");
            }
        }
        doubts.forEach((message, rows) -> warnings.accept(source.name() + ", row " + rows.get(0)
                + (rows.size() > 1 ? " and " + (rows.size() - 1) + " more" : "") + ": " + message));
        return farms.values().stream()
                .map(farm -> new Farm(
                        farm.name(),
                        farm.herds(),
                        farm.value(LAND),
                        farm.value(GRASSLAND),
                        farm.value(DEROGATION).orElse(0) == 1))
                .toList();
    }

    private void add(Row row) {
        Draft farm = farms.computeIfAbsent(
                row.text(FARM).toLowerCase(Locale.ROOT),
                key -> new Draft(row.text(FARM), new ArrayList<>(), new HashMap<>()));
        herd(row).ifPresent(farm.herds()::add);
        String requested = Choice.DEROGATION.of(row);
        if (!requested.isEmpty()) {
            give(farm, row, DEROGATION, requested.equals("yes") ? 1 : 0);
        }
        give(farm, row, LAND, row.number(LAND));
        give(farm, row, GRASSLAND, row.number(GRASSLAND));
        if ((row.has(LAND) || row.has(GRASSLAND))
                && farm.value(GRASSLAND).orElse(0) > farm.value(LAND).orElse(Double.MAX_VALUE)) {
            row.fault(
                    row.has(GRASSLAND) ? GRASSLAND : LAND,
                    "The farm has more grassland than land. Count the grassland in land_ha too.");
        }
    }

    private static void give(Draft farm, Row row, Column column, double value) {
        Given earlier =
                Double.isNaN(value) ? null : farm.given().putIfAbsent(column, new Given(row.rowNumber(), value));
        if (earlier != null && earlier.value() != value) {
            row.fault(
                    column,
                    "Row " + earlier.row() + " gives this farm another value. Give it once, for the whole farm.");
        }
    }

    private Optional<Herd> herd(Row row) {
        String liquid = Choice.LIQUID.of(row);
        Lookup lookup = new Lookup(row);
        Optional<Standard> named = lookup.standard();
        Optional<Standard> scrubber = named.filter(Standard::hasScrubber);
        if (scrubber.isPresent() && liquid.isEmpty()) {
            doubt(
                    row,
                    "The scrubber's liquid is taken to go into the manure. Say added or removed in " + LIQUID.name()
                            + ".");
        } else if (named.isPresent() && scrubber.isEmpty() && !liquid.isEmpty()) {
            doubt(row, "The system has no chemical scrubber, so " + LIQUID.name() + " is ignored.");
        }
        Optional<Standard> emptied = scrubber.filter(any -> liquid.equals("removed"));
        Optional<Standard> applies = emptied.isPresent() ? lookup.conventional(emptied.get()) : named;
        applies.ifPresent(standard -> check(row, standard));
        return applies.filter(any -> !row.hasFaults())
                .map(standard -> new Herd(
                        standard,
                        row.number(PLACES),
                        own(row, EXCRETION),
                        own(row, LOSS),
                        emptied.map(Standard::housing)));
    }

    private void check(Row row, Standard standard) {
        for (Column column : List.of(EXCRETION, LOSS)) {
            if (standard.printed().isEmpty() && !row.has(column)) {
                row.fault(
                        column,
                        "The report has no figures for " + standard.category() + ". Enter your own, in " + column.unit()
                                + ".");
            }
        }
        double ratio = standard.printed()
                .map(printed -> row.number(EXCRETION) / printed.excretion().doubleValue())
                .orElse(1.0);
        if (ratio > FAR || ratio < 1 / FAR) {
            doubt(
                    row,
                    "The excretion is under half or over twice the standard. Check that it is in " + EXCRETION.unit()
                            + ".");
        }
        if (standard.housing().outdoorRun().isEmpty()
                && Choice.OUTDOOR_RUN.of(row).equals("yes")) {
            doubt(
                    row,
                    "The report has no standard with an outdoor run for this system, so " + OUTDOOR_RUN.name()
                            + " is ignored.");
        }
    }

    private void doubt(Row row, String message) {
        doubts.computeIfAbsent(message, key -> new ArrayList<>()).add(row.rowNumber());
    }

    private static OptionalDouble own(Row row, Column column) {
        return row.has(column) ? OptionalDouble.of(row.number(column)) : OptionalDouble.empty();
    }
}
