package org.rumenkit.modules.housing;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.rumenkit.inventory.DataRow;
import org.rumenkit.inventory.Figure;

/**
 * The animal places of a category that have one housing system and one grazing system.
 *
 * @param share % of the category's places, after the correction for scrubber compliance
 * @param mix the weight in a mean: the share, or an equal part where no system of the manure type has any
 * @param captured kg NH3 per place and year that a scrubber takes from the air
 */
record Places(DataRow system, Optional<DataRow> grazing, Figure share, Figure mix, Figure captured) {
    static boolean hasScrubber(DataRow system) {
        return system.text(Tables.SCRUBBER).equalsIgnoreCase("yes");
    }

    boolean gives(String manure) {
        return !system.has(Tables.MANURE) || system.text(Tables.MANURE).equalsIgnoreCase(manure);
    }

    /** Returns kg NH3 per place in the year, or in the housing season where the grazing season is apart. */
    Figure ammonia() {
        Figure house = system.require(Tables.AMMONIA);
        return system.has(Tables.DRYING_SHARE)
                ? house.plus(system.require(Tables.DRYING_AMMONIA).percent(system.require(Tables.DRYING_SHARE)))
                        .named("ammonia with extra drying: " + name(), Tables.PER_PLACE)
                : house;
    }

    /** Returns kg NH3 per place in the grazing season. The factor of a system with fixed grazing allows for it already. */
    Figure seasonAmmonia() {
        Figure housed = system.require(Tables.SEASON_AMMONIA);
        if (system.has(Tables.FIXED_GRAZING)) {
            return housed;
        }
        Figure fall = grazing.orElseThrow().require(Tables.REDUCTION).times(hours());
        return housed.minus(housed.percent(fall)).named("ammonia in the grazing season: " + name(), Tables.PER_PLACE);
    }

    /** Returns the % of the grazing season's excretion that falls indoors. */
    Figure indoors() {
        return timeIndoors(grazing.orElseThrow()).named("time indoors: " + name(), "%");
    }

    static Figure timeIndoors(DataRow grazingSystem) {
        return Figure.number(24)
                .minus(grazingSystem.require(Tables.HOURS))
                .times(100)
                .over(24);
    }

    /** Returns the places that count in the mean of a manure type. */
    static List<Places> giving(List<Places> places, String manure) {
        return places.stream()
                .filter(some -> some.gives(manure) && some.mix().value() > 0)
                .toList();
    }

    static Figure mean(List<Places> places, String manure, Function<Places, Figure> quantity) {
        List<Places> mix = giving(places, manure);
        return mix.size() == 1
                ? quantity.apply(mix.get(0))
                : Figure.sum(mix.stream()
                                .map(some -> some.mix().times(quantity.apply(some)))
                                .toList())
                        .over(Figure.sum(mix.stream().map(Places::mix).toList()));
    }

    Map<String, String> labels() {
        return Map.of(
                "category", system.text(Tables.CATEGORY),
                "system", system.text(Tables.SYSTEM),
                "housing", system.text(Tables.HOUSING).toLowerCase(Locale.ROOT),
                "scrubber", hasScrubber(system) ? "yes" : "no",
                "grazing system", grazing.map(row -> row.text(Tables.GRAZING)).orElse(""),
                "grazing", grazing.isEmpty() ? "" : hours().value() > 0 ? "yes" : "no");
    }

    private Figure hours() {
        return grazing.orElseThrow().require(Tables.HOURS);
    }

    String name() {
        return system.text(Tables.SYSTEM)
                + grazing.map(row -> ", grazing " + row.text(Tables.GRAZING)).orElse("");
    }
}
