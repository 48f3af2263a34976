package org.rumenkit.factors;

import static org.rumenkit.factors.RegionYear.NOTE;
import static org.rumenkit.factors.RegionYear.REGION;
import static org.rumenkit.factors.RegionYear.SOURCE;
import static org.rumenkit.factors.RegionYear.YEAR;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.Milk;
import org.rumenkit.files.Additive;
import org.rumenkit.files.CowTraits;
import org.rumenkit.files.EnergyNeed;
import org.rumenkit.ipcc.CattleColumns;
import org.rumenkit.ipcc.Trait;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Fault;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableException;
import org.rumenkit.tables.TableReader;
import org.rumenkit.tables.TableSource;
import org.rumenkit.tables.messages.Words;

/** Reads the cows, intake and milk of each region and year. */
final class HerdTable {
    static final String FILE = "dairy-herds.csv";

    private static final String PER_COW = "kg per cow per year";
    private static final Column COWS = Column.number("cows")
            .unit("head")
            .between(0, 1e9)
            .whole()
            .required()
            .usually(1, 3e7)
            .summed();
    private static final Column INTAKE = Column.number("dmi_kg_yr")
            .unit("kg DM per cow per year")
            .between(Diet.MINIMUM_INTAKE * Herd.DAYS, Diet.MAXIMUM_INTAKE * Herd.DAYS)
            .usually(3_000, 11_000);
    private static final Column CORRECTED =
            Column.number("fpcm_kg_yr").unit(PER_COW).between(365, 36_500).usually(2_000, 18_000);
    private static final Column MILK =
            Column.number("milk_kg_yr").unit(PER_COW).between(365, 36_500).usually(2_000, 18_000);
    private static final Column FAT =
            Column.number("milk_fat_pct").unit("%").between(1, 10).usually(2.5, 7);
    private static final Column PROTEIN =
            Column.number("milk_protein_pct").unit("%").between(1, 7).usually(2.5, 5);
    private static final Column WEIGHT = CattleColumns.of(Trait.BODY_WEIGHT).usually(150, 900);
    private static final Column PREGNANT = CattleColumns.of(Trait.PREGNANT);
    private static final Column DIGESTIBILITY = CattleColumns.of(Trait.DIGESTIBILITY);
    private static final Column FEEDING = CattleColumns.FEEDING;
    static final List<Column> COLUMNS = List.of(
            YEAR.required(),
            REGION.required(),
            COWS,
            INTAKE,
            CORRECTED,
            MILK,
            FAT,
            PROTEIN,
            SOURCE,
            NOTE,
            WEIGHT,
            PREGNANT,
            FEEDING,
            DIGESTIBILITY);

    /** The share by which a given FPCM may differ from that of the milk, as other formulas do. Assumed. */
    private static final double FORMULAS_APART = 0.03;

    /** One row. The intake is NaN for a region without cows, and where it is to be estimated. */
    record Entry(
            TableSource table, Row cells, OptionalDouble correctedMilk, Optional<Milk> milk, Optional<CowTraits> cow) {
        int row() {
            return cells.rowNumber();
        }

        String region() {
            return cells.text(REGION);
        }

        double cows() {
            return cells.number(COWS);
        }

        double intake() {
            return cells.number(INTAKE);
        }

        boolean hasIntake() {
            return cells.has(INTAKE);
        }

        /** Returns the energy need on a ration if there is no intake, and throws if that gives none either. */
        Optional<EnergyNeed> estimate(Diet ration) {
            try {
                return hasIntake() ? Optional.empty() : Optional.of(EnergyNeed.of(ration, cow.orElseThrow()));
            } catch (IllegalArgumentException e) {
                throw withoutIntake("The energy need gives no intake, as " + e.getMessage() + ". Check the cow");
            }
        }

        TableException withoutIntake(String problem) {
            return new TableException(
                    List.of(new Fault(table.name(), row(), INTAKE.name(), problem + ", or enter the intake.")));
        }

        HerdInputs inputs(Optional<RationTable.Ration> ration, Map<Additive, String> fromFeeds) {
            String source = cells.has(SOURCE) ? cells.text(SOURCE) : "no source given";
            return new HerdInputs(
                    source + " (" + Rows.in(table, IntStream.of(row())) + ")",
                    optional(cells.number(MILK)),
                    optional(cells.number(FAT)),
                    optional(cells.number(PROTEIN)),
                    optional(cells.number(WEIGHT)),
                    optional(cells.number(DIGESTIBILITY)),
                    cow,
                    ration.flatMap(RationTable.Ration::estimate),
                    ration.flatMap(RationTable.Ration::dosing),
                    fromFeeds);
        }
    }

    private HerdTable() {}

    static Map<RegionYear, Entry> read(TableSource source, Consumer<String> warnings) {
        Map<RegionYear, Entry> entries = new LinkedHashMap<>();
        try (TableReader table = TableReader.open(source, COLUMNS, warnings)) {
            for (Row row : table) {
                check(row);
                Entry earlier = row.hasFaults() ? null : entries.putIfAbsent(RegionYear.of(row), entry(source, row));
                if (earlier != null) {
                    row.fault(
                            REGION, "Row " + earlier.row() + " already gives " + RegionYear.of(row) + ". Remove one.");
                }
            }
            if (table.faults().isEmpty() && entries.values().stream().allMatch(entry -> entry.cows() == 0)) {
                table.faults().add("The table has no cows. Add a row for each region and year below the header.");
            }
        }
        warnOfUnused(source, entries.values(), warnings);
        return entries;
    }

    private static void check(Row row) {
        if (row.text(REGION).equalsIgnoreCase(Factor.NATION)) {
            row.fault(REGION, "NL is the weighted mean of the regions. Remove this row, or give it another name.");
        }
        if (row.number(COWS) > 0 && !row.has(INTAKE) && !(row.has(WEIGHT) && row.has(FAT))) {
            row.fault(
                    INTAKE,
                    "The value is missing. Enter the intake in " + INTAKE.unit() + ", or give " + WEIGHT + ", " + MILK
                            + " and " + FAT + " to have it estimated.");
        }
        try {
            CowTraits.feeding(row.text(FEEDING));
        } catch (IllegalArgumentException e) {
            row.fault(FEEDING, String.valueOf(e.getMessage()));
        }
        if (row.has(FAT) || row.has(PROTEIN)) {
            // The energy need takes no protein, so a cow with a weight may do without.
            for (Column column : row.has(WEIGHT) ? List.of(MILK, FAT) : List.of(MILK, FAT, PROTEIN)) {
                if (!row.has(column)) {
                    row.fault(column, "The value is missing. Give milk with its fat and protein, or none of them.");
                }
            }
        }
    }

    private static Entry entry(TableSource source, Row row) {
        Optional<Milk> milk = row.has(PROTEIN)
                ? Optional.of(new Milk(row.number(MILK) / Herd.DAYS, row.number(FAT), row.number(PROTEIN)))
                : Optional.empty();
        double corrected = row.number(
                CORRECTED, milk.map(daily -> daily.corrected() * Herd.DAYS).orElse(Double.NaN));
        Optional<CowTraits> cow = row.has(WEIGHT) && row.has(FAT)
                ? Optional.of(new CowTraits(
                        row.number(WEIGHT),
                        row.number(MILK) / Herd.DAYS,
                        row.number(FAT),
                        optional(row.number(PREGNANT)),
                        CowTraits.feeding(row.text(FEEDING)),
                        optional(row.number(DIGESTIBILITY))))
                : Optional.empty();
        return new Entry(source, row, optional(corrected), milk, cow);
    }

    private static void warnOfUnused(TableSource source, Collection<Entry> entries, Consumer<String> warnings) {
        BiConsumer<Predicate<Entry>, String> warn = (test, sentence) -> {
            List<Entry> found = entries.stream()
                    .filter(entry -> entry.cows() > 0)
                    .filter(test)
                    .toList();
            if (!found.isEmpty()) {
                warnings.accept(source.name() + ", " + Rows.of(found.stream().mapToInt(Entry::row)) + ": " + sentence);
            }
        };
        warn.accept(
                entry -> entry.cells().has(MILK) && !entry.cells().has(FAT),
                MILK + " gives no FPCM and no nitrogen excretion without " + FAT + " and " + PROTEIN + ". Add them.");
        for (Column column : List.of(WEIGHT, PREGNANT, FEEDING)) {
            warn.accept(
                    entry -> entry.cells().has(column) && entry.cow().isEmpty(),
                    column + " is not used, as the energy need takes " + WEIGHT + ", " + MILK + " and " + FAT
                            + " together. Add the others.");
        }
        warn.accept(
                entry -> entry.milk()
                        .filter(milk -> Math.abs(milk.corrected()
                                                * Herd.DAYS
                                                / entry.cells().number(CORRECTED)
                                        - 1)
                                > FORMULAS_APART)
                        .isPresent(),
                CORRECTED + " is over " + Words.number(100 * FORMULAS_APART) + "% from the FPCM of the milk beside it."
                        + " Methane per kg milk takes " + CORRECTED
                        + ", and nitrogen excretion the milk. Correct it, or leave it"
                        + " blank to have it follow the milk.");
    }

    private static OptionalDouble optional(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
