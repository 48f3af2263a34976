package org.rumenkit.factors;

import static org.rumenkit.factors.RegionYear.NOTE;
import static org.rumenkit.factors.RegionYear.REGION;
import static org.rumenkit.factors.RegionYear.SOURCE;
import static org.rumenkit.factors.RegionYear.YEAR;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.Milk;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableReader;
import org.rumenkit.tables.TableSource;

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
    static final List<Column> COLUMNS =
            List.of(YEAR.required(), REGION.required(), COWS, INTAKE, CORRECTED, MILK, FAT, PROTEIN, SOURCE, NOTE);

    /** One row. A region without cows needs no intake, which is then NaN. */
    record Entry(
            int row, String region, double cows, double intake, OptionalDouble correctedMilk, Optional<Milk> milk) {}

    private HerdTable() {}

    static Map<RegionYear, Entry> read(TableSource source, Consumer<String> warnings) {
        Map<RegionYear, Entry> entries = new LinkedHashMap<>();
        try (TableReader table = TableReader.open(source, COLUMNS, warnings)) {
            for (Row row : table) {
                check(row);
                Entry earlier = row.hasFaults() ? null : entries.putIfAbsent(RegionYear.of(row), entry(row));
                if (earlier != null) {
                    row.fault(
                            REGION, "Row " + earlier.row() + " already gives " + RegionYear.of(row) + ". Remove one.");
                }
            }
            if (table.faults().isEmpty() && entries.values().stream().allMatch(entry -> entry.cows() == 0)) {
                table.faults().add("The table has no cows. Add a row for each region and year below the header.");
            }
        }
        return entries;
    }

    private static void check(Row row) {
        if (row.text(REGION).equalsIgnoreCase(Factor.NATION)) {
            row.fault(REGION, "NL is the weighted mean of the regions. Remove this row, or give it another name.");
        }
        if (row.number(COWS) > 0 && !row.has(INTAKE)) {
            row.fault(INTAKE, "The value is missing. Enter the intake in " + INTAKE.unit() + ".");
        }
        if (row.has(FAT) || row.has(PROTEIN)) {
            for (Column column : List.of(MILK, FAT, PROTEIN)) {
                if (!row.has(column)) {
                    row.fault(column, "The value is missing. Give milk with its fat and protein, or none of them.");
                }
            }
        }
    }

    private static Entry entry(Row row) {
        Optional<Milk> milk = row.has(FAT)
                ? Optional.of(new Milk(row.number(MILK) / Herd.DAYS, row.number(FAT), row.number(PROTEIN)))
                : Optional.empty();
        double corrected = row.number(
                CORRECTED, milk.map(daily -> daily.corrected() * Herd.DAYS).orElse(Double.NaN));
        return new Entry(
                row.rowNumber(),
                row.text(REGION),
                row.number(COWS),
                row.number(INTAKE),
                Double.isNaN(corrected) ? OptionalDouble.empty() : OptionalDouble.of(corrected),
                milk);
    }
}
