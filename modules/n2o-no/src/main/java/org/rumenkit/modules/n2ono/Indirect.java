package org.rumenkit.modules.n2ono;

import java.util.List;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.DataTable;
import org.rumenkit.inventory.Entry;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.Stage;
import org.rumenkit.inventory.TableSpec;
import org.rumenkit.inventory.guidelines.IpccChoice;
import org.rumenkit.tables.Column;

/** N2O from nitrogen that has left the farm through the air or with water. */
final class Indirect {
    private static final List<String> FIELD = List.of("application", "grazing", "fertiliser");
    private static final Column FRACTION =
            Column.number("fraction").between(0, 1).unit("kg N/kg N").usually(0.01, 0.8);
    static final TableSpec LEACHING = TableSpec.of(
                    Indirect.class, "leaching", "The fraction of the gross N supply that leaches or runs off.")
            .withValues(FRACTION);

    private Indirect() {}

    /** Emits the lines of one category, from its flows and the kg N that it loses as NO. */
    static void emit(Context context, SoilFactors factors, List<Entry> flows, List<Figure> nitricOxide) {
        String category = flows.get(0).label("category");
        String group = flows.get(0).label("group");
        Figure volatilised = sum(flows, "NH3", "all NH3-N")
                .plus(Figure.sum(nitricOxide).named("all NO-N: " + category, SoilFactors.KG_N))
                .named("N deposited: " + category, SoilFactors.KG_N);
        if (factors.ipcc.isPresent()) {
            byGuidelines(context, factors, flows, volatilised);
            return;
        }
        line(context, factors, category, group, "deposition", volatilised);

        // The supply is gross, so the N in scrubber liquid is already counted as excreted.
        if (!category.equals("scrubber liquid")) {
            Figure gross = flows.get(0).label("stage").equals("fertiliser")
                    ? sum(flows, "supplied", "all N spread")
                    : sum(flows, "excreted", "all N excreted").minus(sum(flows, "export", "all N exported"));
            DataTable leaching = context.table(LEACHING);
            Figure fraction = leaching.isEmpty()
                    ? leaching.lacks("fraction")
                    : leaching.get().require(FRACTION);
            Figure leached = gross.times(fraction).named("N leached or run off: " + category, SoilFactors.KG_N);
            line(context, factors, category, group, "leaching", leached);
        }
    }

    /** The guidelines let the N leach that reaches the field. Their Tier 1 also sets what the field loses to the air. */
    private static void byGuidelines(Context context, SoilFactors factors, List<Entry> flows, Figure volatilised) {
        IpccChoice ipcc = factors.ipcc.orElseThrow();
        String category = flows.get(0).label("category");
        String group = flows.get(0).label("group");
        Figure supplied = Figure.sum(flows.stream()
                        .filter(entry -> entry.label("flow").startsWith("supplied"))
                        .map(Entry::figure)
                        .toList())
                .named("N that reaches the field: " + category, SoilFactors.KG_N);
        Figure deposited = volatilised;
        if (ipcc.prefersTier1()) {
            Figure before = Figure.sum(flows.stream()
                            .filter(entry ->
                                    entry.label("flow").matches("NH3|NO") && !FIELD.contains(entry.label("stage")))
                            .map(Entry::figure)
                            .toList())
                    .named("NH3-N and NO-N before the field: " + category, SoilFactors.KG_N);
            Figure fraction =
                    ipcc.factor(flows.get(0).label("stage").equals("fertiliser") ? "FracGASF" : "FracGASM", "");
            deposited = before.plus(supplied.times(fraction)).named("N deposited: " + category, SoilFactors.KG_N);
        }
        line(context, factors, category, group, "deposition", deposited);
        leach(context, factors, category, group, supplied);
    }

    /** Emits the guidelines' N2O from the part of a supply that leaches. */
    static void leach(Context context, SoilFactors factors, String category, String group, Figure supplied) {
        Figure leached = supplied.times(factors.ipcc.orElseThrow().factor("FracLEACH", ""));
        line(
                context,
                factors,
                category,
                group,
                "leaching",
                leached.named("N leached or run off: " + category, SoilFactors.KG_N));
    }

    static void line(
            Context context, SoilFactors factors, String category, String group, String path, Figure nitrogen) {
        context.emit(factors.nitrousOxide(Stage.INDIRECT, category, path, nitrogen)
                .withGroup(group)
                .withDetail(path));
    }

    private static Figure sum(List<Entry> flows, String flow, String name) {
        return Figure.sum(flows.stream()
                        .filter(entry -> entry.label("flow").equals(flow))
                        .map(Entry::figure)
                        .toList())
                .named(name + ": " + flows.get(0).label("category"), SoilFactors.KG_N);
    }
}
