package org.rumenkit.modules.ditch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.DataRow;
import org.rumenkit.inventory.DataTable;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.TableSpec;
import org.rumenkit.modules.ditch.Constants.Name;
import org.rumenkit.tables.Column;

/** The area of ditch along each land use. A ditch between two fields counts twice, since both spread into it. */
final class Ditches {
    private static final String UNDIVIDED = "all farmland";
    private static final List<String> DIVIDED = List.of("grassland", "arable land");
    static final List<String> LANDS = List.of(DIVIDED.get(0), DIVIDED.get(1), UNDIVIDED);
    static final Column LAND = Column.text("land").required();

    private static final Column FARMLAND =
            Column.number("farmland").atLeast(0).unit("ha").usually(1, 4e6).summed();
    private static final Column DITCH =
            Column.number("ditch_area").atLeast(0).unit("km2").usually(0.001, 5_000);
    static final TableSpec TABLE = TableSpec.of(
                    Ditches.class, "ditch-areas", "The area of farmland, or else that of the ditches along it.")
            .keyedBy(LAND)
            .withActivities(FARMLAND, DITCH);

    private final Figure perHectare;
    private final Map<String, Figure> areas = new LinkedHashMap<>();

    Ditches(Context context, Constants constants) {
        perHectare = constants
                .get(Name.DENSITY)
                .over(100)
                .times(constants.get(Name.BANKS))
                .times(constants.get(Name.WIDTH))
                .over(1000)
                .percent(constants.get(Name.BORDERING))
                .named("ditch area per hectare of farmland", "km2/ha");
        DataTable table = context.table(TABLE).requireKnown(LAND, LANDS);
        boolean undivided = table.find(UNDIVIDED).isPresent();
        if (undivided && table.rows().size() > 1) {
            throw table.get(UNDIVIDED)
                    .refuse(
                            LAND,
                            "This would count land twice. Give either all farmland, or grassland and arable land.");
        }
        for (String land : undivided ? List.of(UNDIVIDED) : DIVIDED) {
            areas.put(land, table.find(land).map(this::area).orElse(table.lacks(land)));
        }
    }

    /** Returns km2 of ditch by land use. */
    Map<String, Figure> areas() {
        return areas;
    }

    /** Returns the hectares of farmland that all the ditches stand for. */
    Figure farmland() {
        return Figure.sum(areas.values()).over(perHectare);
    }

    private Figure area(DataRow row) {
        if (!row.has(FARMLAND)) {
            return row.figure(DITCH);
        } else if (row.has(DITCH)) {
            throw row.refuse(DITCH, "The ditch area follows from the farmland. Fill in only one of the two.");
        }
        return row.figure(FARMLAND).times(perHectare).named("ditch area: " + row.text(LAND), DITCH.unit());
    }
}
