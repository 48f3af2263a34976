package org.rumenkit.modules.nitrogenflow;

import java.util.Map;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.DataRow;
import org.rumenkit.inventory.DataTable;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.Stage;
import org.rumenkit.inventory.TableSpec;
import org.rumenkit.tables.Column;

/** Nitrogen that treatment plants drive out of manure by nitrification and denitrification. It is taken from the TAN. */
final class Treatment {
    private static final Column NAME = Column.text("treatment").required();
    private static final Column NITROGEN = Column.number("nitrogen")
            .atLeast(0)
            .unit(Columns.KG_N)
            .usually(1_000, 5e8)
            .summed();
    static final TableSpec TABLE = TableSpec.of(
                    Treatment.class, "manure-treatment", "Nitrogen removed from manure by treatment.")
            .keyedBy(NAME)
            .withActivities(NITROGEN)
            .withValues(Pools.CATEGORIES, Columns.MANURE);

    private Treatment() {}

    static void treat(Context context, Pools pools) {
        DataTable table = context.table(TABLE).requireKnown(Columns.MANURE, Manure.HOUSED);
        if (table.isEmpty() && !context.table(Leaving.TABLE).isEmpty()) {
            context.note(TABLE.file() + " has no rows for " + context.factorYear()
                    + ", so no manure is taken to be treated.");
        }
        for (DataRow row : table.rows()) {
            String name = row.text(NAME);
            Figure share = pools.share(row, NITROGEN, Manure::tan, "TAN for " + name);
            for (Manure manure : pools.of(row)) {
                Figure removed =
                        manure.name("N removed by " + name, manure.tan().percent(share));
                manure.lose(Stage.STORAGE, manure.herd.home, name, Map.of("treatment", removed), table);
            }
        }
    }
}
