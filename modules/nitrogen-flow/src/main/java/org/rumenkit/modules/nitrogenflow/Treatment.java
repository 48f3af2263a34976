package org.rumenkit.modules.nitrogenflow;

import java.util.List;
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

    static void treat(Context context, List<String> categories, Production basis, Production production) {
        DataTable table = context.table(TABLE).requireKnown(Columns.MANURE, Manure.HOUSED);
        if (table.isEmpty() && !context.table(Leaving.TABLE).isEmpty()) {
            context.note(TABLE.file() + " has no rows for " + context.factorYear()
                    + ", so no manure is taken to be treated.");
        }
        Map<Manure.Kind, Map<DataRow, Figure>> taken = new Pools(context, categories, basis, NITROGEN, Manure::tan)
                .draw(table.rows(), row -> "TAN for " + row.text(NAME));
        for (Manure manure : production.manures()) {
            Figure untreated = manure.tan();
            taken.getOrDefault(manure.kind(), Map.of()).forEach((row, share) -> {
                Figure removed = manure.name("N removed by " + row.text(NAME), untreated.percent(share));
                manure.lose(Stage.STORAGE, manure.herd.home, row.text(NAME), Map.of("treatment", removed), table);
            });
        }
    }
}
