package org.rumenkit.modules.nitrogenflow;

import java.util.List;
import java.util.Optional;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.DataTable;
import org.rumenkit.inventory.Entry;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.TableSpec;
import org.rumenkit.tables.Column;

/** The share of a category's TAN that housing loses to the air as NH3, and the share that scrubbers catch. */
final class HousingFactors {
    /** The name of both the option and the product that it switches on. */
    static final String OPTION = "housing-factors";

    private static final String SUMMER = GrazingSeason.SUMMER;
    private static final Column NH3 =
            Columns.percentage("nh3", "% of TAN").usually(0.5, 90).share();
    private static final Column SCRUBBER =
            Columns.percentage("scrubber", "% of TAN").usually(0.05, 80);
    static final TableSpec TABLE = TableSpec.of(
                    HousingFactors.class,
                    "nitrogen-housing",
                    "NH3-N from housing to the air, and N caught in scrubber liquid.")
            .keyedBy(Columns.CATEGORY, Columns.MANURE, Columns.PERIOD)
            .withValues(NH3, SCRUBBER);

    /** Both in % of the TAN after mineralisation and immobilisation. */
    record Factors(Figure air, Figure scrubber) {}

    private final DataTable table;
    /** What follows from the shares of housing systems; empty when the published factors are chosen. */
    private final List<Entry> derived;

    HousingFactors(Context context, List<String> categories) {
        table = context.table(TABLE)
                .requireKnown(Columns.CATEGORY, categories)
                .requireKnown(Columns.MANURE, Manure.HOUSED)
                .requireKnown(Columns.PERIOD, List.of("housing", SUMMER));
        boolean fromSystems = areFromSystems(context);
        derived = fromSystems ? context.need(OPTION) : List.of();
        List<String> published = table.rows().stream()
                .filter(row -> derived(
                                row.text(Columns.CATEGORY),
                                row.text(Columns.MANURE),
                                row.text(Columns.PERIOD),
                                "ammonia")
                        .isEmpty())
                .map(row -> row.text(Columns.CATEGORY))
                .distinct()
                .toList();
        if (fromSystems && !published.isEmpty()) {
            context.note("Without shares of housing systems, these keep the factors of " + TABLE.file() + ": "
                    + String.join(", ", published) + ".");
        }
    }

    static boolean areFromSystems(Context context) {
        return context.option(OPTION).equals("systems");
    }

    /** Returns the factors for slurry or solid manure, in the period housing or summer housing. */
    Factors of(String category, String manure, String period) {
        Optional<Figure> fromSystems = derived(category, manure, period, "ammonia");
        if (fromSystems.isPresent()) {
            return new Factors(
                    fromSystems.get(),
                    derived(category, manure, period, "scrubber liquid").orElseThrow());
        }
        Figure air = Columns.factor(table, NH3, category, manure, period);
        Figure scrubber = Columns.factor(table, SCRUBBER, category, manure, period);
        if (Columns.exceeds(air.plus(scrubber), Figure.number(100))) {
            throw table.get(category, manure, period)
                    .refuse(NH3, "With the scrubber's share this is over 100% of the TAN. Lower one of them.");
        }
        return new Factors(air, scrubber);
    }

    private Optional<Figure> derived(String category, String manure, String period, String quantity) {
        List<String> periods = List.of("year", period.equals(SUMMER) ? "grazing season" : "housing season");
        return derived.stream()
                .filter(entry -> entry.label("category").equals(category)
                        && entry.label("manure").equals(manure)
                        && periods.contains(entry.label("period"))
                        && entry.label("quantity").equals(quantity))
                .map(Entry::figure)
                .findFirst();
    }
}
