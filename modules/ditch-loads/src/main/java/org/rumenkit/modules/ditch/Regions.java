package org.rumenkit.modules.ditch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.DataRow;
import org.rumenkit.inventory.DataTable;
import org.rumenkit.inventory.Emission;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.TableSpec;
import org.rumenkit.tables.Column;

/** Divides a load over regions by their crop area. The regions then replace the whole, so that lines can be summed. */
final class Regions {
    private static final Set<String> WHOLES = Set.of("nl", "nederland", "netherlands", "total", "totaal");

    /** A gap between crop area and farmland beyond this share, the uncertainty of the latter, is worth a note. */
    private static final double NOTABLE_GAP = 0.1;

    private static final Column REGION = Column.text("region").required();
    private static final Column AREA = Column.number("crop_area")
            .atLeast(0)
            .unit("ha")
            .required()
            .usually(1, 4e6)
            .summed();
    static final TableSpec TABLE = TableSpec.of(
                    Regions.class,
                    "ditch-regions",
                    "The crop area of each region, over which ditch loads are divided. None is bundled.")
            .keyedBy(REGION)
            .withValues(AREA);

    private final Map<String, Figure> shares = new LinkedHashMap<>();

    Regions(Context context, Constants constants, Figure farmland) {
        DataTable table = context.table(TABLE);
        if (table.isEmpty()) {
            return;
        }
        Map<String, Figure> areas = new LinkedHashMap<>();
        for (DataRow row : table.rows()) {
            if (WHOLES.contains(row.text(REGION))) {
                throw row.refuse(
                        REGION, "The whole is the sum of the regions, and would count twice. Remove this row.");
            }
            areas.put(row.text(REGION).toUpperCase(Locale.ROOT), row.require(AREA));
        }
        Figure total = Figure.sum(areas.values()).named("crop area of all regions", AREA.unit());
        if (total.value() == 0) {
            throw table.refuse("The crop areas sum to 0. Enter the hectares of each region, or remove the rows.");
        }
        areas.forEach((region, area) ->
                shares.put(region, area.times(100).over(total).named("share of the crop area: " + region, "%")));
        context.note("Ditch loads are divided by crop area. A region's share is uncertain by "
                + Math.round(constants.get(Constants.Name.REGIONAL_UNCERTAINTY).value())
                + "%, on top of the uncertainty of the whole.");
        if (!farmland.isMissing() && Math.abs(total.value() / farmland.value() - 1) > NOTABLE_GAP) {
            context.note(TABLE.file() + " holds " + Math.round(total.value()) + " ha, but receives the whole load of "
                    + Math.round(farmland.value()) + " ha of farmland. If a region is lacking, add a row for it.");
        }
    }

    /** Returns a line for each region, or the whole if there are none. */
    List<Emission> divide(Emission whole) {
        if (shares.isEmpty()) {
            return List.of(whole);
        }
        return shares.entrySet().stream()
                .map(share -> part(whole, share.getKey(), share.getValue()))
                .toList();
    }

    private static Emission part(Emission whole, String region, Figure share) {
        Figure load = whole.figure()
                .percent(share)
                .named(
                        whole.substance().label() + " in the ditches of " + region,
                        whole.substance().unit());
        return Emission.of(whole.substance(), whole.stage(), whole.category(), whole.method() + ", by crop area", load)
                .withGroup(whole.group())
                .withDetail(whole.detail())
                .withRegion(region);
    }
}
