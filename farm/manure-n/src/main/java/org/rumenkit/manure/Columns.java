package org.rumenkit.manure;

import java.util.List;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;

/** The columns of a farm table. Those that pick a row of the report are also the bundled table's. Plausible values are assumed. */
final class Columns {
    static final Column FARM = Column.text("farm").aliases("bedrijf");
    static final Column CATEGORY = Column.text("category");
    static final Column SYSTEM =
            Column.text("system").aliases("housing", "housing system", "huisvesting", "huisvestingssysteem");
    static final Column CODE = Column.text("code").aliases("housing code", "rav", "rav code", "rav nr");
    static final Column MANURE = Column.text("manure").aliases("mestopslag");
    static final Column CYCLE = Column.number("cycle_weeks")
            .aliases("weeksysteem")
            .unit("weeks")
            .whole()
            .between(1, 3);
    static final Column OUTDOOR_RUN = Column.text("outdoor_run").aliases("uitloop");
    static final Column LIQUID = Column.text("scrubber_liquid").aliases("spuiwater");
    static final Column PLACES = Column.number("places")
            .aliases("animal places", "dierplaatsen", "plaatsen", "count", "head", "animals", "aantal", "aantal dieren")
            .unit("head")
            .between(0, 1e9)
            .usually(1, 1e8)
            .required();
    static final Column EXCRETION = Column.number("excretion_kg_yr")
            .aliases("excretie")
            .unit("kg N per place per year")
            .between(0, 300)
            .above(0)
            .usually(0.1, 200);
    static final Column LOSS = Column.number("loss_pct")
            .aliases("verlies")
            .unit("%")
            .between(0, 100)
            .usually(1, 90)
            .share();
    static final Column LAND = Column.number("land_ha")
            .aliases("landbouwgrond")
            .unit("ha")
            .between(0, 1e7)
            .usually(0.1, 10_000);
    static final Column GRASSLAND = Column.number("grassland_ha")
            .aliases("grasland")
            .unit("ha")
            .between(0, 1e7)
            .usually(0.1, 10_000);
    static final Column DEROGATION = Column.text("derogation").aliases("derogatie");
    static final Column SOURCE = Column.text("source");
    static final Column NOTE = Column.text("note");

    static final List<Column> FARM_TABLE = List.of(
            FARM,
            CATEGORY,
            SYSTEM,
            CODE,
            MANURE,
            CYCLE,
            OUTDOOR_RUN,
            LIQUID,
            PLACES,
            EXCRETION,
            LOSS,
            LAND,
            GRASSLAND,
            DEROGATION,
            SOURCE,
            NOTE);

    private Columns() {}

    /** Returns the weeks of the cycle as {@link Housing} has them. */
    static String cycle(Row row) {
        return row.has(CYCLE) ? String.valueOf(Math.round(row.number(CYCLE))) : "";
    }
}
