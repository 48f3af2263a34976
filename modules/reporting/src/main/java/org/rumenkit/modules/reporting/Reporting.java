package org.rumenkit.modules.reporting;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.DataRow;
import org.rumenkit.inventory.Declaration;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.Plugin;
import org.rumenkit.inventory.Stage;
import org.rumenkit.inventory.Substance;
import org.rumenkit.inventory.TableSpec;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.messages.Words;

/** Holds the tables of --gwp and --uncertainty as a plugin, so that they are listed, overridden and checksummed. */
public final class Reporting implements Plugin {
    private static final String ID = "reporting";
    private static final String POTENTIALS = "warming-potentials";
    private static final String UNCERTAINTIES = "uncertainties";

    private static final Column SET = Column.text("set").required();
    private static final Column SUBSTANCE = Column.text("substance").required();
    private static final Column POTENTIAL =
            Column.number("potential").above(0).unit("kg CO2/kg").required().usually(1, 1_000);
    private static final Column STAGE = Column.text("stage");
    private static final Column GROUP = Column.text("group");
    private static final Column CATEGORY = Column.text("category");
    private static final Column METHOD = Column.text("method");
    private static final Column ACTIVITY =
            Column.number("activity_pct").atLeast(0).unit("%").usually(0.5, 200);
    private static final Column FACTOR =
            Column.number("factor_pct").atLeast(0).unit("%").usually(1, 1_000);

    private static final TableSpec POTENTIAL_TABLE = TableSpec.of(
                    Reporting.class, POTENTIALS, "The sets of global warming potentials that --gwp chooses from.")
            .keyedBy(SET, SUBSTANCE)
            .withValues(POTENTIAL);
    private static final TableSpec UNCERTAINTY_TABLE = TableSpec.of(
                    Reporting.class,
                    UNCERTAINTIES,
                    "The uncertainty of activity data and factors. A blank key fits every line; blank values are unknown.")
            .keyedBy(SUBSTANCE, STAGE, GROUP, CATEGORY, METHOD)
            .withValues(ACTIVITY, FACTOR);

    /** For ServiceLoader. */
    public Reporting() {}

    @Override
    public Declaration declaration() {
        return Declaration.builder(ID, "Warming potentials and uncertainties")
                .reads(POTENTIAL_TABLE, UNCERTAINTY_TABLE)
                .provides(POTENTIALS, UNCERTAINTIES)
                .build();
    }

    @Override
    public void run(Context context) {
        List<String> substances =
                Stream.of(Substance.values()).map(Substance::label).toList();
        for (DataRow row : context.table(POTENTIAL_TABLE)
                .requireKnown(SUBSTANCE, substances)
                .rows()) {
            context.provide(POTENTIALS, labels(POTENTIAL_TABLE, row), row.require(POTENTIAL));
        }
        for (DataRow row : context.table(UNCERTAINTY_TABLE)
                .requireKnown(SUBSTANCE, substances)
                .requireKnown(STAGE, Stream.of(Stage.values()).map(Words::word).toList())
                .rows()) {
            context.provide(UNCERTAINTIES, labels(UNCERTAINTY_TABLE, row), combined(row));
        }
    }

    private static Figure combined(DataRow row) {
        if (!row.has(ACTIVITY) && !row.has(FACTOR)) {
            return row.figure(FACTOR);
        }
        Figure factor = row.require(FACTOR);
        return Figure.of(
                "uncertainty", Math.hypot(row.require(ACTIVITY).value(), factor.value()), "%", factor.source());
    }

    private static Map<String, String> labels(TableSpec table, DataRow row) {
        return table.keys().stream().collect(Collectors.toMap(Column::name, row::text));
    }
}
