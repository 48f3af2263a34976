package org.rumenkit.modules.nitrogenflow;

import java.util.Map;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.DataTable;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.Stage;
import org.rumenkit.inventory.TableSpec;
import org.rumenkit.tables.Column;

/** NH3 from manure that is dropped at pasture. */
final class Grazing {
    private static final Column NH3 = Columns.percentage("nh3", "% of TAN").usually(0.5, 30);
    static final TableSpec TABLE = TableSpec.of(
                    Grazing.class, "grazing-nh3", "The NH3 factor of grazing, for all animals.")
            .withValues(NH3);

    private Grazing() {}

    static void drop(Context context, Manure manure, Place place) {
        DataTable table = context.table(TABLE);
        manure.herd.ledger.report(Stage.GRAZING, "supplied", manure.type, place, manure.nitrogen());
        Figure loss = manure.name(
                "NH3-N from grazing for " + place.label, manure.tan().percent(Columns.factor(table, NH3)));
        manure.lose(Stage.GRAZING, place, "grazing for " + place.label, Map.of("NH3", loss), table);
        manure.leave(Stage.GRAZING, "soil", place);
    }
}
