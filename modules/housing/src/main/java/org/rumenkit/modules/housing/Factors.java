package org.rumenkit.modules.housing;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.DataRow;
import org.rumenkit.inventory.DataTable;
import org.rumenkit.inventory.Figure;
import org.rumenkit.tables.Column;

/**
 * Turns ammonia per place into % of TAN. It divides by a fixed reference excretion and not by the year's, which would
 * cancel out and leave the emission blind to the ration.
 */
final class Factors {
    private final Context context;
    private final Map<String, List<Places>> places;
    private final String category;
    private final String manure;
    /** The categories that share one factor, such as sows and their piglets. */
    private final List<DataRow> herd;

    private Factors(Context context, Map<String, List<Places>> places, String category, String manure) {
        this.context = context;
        this.places = places;
        this.category = category;
        this.manure = manure;
        DataTable reference = context.table(Tables.REFERENCE);
        DataRow own = reference.get(category);
        herd = own.has(Tables.HERD)
                ? reference.where(Tables.HERD, own.text(Tables.HERD)).rows()
                : List.of(own);
    }

    /** Provides the factors of each category and each manure type that its systems give. */
    static void provide(Context context, Map<String, List<Places>> places) {
        places.forEach((category, own) -> {
            for (String manure : Housing.MANURES) {
                if (own.stream().anyMatch(some -> some.gives(manure))) {
                    new Factors(context, places, category, manure)
                            .provide(own.get(0).grazing().isPresent());
                }
            }
        });
    }

    private void provide(boolean hasSeasons) {
        String period = hasSeasons ? "housing season" : "year";
        Figure tan = herdSum(row -> tan(row, Tables.NITROGEN, Tables.TAN_SHARE));
        provideLosses(period, tan, Places::ammonia, Places::captured);
        if (hasSeasons) {
            Figure indoorTan = herdSum(row ->
                    tan(row, Tables.SEASON_NITROGEN, Tables.SEASON_TAN_SHARE).percent(indoors(row)));
            // A scrubber is taken to remove the same fraction in both seasons.
            provideLosses(
                    "grazing season",
                    indoorTan,
                    Places::seasonAmmonia,
                    some -> some.captured().value() == 0
                            ? some.captured()
                            : some.captured().times(some.seasonAmmonia()).over(some.ammonia()));
            provide(
                    "grazing season",
                    "indoors",
                    indoors(context.table(Tables.REFERENCE).get(category)));
        }
    }

    private void provideLosses(
            String period, Figure tan, Function<Places, Figure> toAir, Function<Places, Figure> toLiquid) {
        Figure reference = tan.named(name("reference TAN", period), herd.size() > 1 ? "kg N/yr" : "kg N/head/yr");
        Figure air = ofTan(toAir, "ammonia", period, reference);
        Figure liquid = ofTan(toLiquid, "captured ammonia", period, reference);
        if (!(air.value() + liquid.value() <= 100)) {
            throw herd.get(0)
                    .refuse(
                            period.equals("grazing season") ? Tables.SEASON_NITROGEN : Tables.NITROGEN,
                            "The housing of " + category
                                    + " would lose more than all of this TAN. Check it, and the ammonia in "
                                    + Tables.SYSTEMS.file() + ".");
        }
        provide(period, "ammonia", air.named(name("housing NH3-N factor", period), "% of TAN"));
        provide(period, "scrubber liquid", liquid.named(name("scrubber liquid factor", period), "% of TAN"));
    }

    private Figure ofTan(Function<Places, Figure> perPlace, String what, String period, Figure reference) {
        Figure ammonia = herdSum(row -> mean(row, perPlace)
                .named(
                        "mean " + what + ": " + row.text(Tables.CATEGORY) + ", " + manure + ", " + period,
                        Tables.PER_PLACE)
                .times(100)
                .over(row.require(Tables.OCCUPANCY)));
        return ammonia.times(Figure.of("N per NH3", 14.0 / 17, "kg/kg", "molar masses"))
                .times(100)
                .over(reference);
    }

    private Figure indoors(DataRow member) {
        return mean(member, Places::indoors).named(name("excretion indoors", "grazing season"), "%");
    }

    private Figure mean(DataRow member, Function<Places, Figure> quantity) {
        List<Places> own = places.getOrDefault(member.text(Tables.CATEGORY), List.of());
        if (Places.giving(own, manure).isEmpty()) {
            throw member.refuse(
                    Tables.HERD,
                    "This category shares a factor with " + category + " but has no housing with " + manure
                            + " manure. Add it to " + Tables.SHARES.file() + ", or clear this cell.");
        }
        return Places.mean(own, manure, quantity);
    }

    private Figure herdSum(Function<DataRow, Figure> perHead) {
        return herd.size() == 1
                ? perHead.apply(herd.get(0))
                : Figure.sum(herd.stream()
                        .map(row -> row.require(Tables.HERD_ANIMALS).times(perHead.apply(row)))
                        .toList());
    }

    private static Figure tan(DataRow reference, Column nitrogen, Column tanShare) {
        Figure excreted = reference.require(nitrogen);
        Figure tan = excreted.percent(reference.require(tanShare));
        return tan.plus(excreted.minus(tan).percent(reference.require(Tables.MINERALISED)));
    }

    private void provide(String period, String quantity, Figure figure) {
        context.provide(
                "housing-factors",
                Map.of("category", category, "manure", manure, "period", period, "quantity", quantity),
                figure);
    }

    private String name(String what, String period) {
        return what + ": " + category + ", " + manure + ", " + period;
    }
}
