package org.rumenkit.modules.ditch;

import java.util.List;
import java.util.Optional;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.DataRow;
import org.rumenkit.inventory.DataTable;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.TableSpec;
import org.rumenkit.tables.Column;

/** The N or P that a km2 of ditch receives in a year: as published, or from the way of spreading. */
final class Factors {
    static final String OPTION = "ditch-factors";
    static final String PUBLISHED = "published";
    static final String TECHNIQUE = "technique";

    record Factor(String method, Figure perArea) {}

    private static final String UNIT = "kg/km2/yr";
    private static final Column FACTOR =
            Column.number("factor").atLeast(0).unit(UNIT).usually(1, 50_000);
    private static final Column LOAD =
            Column.number("load").atLeast(0).unit(UNIT).usually(1, 50_000);
    private static final Column TANKER = percentage("tanker").usually(1, 100);
    private static final Column LIQUID = percentage("liquid").usually(1, 100);
    private static final Column EDGE = percentage("edge_equipment").usually(1, 100);

    static final TableSpec TABLE = TableSpec.of(
                    Factors.class,
                    "ditch-factors",
                    "N and P per km2 of ditch. A row here goes before one of ditch-spreading.csv.")
            .keyedBy(Ditches.LAND, Material.COLUMN, Nutrient.COLUMN)
            .withValues(FACTOR);
    static final TableSpec SPREADING = TableSpec.of(
                    Factors.class,
                    "ditch-spreading",
                    "N and P per km2 of ditch from a plain spreader, and the shares of the techniques in use.")
            .keyedBy(Ditches.LAND, Material.COLUMN, Nutrient.COLUMN)
            .withValues(LOAD, TANKER, LIQUID, EDGE);

    private final Context context;
    private final Constants constants;
    private final DataTable published;
    private final DataTable spreading;

    Factors(Context context, Constants constants) {
        this.context = context;
        this.constants = constants;
        published = checked(context.table(TABLE));
        spreading = checked(context.table(SPREADING));
    }

    /** A year without factors gives a missing one; a gap among those of a year is refused if the land has ditches. */
    Factor of(String land, Material material, Nutrient nutrient, boolean needed) {
        String[] key = {land, material.word, nutrient.symbol()};
        boolean publishedFirst = context.option(OPTION).equals(PUBLISHED);
        Optional<DataRow> given = published.find(key).filter(row -> publishedFirst);
        Optional<DataRow> technique = spreading.find(key);
        if (given.isEmpty() && technique.isPresent()) {
            return fromTechnique(technique.get(), material, String.join(", ", key));
        }
        DataTable table = publishedFirst && (spreading.isEmpty() || !published.isEmpty()) ? published : spreading;
        return new Factor(
                publishedFirst ? "published factor" : "spreading technique",
                needed && !table.isEmpty() ? table.get(key).require(FACTOR) : table.lacks("rows"));
    }

    private Factor fromTechnique(DataRow row, Material material, String name) {
        for (Column other : material == Material.MANURE ? List.of(EDGE) : List.of(TANKER, LIQUID)) {
            if (row.has(other)) {
                throw row.refuse(other, "This does not apply to " + material.word + ". Leave it blank.");
            }
        }
        Figure load = row.figure(LOAD);
        Figure factor = material == Material.MANURE
                ? load.percent(row.require(TANKER)).percent(row.require(LIQUID))
                : load.percent(Figure.number(100)
                        .minus(constants.get(Constants.Name.EDGE_REDUCTION).percent(row.require(EDGE))));
        if (!published.isEmpty() && context.option(OPTION).equals(TECHNIQUE)) {
            context.note("Ditch factors from the spreading technique lack the corrections for manure-free zones and"
                    + " injection that the published ones have.");
        }
        return new Factor("spreading technique", factor.named("factor: " + name, UNIT));
    }

    private static DataTable checked(DataTable table) {
        return table.requireKnown(Ditches.LAND, Ditches.LANDS)
                .requireKnown(Material.COLUMN, Material.words())
                .requireKnown(Nutrient.COLUMN, Nutrient.symbols(List.of(Nutrient.values())));
    }

    private static Column percentage(String name) {
        return Column.number(name).between(0, 100).unit("%");
    }
}
