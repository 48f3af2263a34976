package org.rumenkit.modules.enteric;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.DataRow;
import org.rumenkit.inventory.DataTable;
import org.rumenkit.inventory.Entry;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.TableSpec;
import org.rumenkit.inventory.guidelines.IpccChoice;
import org.rumenkit.tables.Column;

/** The emission factor of a category and region by each tier; missing where its data are. */
final class EmissionFactors {
    /** The category that the product {@code dairy-cows} describes. */
    static final String DAIRY_COWS = "dairy cows";

    static final String NATION = "NL";
    static final Column CATEGORY = Column.text("category").required();

    private static final String UNIT = "kg CH4/head/yr";
    private static final int DAYS = 365;
    private static final Figure METHANE_ENERGY =
            Figure.of("energy of methane", 55.65, "MJ/kg", "Protocol 0067 for NIR 2010, section 2.2");

    private static final Column REGION = Column.text("region");
    private static final Column FACTOR =
            Column.number("ef_kg_yr").required().between(0, 500).unit(UNIT).usually(0.01, 250);
    private static final Column YM = Column.number("ym_pct")
            .required()
            .between(0, 15)
            .unit("% of gross energy")
            .usually(0.3, 12);
    private static final Column ENERGY = Column.number("ge_mj_kg")
            .required()
            .between(10, 30)
            .unit("MJ/kg DM")
            .usually(15, 23);
    private static final Column INTAKE = Column.number("dmi_kg_d")
            .required()
            .between(0, 40)
            .unit("kg DM/head/d")
            .usually(0.05, 32);

    static final TableSpec DEFAULTS = TableSpec.of(
                    EntericMethane.class, "enteric-tier1", "Tier 1: a fixed factor per head.")
            .keyedBy(CATEGORY)
            .withValues(FACTOR);
    static final TableSpec CONVERSIONS = TableSpec.of(
                    EntericMethane.class, "enteric-tier2", "Tier 2: Ym, and the gross energy of the feed.")
            .keyedBy(CATEGORY)
            .withValues(YM, ENERGY);
    static final TableSpec INTAKES = TableSpec.of(
                    EntericMethane.class, "enteric-intake", "Tier 2: dry matter intake. None is bundled.")
            .keyedBy(CATEGORY, REGION)
            .withValues(INTAKE);
    static final TableSpec PUBLISHED = TableSpec.of(
                    EntericMethane.class, "enteric-published", "The factors that the Dutch inventory used for cattle.")
            .keyedBy(CATEGORY, REGION)
            .withValues(FACTOR);

    private final DataTable defaults;
    private final DataTable conversions;
    private final DataTable intakes;
    private final DataTable published;
    private final List<Entry> cows;
    private final Optional<IpccChoice> ipcc;

    EmissionFactors(Context context, List<String> categories) {
        defaults = context.table(DEFAULTS).requireKnown(CATEGORY, categories);
        conversions = context.table(CONVERSIONS).requireKnown(CATEGORY, categories);
        intakes = context.table(INTAKES).requireKnown(CATEGORY, categories);
        published = context.table(PUBLISHED).requireKnown(CATEGORY, categories);
        cows = context.need("dairy-cows");
        ipcc = IpccChoice.of(context);
        for (DataRow row : intakes.rows()) {
            conversions.get(row.text(CATEGORY));
            requireRegion(row);
        }
    }

    /** Returns each region's share of a category's animals in %; none if it is computed for the country as a whole. */
    Map<String, Figure> regions(String category) {
        Map<String, Figure> shares = new LinkedHashMap<>();
        for (Entry entry : category.equals(DAIRY_COWS) ? cows : List.<Entry>of()) {
            if (entry.label("quantity").equals("share of cows")
                    && !entry.label("region").equals(NATION)) {
                shares.put(entry.label("region"), entry.figure());
            }
        }
        return shares;
    }

    /** Returns the name of a tier's method, with the edition if it is that of the guidelines. */
    String method(Tier tier) {
        return guidelines(tier).map(choice -> choice.method(tier.method())).orElse(tier.method());
    }

    /** Returns whether a category's Tier 1 factor is cited from the guidelines of 1996. */
    boolean isOf1996(String category) {
        return ipcc.isEmpty() && of(Tier.ONE, category, NATION).source().contains("IPCC (1996)");
    }

    private Optional<IpccChoice> guidelines(Tier tier) {
        return ipcc.filter(any -> tier == Tier.ONE || tier == Tier.TWO);
    }

    Figure of(Tier tier, String category, String region) {
        if (guidelines(tier).isPresent()) {
            return guidelines(tier).get().factor("enteric " + tier.method(), category);
        }
        return switch (tier) {
            case ONE ->
                defaults.find(category).map(row -> row.figure(FACTOR)).orElse(defaults.lacks("factor of " + category));
            case TWO -> fromEnergy(category, region);
            case THREE -> simulated(category, region, "emission factor");
            case PUBLISHED ->
                regional(published, category, region)
                        .map(row -> row.figure(FACTOR))
                        .orElse(published.lacks("factor of " + category));
        };
    }

    /** Refuses the lack of a row in a table that covers the year; a year without any data passes. */
    void refuseGap(Tier chosen, String category) {
        DataTable table = chosen == Tier.ONE ? defaults : published;
        if (chosen != Tier.THREE && guidelines(chosen).isEmpty() && !table.isEmpty()) {
            throw table.refuse("There is no factor for \"" + category + "\" in this year. Add one"
                    + (chosen == Tier.TWO ? ", or give the intake in " + INTAKES.file() : "") + ".");
        }
    }

    private Figure fromEnergy(String category, String region) {
        Optional<DataRow> conversion = conversions.find(category);
        if (conversion.isEmpty()) {
            return conversions.lacks("Ym of " + category);
        }
        Figure energy = regional(intakes, category, region)
                .map(row -> row.figure(INTAKE)
                        .times(DAYS)
                        .times(conversion.get().figure(ENERGY))
                        .named("gross energy", "MJ/head/yr"))
                .orElseGet(() -> category.equals(DAIRY_COWS)
                        ? simulated(category, region, "gross energy")
                        : intakes.lacks("intake of " + category));
        return energy.percent(conversion.get().figure(YM)).over(METHANE_ENERGY).named("Tier 2 emission factor", UNIT);
    }

    private Figure simulated(String category, String region, String quantity) {
        return cows.stream()
                .filter(entry -> category.equals(DAIRY_COWS)
                        && entry.label("region").equals(region)
                        && entry.label("quantity").equals(quantity))
                .map(Entry::figure)
                .findFirst()
                .orElse(Figure.missing(quantity, "the rumen model is for dairy cows"));
    }

    /** An intake that no line would read must not pass in silence. */
    private void requireRegion(DataRow row) {
        String region = row.text(REGION);
        Set<String> known = regions(row.text(CATEGORY)).keySet();
        if (!region.isEmpty()
                && !region.equalsIgnoreCase(NATION)
                && known.stream().noneMatch(region::equalsIgnoreCase)) {
            throw row.refuse(
                    REGION,
                    "There are no " + row.text(CATEGORY) + " in the region \"" + region + "\". Leave the cell blank"
                            + (known.isEmpty() ? "" : ", or use one of: " + String.join(", ", known)) + ".");
        }
    }

    private static Optional<DataRow> regional(DataTable table, String category, String region) {
        return table.find(category, region).or(() -> table.find(category, "")).or(() -> table.find(category, NATION));
    }
}
