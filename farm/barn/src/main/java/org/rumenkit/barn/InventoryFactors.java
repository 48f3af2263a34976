package org.rumenkit.barn;

import java.util.List;
import org.rumenkit.diet.Diet;
import org.rumenkit.factors.DairyData;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;

/** What the inventory holds for dairy cattle in 2012, read from the tables of its plugins. */
final class InventoryFactors {
    static final String COWS = "dairy cows";
    static final String HEIFERS = "dairy heifers over 1";
    static final String YOUNG_STOCK = "dairy heifers under 1";

    private static final int LAST_YEAR = 2012;
    private static final Column YEAR = Column.number("year");
    private static final Column CATEGORY = Column.text("category");
    private static final Column MANURE = Column.text("manure");
    private static final Column AMOUNT = Column.number("manure_kg_yr");
    private static final Column CONTENT = Column.number("om_g_kg");
    private static final Column CONVERSION = Column.number("mcf");
    private static final Column GROUP = Column.text("group");
    private static final Column POTENTIAL = Column.number("b0_m3_kg");
    private static final Column DENSITY = Column.number("ch4_kg_m3");
    private static final Column FACTOR = Column.number("ef_kg_yr");

    private final List<Row> manures = Bundled.rows(
            "modules/manure/manure-ch4-production.csv", YEAR, CATEGORY, MANURE, AMOUNT, CONTENT, CONVERSION);
    private final List<Row> enteric = Bundled.rows("modules/enteric/enteric-published.csv", YEAR, CATEGORY, FACTOR);
    private final Row cattle = Bundled.only(
            Bundled.rows("modules/manure/manure-ch4-potential.csv", GROUP, POTENTIAL, DENSITY),
            row -> row.text(GROUP).equals("cattle"));

    /** Returns the ration of the mean Dutch cow: those of the regions, weighted by their cows. */
    static Diet nationalRation() {
        var regions = DairyData.bundled().herds(LAST_YEAR);
        double cows = regions.stream().mapToDouble(region -> region.cows()).sum();
        Diet.Builder ration = Diet.builder("Dutch ration of " + LAST_YEAR);
        for (var region : regions) {
            region.diet()
                    .orElseThrow()
                    .portions()
                    .forEach(portion -> ration.add(portion.feed(), portion.intake() * region.cows() / cows));
        }
        return ration.build();
    }

    /** Returns the published enteric methane, kg per head per year. */
    double enteric(String category) {
        return Bundled.only(enteric, row -> isOf(row, category)).number(FACTOR);
    }

    /** Returns the methane from a head's slurry, kg/yr. */
    double slurry(String category) {
        return slurry(category, organicMatter(category, "slurry") + organicMatter(category, "pasture"));
    }

    /** As {@link #slurry(String)}, for so many kg of organic matter a year, less the table's share on pasture. */
    double slurry(String category, double excreted) {
        double stored = organicMatter(category, "slurry");
        double share = stored / (stored + organicMatter(category, "pasture"));
        return excreted
                * share
                * cattle.number(POTENTIAL)
                * manure(category, "slurry").number(CONVERSION)
                * cattle.number(DENSITY);
    }

    private double organicMatter(String category, String kind) {
        Row manure = manure(category, kind);
        return manure.number(AMOUNT) * manure.number(CONTENT) / 1000;
    }

    private Row manure(String category, String kind) {
        return Bundled.only(
                manures, row -> isOf(row, category) && row.text(MANURE).equals(kind));
    }

    private static boolean isOf(Row row, String category) {
        return (int) row.number(YEAR) == LAST_YEAR && row.text(CATEGORY).equals(category);
    }
}
