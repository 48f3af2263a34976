package org.rumenkit.modules.nitrogenflow;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.DataRow;
import org.rumenkit.inventory.DataTable;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.Stage;
import org.rumenkit.inventory.TableSpec;
import org.rumenkit.tables.Column;

/** Manure that leaves agriculture. It is recorded as phosphate, and takes the same share of the N and TAN with it. */
final class Leaving {
    private static final Column DESTINATION = Column.text("destination").required();
    private static final Column LOT = Column.text("lot").required();
    private static final Column PHOSPHATE = Column.number("phosphate")
            .atLeast(0)
            .unit("kg P2O5")
            .usually(100, 2e8)
            .summed();
    static final TableSpec TABLE = TableSpec.of(
                    Leaving.class,
                    "manure-leaving",
                    "Manure that goes to export, incineration, hobby farms and nature areas.")
            .keyedBy(DESTINATION, LOT)
            .withActivities(PHOSPHATE)
            .withValues(Pools.CATEGORIES, Columns.MANURE);
    private static final List<String> DESTINATIONS =
            List.of("export", "incineration", Place.HOBBY_FARMS.label, Place.NATURE_AREAS.label);

    private final DataTable table;
    private final Map<Manure.Kind, Map<DataRow, Figure>> taken;

    Leaving(Context context, List<String> categories, Production basis) {
        table = context.table(TABLE).requireKnown(DESTINATION, DESTINATIONS).requireKnown(Columns.MANURE, Manure.TYPES);
        taken = new Pools(context, categories, basis, PHOSPHATE, Manure::phosphate)
                .draw(table.rows(), row -> row.text(LOT) + " to " + row.text(DESTINATION));
    }

    /** Books what is exported or burnt, and returns the rest by the place where it reaches the soil. */
    Map<Place, Manure> divide(Manure manure) {
        Map<DataRow, Figure> lots = taken.getOrDefault(manure.kind(), Map.of());
        Figure gone = table.isEmpty() ? table.lacks("rows") : Figure.sum(lots.values());
        if (table.isEmpty()) {
            manure.herd.ledger.report(
                    Stage.STORAGE, "export", manure.type, manure.herd.home, manure.name("N to export", gone));
        }
        Map<Place, Figure> places = new LinkedHashMap<>();
        // Lots that take everything can pass 100% by the error of arithmetic, which must not leave a negative rest.
        places.put(manure.herd.home, !gone.isMissing() && gone.value() > 100 ? gone.times(0) : Columns.rest(gone));
        for (String destination : DESTINATIONS) {
            List<Figure> shares = lots.entrySet().stream()
                    .filter(lot -> lot.getKey().text(DESTINATION).equals(destination))
                    .map(Map.Entry::getValue)
                    .toList();
            if (!shares.isEmpty()) {
                Figure share = Figure.sum(shares);
                Place.of(destination)
                        .ifPresentOrElse(
                                place -> places.merge(place, share, Figure::plus),
                                () -> manure.part(share, "to " + destination)
                                        .leave(Stage.STORAGE, destination, manure.herd.home));
            }
        }
        Map<Place, Manure> parts = new LinkedHashMap<>();
        places.forEach((place, share) -> parts.put(place, manure.part(share, "for " + place.label)));
        return parts;
    }
}
