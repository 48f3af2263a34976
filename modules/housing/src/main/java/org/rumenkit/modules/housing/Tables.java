package org.rumenkit.modules.housing;

import org.rumenkit.inventory.TableSpec;
import org.rumenkit.tables.Column;

/** The tables of the housing plugin. */
final class Tables {
    static final String PER_PLACE = "kg NH3/place/yr";

    static final Column CATEGORY = Column.text("category").required();
    static final Column SYSTEM = Column.text("system").required();
    static final Column SHARE = percentage("share").usually(0.01, 100).share();

    static final Column HOUSING = Column.text("housing");
    static final Column MANURE = Column.text("manure");
    static final Column FAMILY = Column.text("family");
    static final Column SCRUBBER = Column.text("scrubber");
    static final Column FIXED_GRAZING = Column.text("grazing");
    static final Column AMMONIA =
            Column.number("ammonia").atLeast(0).unit(PER_PLACE).usually(0.0005, 30);
    static final Column SEASON_AMMONIA =
            Column.number("ammonia_grazing_season").atLeast(0).unit(PER_PLACE).usually(0.1, 20);
    static final Column DRYING_SHARE = percentage("drying_share").usually(1, 100);
    static final Column DRYING_AMMONIA =
            Column.number("drying_ammonia").atLeast(0).unit(PER_PLACE).usually(0.0005, 0.1);

    static final Column WORKING = percentage("working").usually(10, 100);
    static final Column WORKING_IN_SHARES =
            Column.number("working_in_shares").between(1, 100).unit("%").usually(10, 100);

    static final Column GRAZING = Column.text("grazing").required();
    /** Cows come in to be milked, and a floor without any excretion has no factor in % of TAN. */
    static final Column HOURS =
            Column.number("hours").between(0, 22).unit("h/d").usually(1, 22);

    static final Column REDUCTION =
            Column.number("reduction").between(0, 100.0 / 24).unit("% per h/d").usually(0.5, 4);

    static final Column HERD = Column.text("herd");
    static final Column HERD_ANIMALS =
            Column.number("herd_animals").above(0).unit("head").usually(10, 2e8);
    static final Column NITROGEN =
            Column.number("nitrogen").atLeast(0).unit("kg N/head/yr").usually(0.05, 250);
    static final Column TAN_SHARE = percentage("tan_share").usually(20, 95).share();
    static final Column SEASON_NITROGEN = Column.number("nitrogen_grazing_season")
            .atLeast(0)
            .unit("kg N/head/yr")
            .usually(1, 150);
    static final Column SEASON_TAN_SHARE =
            percentage("tan_share_grazing_season").usually(20, 95).share();
    static final Column MINERALISED = percentage("mineralised").usually(1, 50);
    static final Column OCCUPANCY =
            Column.number("occupancy").between(1, 100).unit("%").usually(50, 100);

    static final TableSpec SHARES = TableSpec.of(
                    Housing.class, "housing-shares", "The share of a category's places in each housing system.")
            .keyedBy(CATEGORY, SYSTEM)
            .withValues(SHARE);
    static final TableSpec SYSTEMS = TableSpec.of(
                    Housing.class, "housing-systems", "The housing systems and their ammonia per animal place.")
            .keyedBy(CATEGORY, SYSTEM)
            .withValues(
                    HOUSING,
                    MANURE,
                    FAMILY,
                    SCRUBBER,
                    FIXED_GRAZING,
                    AMMONIA,
                    SEASON_AMMONIA,
                    DRYING_SHARE,
                    DRYING_AMMONIA);
    static final TableSpec COMPLIANCE = TableSpec.of(
                    Housing.class,
                    "scrubber-compliance",
                    "The share of air scrubbers that work, and the share that the housing shares already allow for.")
            .withValues(WORKING, WORKING_IN_SHARES);
    static final TableSpec GRAZING_SYSTEMS = TableSpec.of(
                    Housing.class,
                    "grazing-systems",
                    "The share of each grazing system, its hours at pasture and the fall in housing ammonia per hour.")
            .keyedBy(CATEGORY, GRAZING)
            .withValues(SHARE, HOURS, REDUCTION);
    static final TableSpec GRAZING_REFERENCE = TableSpec.of(
                    Housing.class,
                    "grazing-reference",
                    "The grazing for which the excretion, housing factors and manure per head hold. Leave it as it is in a scenario.")
            .keyedBy(CATEGORY, GRAZING)
            .withValues(SHARE, HOURS, REDUCTION);
    static final TableSpec REFERENCE = TableSpec.of(
                    Housing.class,
                    "housing-reference",
                    "The fixed excretion at which ammonia per place is turned into a share of TAN.")
            .keyedBy(CATEGORY)
            .withValues(
                    HERD, HERD_ANIMALS, NITROGEN, TAN_SHARE, SEASON_NITROGEN, SEASON_TAN_SHARE, MINERALISED, OCCUPANCY);

    private Tables() {}

    private static Column percentage(String name) {
        return Column.number(name).between(0, 100).unit("%");
    }
}
