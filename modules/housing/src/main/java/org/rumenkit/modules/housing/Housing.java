package org.rumenkit.modules.housing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.DataRow;
import org.rumenkit.inventory.Declaration;
import org.rumenkit.inventory.Plugin;
import org.rumenkit.inventory.TableSpec;

/**
 * Provides three products for the categories that have housing shares in the year.
 *
 * <ul>
 *   <li>{@code housing-shares}: % of places, by category, system, housing, scrubber (yes, no), grazing system and
 *       grazing (yes, no, or empty where the category has no grazing systems).
 *   <li>{@code housing-factors}: by category, manure (slurry, solid), period (year, housing season, grazing season) and
 *       quantity: {@code ammonia} and {@code scrubber liquid} in % of TAN, and {@code indoors} in % of excretion.
 *   <li>{@code grazing}: by category, manure (empty for the grazing systems alone) and quantity: {@code indoors} and
 *       {@code assumed indoors} in % of the grazing season, and where the grazing differs from the assumed one the
 *       {@code ammonia ratio} of the two, per place.
 * </ul>
 */
public final class Housing implements Plugin {
    static final List<String> MANURES = List.of("slurry", "solid");

    /** For ServiceLoader. */
    public Housing() {}

    @Override
    public Declaration declaration() {
        return Declaration.builder("housing", "Housing and grazing systems, and their ammonia factors")
                .reads(Tables.SHARES, Tables.SYSTEMS, Tables.COMPLIANCE, Tables.GRAZING_SYSTEMS, Tables.REFERENCE)
                .reads(Tables.GRAZING_REFERENCE)
                .needs("categories")
                .provides("housing-shares", "housing-factors", Grazing.PRODUCT)
                .build();
    }

    @Override
    public void run(Context context) {
        List<String> categories = context.need("categories").stream()
                .map(entry -> entry.label("category"))
                .toList();
        for (TableSpec table : List.of(Tables.SHARES, Tables.SYSTEMS, Tables.GRAZING_SYSTEMS, Tables.REFERENCE)) {
            context.table(table).requireKnown(Tables.CATEGORY, categories);
        }
        context.table(Tables.SYSTEMS)
                .requireKnown(Tables.MANURE, MANURES)
                .requireKnown(Tables.SCRUBBER, List.of("yes", "no"));

        Map<String, List<Places>> places = new LinkedHashMap<>();
        for (DataRow row : context.table(Tables.SHARES).rows()) {
            places.computeIfAbsent(
                    row.text(Tables.CATEGORY), category -> Shares.of(context, category, Tables.GRAZING_SYSTEMS));
        }
        places.values().stream()
                .flatMap(List::stream)
                .filter(some -> some.share().value() > 0)
                .forEach(some -> context.provide(
                        "housing-shares", some.labels(), some.share().named("places: " + some.name(), "%")));
        Factors.provide(context, places);
        places.forEach((category, own) -> {
            if (own.get(0).grazing().isPresent()) {
                new Grazing(context, category).provide(own);
            }
        });
    }
}
