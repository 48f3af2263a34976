package org.rumenkit.modules.n2ono;

import java.util.Optional;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.DataTable;
import org.rumenkit.inventory.Emission;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.Stage;
import org.rumenkit.inventory.Substance;
import org.rumenkit.inventory.TableSpec;
import org.rumenkit.inventory.guidelines.IpccChoice;
import org.rumenkit.tables.Column;

/** The N2O-N and NO-N that come from each kg of nitrogen supplied to the soil. */
final class SoilFactors {
    static final String KG_N = "kg N";

    private static final Column N2O =
            Column.number("n2o").between(0, 1).unit("kg N2O-N/kg N").usually(0.0001, 0.1);
    private static final Column NO =
            Column.number("no").between(0, 1).unit("kg NO-N/kg N").usually(0.0001, 0.1);
    static final TableSpec TABLE = TableSpec.of(
                    SoilFactors.class,
                    "soil-factors",
                    "N2O and NO from each supply of nitrogen to the soil. NO is computed for manure, grazing and fertiliser only.")
            .keyedBy(Column.text("supply").required())
            .withValues(N2O, NO);

    private final DataTable table;

    /** The guidelines whose N2O factors replace those of the table. They have none for NO. */
    final Optional<IpccChoice> ipcc;

    SoilFactors(Context context) {
        table = context.table(TABLE);
        ipcc = IpccChoice.of(context);
    }

    /** Returns the kg N lost as a gas. A supply that is not estimated needs no factor. */
    Figure loss(Substance gas, String category, String supply, Figure nitrogen) {
        if (nitrogen.isMissing()) {
            return nitrogen;
        }
        return nitrogen.times(guidelines(gas)
                .map(choice -> defaultFactor(choice, category, supply))
                .orElseGet(() -> table.get(supply).require(gas == Substance.NO ? NO : N2O)));
    }

    /** Returns the name of a method, with the edition if its factor is that of the guidelines. */
    String method(Substance gas, String name) {
        return guidelines(gas).map(choice -> choice.method(name)).orElse(name);
    }

    private Optional<IpccChoice> guidelines(Substance gas) {
        return ipcc.filter(any -> gas == Substance.N2O);
    }

    private static Figure defaultFactor(IpccChoice ipcc, String category, String supply) {
        return switch (supply) {
            case "grazing" -> ipcc.factor("EF3 at pasture", category);
            case "deposition" -> ipcc.factor("EF4", "");
            case "leaching" -> ipcc.factor("EF5", "");
            default -> ipcc.factor("EF1", "");
        };
    }

    /** Returns the N2O of a source that has one supply and one factor. */
    Emission nitrousOxide(Stage stage, String category, String supply, Figure nitrogen) {
        Figure lost = loss(Substance.N2O, category, supply, nitrogen).named("N2O-N from " + supply, KG_N);
        return Emission.of(
                Substance.N2O,
                stage,
                category,
                method(Substance.N2O, "share of N supplied"),
                Substance.N2O.fromNitrogen(lost));
    }
}
