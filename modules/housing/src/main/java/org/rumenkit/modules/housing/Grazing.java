package org.rumenkit.modules.housing;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.DataTable;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.TableSpec;

/** Provides a category's grazing beside the grazing that the published excretion, housing factors and manure assume. */
record Grazing(Context context, String category) {
    static final String PRODUCT = "grazing";

    void provide(List<Places> places) {
        boolean known = !table(Tables.GRAZING_REFERENCE).isEmpty();
        TableSpec reference = known ? Tables.GRAZING_REFERENCE : Tables.GRAZING_SYSTEMS;
        if (!known) {
            context.note(
                    Tables.GRAZING_REFERENCE.file() + " has no rows for " + category + " in " + context.factorYear()
                            + ", so their excretion, housing factors and manure are taken to hold for the grazing of "
                            + Tables.GRAZING_SYSTEMS.file() + ", and do not follow a change in it.");
        }
        Figure indoors = indoors(Tables.GRAZING_SYSTEMS).named("time indoors by the grazing systems: " + category, "%");
        Figure assumed = indoors(reference).named("time indoors that the tables assume: " + category, "%");
        provide("", "indoors", indoors);
        provide("", "assumed indoors", assumed);
        if (differ(indoors, assumed)) {
            context.note(String.format(
                    Locale.ROOT,
                    "By %s, %s are at pasture for %.1f%% of the grazing season, and not the %.1f%% of %s. Their"
                            + " excretion, housing ammonia and manure follow.",
                    Tables.GRAZING_SYSTEMS.file(),
                    category,
                    100 - indoors.value(),
                    100 - assumed.value(),
                    reference.file()));
        }
        List<Places> assumedPlaces = Shares.of(context, category, reference);
        for (String manure : Housing.MANURES) {
            if (places.stream().anyMatch(some -> some.gives(manure))) {
                provide(manure, places, assumedPlaces);
            }
        }
    }

    private void provide(String manure, List<Places> places, List<Places> assumedPlaces) {
        String of = ": " + category + ", " + manure + ", grazing season";
        Function<List<Places>, Figure> indoors = some -> Places.mean(some, manure, Places::indoors);
        Function<List<Places>, Figure> ammonia = some -> Places.mean(some, manure, Places::seasonAmmonia);
        Figure now = indoors.apply(places).named("excretion indoors" + of, "%");
        Figure assumed = indoors.apply(assumedPlaces).named("excretion indoors that the tables assume" + of, "%");
        Figure lost = ammonia.apply(places).named("mean ammonia" + of, Tables.PER_PLACE);
        Figure assumedLoss =
                ammonia.apply(assumedPlaces).named("mean ammonia that the tables assume" + of, Tables.PER_PLACE);
        provide(manure, "indoors", now);
        provide(manure, "assumed indoors", assumed);
        if (differ(now, assumed) || differ(lost, assumedLoss)) {
            Figure ratio = assumedLoss.value() == 0 ? now.over(assumed) : lost.over(assumedLoss);
            provide(manure, "ammonia ratio", ratio.named("change in ammonia per place" + of, "ratio"));
        }
    }

    private Figure indoors(TableSpec systems) {
        return Figure.sum(table(systems).shares(Tables.SHARE, "the grazing of " + category).entrySet().stream()
                .map(system -> Places.timeIndoors(system.getKey()).percent(system.getValue()))
                .toList());
    }

    private DataTable table(TableSpec spec) {
        return context.table(spec).where(Tables.CATEGORY, category);
    }

    private static boolean differ(Figure one, Figure other) {
        return Math.abs(one.value() - other.value()) > 1e-9;
    }

    private void provide(String manure, String quantity, Figure figure) {
        context.provide(PRODUCT, Map.of("category", category, "manure", manure, "quantity", quantity), figure);
    }
}
