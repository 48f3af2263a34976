package org.rumenkit.modules.nitrogenflow;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.DataRow;
import org.rumenkit.inventory.DataTable;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.Stage;
import org.rumenkit.inventory.TableSpec;
import org.rumenkit.tables.Column;

/** Mineral fertiliser, and scrubber liquid, which is spread as such. Their NH3 is here because deposition needs it too. */
final class Fertiliser {
    static final String SCRUBBER_LIQUID = "scrubber liquid";
    private static final String MINERAL = "mineral fertiliser";

    private static final Column USER = Column.text("user").required();
    private static final Column PRODUCT = Column.text("product").required();
    private static final Column NITROGEN = Column.number("nitrogen")
            .atLeast(0)
            .unit(Columns.KG_N)
            .usually(1_000, 1e9)
            .summed();
    private static final Column NH3 = Columns.percentage("nh3", "% of N").usually(0.3, 40);
    static final TableSpec USE = TableSpec.of(
                    Fertiliser.class, "fertiliser-use", "Mineral fertiliser, by user and product.")
            .keyedBy(USER, PRODUCT)
            .withActivities(NITROGEN);
    static final TableSpec FACTORS = TableSpec.of(
                    Fertiliser.class,
                    "fertiliser-nh3",
                    "The NH3 factor of each fertiliser product, and of scrubber liquid.")
            .keyedBy(PRODUCT)
            .withValues(NH3);

    private Fertiliser() {}

    static void spread(Context context, List<Figure> scrubbed) {
        DataTable factors = context.table(FACTORS);
        DataTable use = context.table(USE)
                .requireKnown(
                        USER,
                        Stream.of(Place.values()).map(place -> place.label).toList());
        for (Place place : Place.values()) {
            List<Figure> supplied = new ArrayList<>();
            List<Figure> lost = new ArrayList<>();
            for (DataRow row : use.where(USER, place.label).rows()) {
                supplied.add(row.figure(NITROGEN));
                lost.add(row.figure(NITROGEN)
                        .percent(factors.get(row.text(PRODUCT)).require(NH3)));
            }
            if (!supplied.isEmpty()) {
                provide(context, MINERAL, place, Figure.sum(supplied), Figure.sum(lost));
            } else if (place == Place.FARMS) {
                Figure missing = use.lacks("use on farms");
                provide(context, MINERAL, place, missing, missing);
            }
        }
        Figure liquid = scrubbed.isEmpty()
                ? Figure.missing(SCRUBBER_LIQUID, "no category's housing is estimated for " + context.year())
                : Figure.sum(scrubbed).named("N in all scrubber liquid", Columns.KG_N);
        Figure factor = use.isEmpty() && factors.find(SCRUBBER_LIQUID).isEmpty()
                ? factors.lacks(SCRUBBER_LIQUID)
                : factors.get(SCRUBBER_LIQUID).require(NH3);
        provide(context, SCRUBBER_LIQUID, Place.FARMS, liquid, liquid.percent(factor));
    }

    private static void provide(Context context, String category, Place place, Figure supplied, Figure lost) {
        String of = ": " + category + ", " + place.label;
        context.provide(
                NitrogenFlow.PRODUCT,
                place.labels(category, "fertiliser", Stage.FERTILISER, "supplied", ""),
                supplied.named("N spread" + of, Columns.KG_N));
        context.provide(
                NitrogenFlow.PRODUCT,
                place.labels(category, "fertiliser", Stage.FERTILISER, "NH3", ""),
                lost.named("NH3-N" + of, Columns.KG_N));
    }
}
