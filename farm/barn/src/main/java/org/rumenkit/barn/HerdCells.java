package org.rumenkit.barn;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.rumenkit.diet.Diet;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableReader;
import org.rumenkit.tables.messages.Words;

/** The columns that describe a herd, in a barn's records and in a table of farms. Their plausible values are assumed. */
final class HerdCells {
    private static final Column PLACES = Column.number("places")
            .unit("head")
            .above(0)
            .usually(5, 20_000)
            .aliases("animal places", "dierplaatsen", "plaatsen");
    private static final Column MILKING =
            count("milking_cows", "cows", "lactating cows", "melkkoeien", "melkgevende koeien");
    private static final Column DRY = count("dry_cows", "droge koeien", "droogstaande koeien");
    private static final Column HEIFERS = count("pregnant_heifers", "drachtig jongvee", "jongvee drachtig");
    private static final Column YOUNG =
            count("young_stock", "jongvee", "jongvee niet drachtig", "niet drachtig jongvee");
    private static final Column MILK =
            Column.number("milk_kg_d").unit("kg/d").between(0, 70).usually(8, 55);
    private static final Column FAT = Column.number("milk_fat_pct")
            .unit("%")
            .between(1, 10)
            .usually(2.5, 7)
            .aliases("vetgehalte");
    private static final Column WEIGHT = Column.number("weight_kg")
            .unit("kg")
            .between(300, 1000)
            .usually(350, 900)
            .aliases("gewicht", "body weight");
    private static final Column PIT = Column.text("pit").aliases("kelder", "mestkelder");
    private static final Column DIET = Column.text("diet");

    private static final List<Column> NEEDED = List.of(PLACES, MILKING, MILK);

    static final List<Column> COLUMNS = List.of(PLACES, MILKING, DRY, HEIFERS, YOUNG, MILK, FAT, WEIGHT, PIT, DIET);

    /** More cows than this to a place is a typing error. Assumed. */
    private static final int MOST_COWS_A_PLACE = 2;

    private HerdCells() {}

    /** Returns whether a table has any of the columns that a herd needs. */
    static boolean areIn(TableReader table) {
        return NEEDED.stream().anyMatch(table::has);
    }

    /** Throws the table's faults if it lacks a column that a herd needs. */
    static void require(TableReader table) {
        for (Column column : NEEDED) {
            if (!table.has(column)) {
                table.faults()
                        .add(
                                table.headerRow(),
                                column,
                                "This column is missing. Add it: a herd needs "
                                        + Words.list(NEEDED.stream()
                                                .map(Column::name)
                                                .toList()) + ".");
            }
        }
        table.faults().throwIfAny();
    }

    private static Column count(String name, String... aliases) {
        return Column.number(name)
                .unit("head")
                .between(0, 100_000)
                .usually(0, 20_000)
                .aliases(aliases);
    }

    /** Returns the herd of a row, or nothing after adding the row's faults. A single diet needs no naming. */
    static Optional<Herd> read(TableReader table, Row row, List<Diet> diets) {
        for (Column column : List.of(PLACES, MILKING, DRY, HEIFERS, YOUNG, MILK)) {
            if (table.has(column) && !row.has(column)) {
                row.fault(column, "The value is missing. Enter " + column.expectation() + ".");
            }
        }
        if (row.number(MILKING) > MOST_COWS_A_PLACE * row.number(PLACES)) {
            row.fault(
                    PLACES,
                    "There are over " + MOST_COWS_A_PLACE
                            + " milking cows to a place. Enter all the barn's animal places, or correct "
                            + MILKING.name() + ".");
        }
        boolean pit = hasPit(table, row);
        Optional<Diet> diet = diet(table, row, diets);
        if (row.hasFaults()) {
            return Optional.empty();
        }
        return Optional.of(new Herd(
                row.number(PLACES),
                row.number(MILKING),
                row.number(DRY, 0),
                row.number(HEIFERS, 0),
                row.number(YOUNG, 0),
                row.number(MILK),
                row.number(FAT, Bundled.constant("milk_fat")),
                row.number(WEIGHT, Bundled.constant("cow_weight")),
                pit,
                diet));
    }

    /** Warns if a barn that has animals is mostly empty, which lowers every figure per place. Returns whether it is. */
    static boolean warnIfMostlyEmpty(Row row, Herd herd) {
        double occupancy = herd.animals() / herd.places();
        boolean mostlyEmpty = occupancy > 0 && occupancy < Bundled.constant("least_occupancy");
        if (mostlyEmpty) {
            row.warn(
                    PLACES,
                    Words.number(herd.animals()) + " animals in " + Words.number(herd.places())
                            + " places is an occupancy of " + Words.fixed(100 * occupancy, 0)
                            + "%, and the emission per place is lower in proportion. Check the places and the counts.");
        }
        return mostlyEmpty;
    }

    private static boolean hasPit(TableReader table, Row row) {
        String answer = row.text(PIT).toLowerCase(Locale.ROOT);
        boolean no = List.of("no", "n", "nee", "false", "onwaar", "0").contains(answer);
        if (table.has(PIT)
                && !no
                && !List.of("yes", "y", "ja", "j", "true", "waar", "1").contains(answer)) {
            row.fault(PIT, "Enter yes if slurry is stored under the barn, or else no.");
        }
        return !no;
    }

    private static Optional<Diet> diet(TableReader table, Row row, List<Diet> diets) {
        if (!table.has(DIET) && diets.size() <= 1) {
            return diets.stream().findFirst();
        }
        String name = row.text(DIET);
        Optional<Diet> found = diets.stream()
                .filter(diet -> diet.name().equalsIgnoreCase(name))
                .findFirst();
        if (found.isEmpty() && (row.has(DIET) || !table.has(DIET))) {
            List<String> names = diets.stream().limit(20).map(Diet::name).toList();
            String problem =
                    name.isEmpty() ? "There are several diets." : "There is no diet " + Words.quote(name) + ".";
            row.fault(
                    DIET,
                    problem
                            + (diets.isEmpty()
                                    ? " Give its table with --diets, or leave the cell empty."
                                    : " Name one of these in this column: " + String.join(", ", names) + "."));
        }
        return found;
    }
}
