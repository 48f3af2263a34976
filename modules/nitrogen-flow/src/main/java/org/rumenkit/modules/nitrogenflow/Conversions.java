package org.rumenkit.modules.nitrogenflow;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.DataTable;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.TableSpec;
import org.rumenkit.inventory.guidelines.IpccChoice;
import org.rumenkit.tables.Column;

/** What becomes of nitrogen in housed manure besides NH3: mineralisation, immobilisation and the other gases. */
final class Conversions {
    private static final Column MINERALISED =
            Columns.percentage("mineralised", "% of organic N").usually(1, 50);
    private static final Column IMMOBILISED =
            Columns.percentage("immobilised", "% of TAN").usually(1, 60);
    private static final List<Column> GASES = List.of(
            Columns.percentage("n2o", "% of N").usually(0.01, 8),
            Columns.percentage("no", "% of N").usually(0.01, 8),
            Columns.percentage("n2", "% of N").usually(0.1, 40));
    static final TableSpec TABLE = TableSpec.of(
                    Conversions.class,
                    "nitrogen-conversions",
                    "Mineralisation, immobilisation, and N lost as N2O, NO and N2, for each kind of manure.")
            .keyedBy(Systems.KIND)
            .withValues(MINERALISED, IMMOBILISED, GASES.get(0), GASES.get(1), GASES.get(2));

    final DataTable table;
    private final Optional<IpccChoice> ipcc;

    Conversions(Context context) {
        table = context.table(TABLE);
        ipcc = IpccChoice.of(context);
    }

    /** Returns the TAN of fresh manure after mineralisation and immobilisation, which come before any loss. */
    Figure tan(Manure fresh, Systems.Mix mix, String period) {
        Figure freed = fresh.name(
                "N mineralised in " + period,
                fresh.nitrogen().minus(fresh.tan()).percent(factor(mix, MINERALISED)));
        Figure bound = fresh.name("TAN immobilised in " + period, fresh.tan().percent(factor(mix, IMMOBILISED)));
        fresh.herd.ledger.mineralised(freed);
        fresh.herd.ledger.immobilised(bound);
        return fresh.name("TAN available in " + period, fresh.tan().plus(freed).minus(bound));
    }

    /** Returns the kg N lost as each gas, from manure that has lost nothing yet. */
    Map<String, Figure> gases(Manure manure, Systems.Mix mix) {
        Map<String, Figure> losses = new LinkedHashMap<>();
        for (Column column : GASES) {
            String gas = column.name().toUpperCase(Locale.ROOT);
            losses.put(
                    gas,
                    manure.name(
                            gas + "-N from housing and storage",
                            manure.nitrogen().percent(factor(mix, column))));
        }
        return losses;
    }

    private Figure factor(Systems.Mix mix, Column column) {
        if (ipcc.isPresent() && column.name().equals("n2o")) {
            return mix.mean(system -> ipcc.get()
                    .factor("EF3", Columns.lowerCase(system, Systems.KIND))
                    .times(100));
        }
        return mix.mean(system -> Columns.factor(table, column, system.text(Systems.KIND)));
    }
}
