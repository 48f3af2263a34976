package org.rumenkit.modules.n2ono;

import java.util.function.Function;
import java.util.stream.Collectors;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.DataRow;
import org.rumenkit.inventory.DataTable;
import org.rumenkit.inventory.Emission;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.Stage;
import org.rumenkit.inventory.Substance;
import org.rumenkit.inventory.TableSpec;
import org.rumenkit.inventory.guidelines.IpccChoice;
import org.rumenkit.tables.Column;

/** N2O from sewage sludge, legumes, crop residues and organic soils. */
final class Soils {
    private static final String GROUP = "soils";
    private static final String PEAT = "organic soils";
    private static final String PER_HECTARE = "kg N/ha/yr";
    private static final Column CROP = Column.text("crop").required();
    private static final Column SOIL = Column.text("soil").required();
    private static final Column AREA =
            Column.number("area").atLeast(0).unit("ha").usually(1, 4e6).summed();
    private static final Column SPREAD = Column.number("nitrogen")
            .atLeast(0)
            .unit(SoilFactors.KG_N)
            .usually(1_000, 1e8)
            .summed();
    private static final Column FIXED =
            Column.number("fixation").atLeast(0).unit(PER_HECTARE).usually(5, 700);
    private static final Column IN_RESIDUE =
            Column.number("nitrogen").atLeast(0).unit(PER_HECTARE).usually(1, 400);
    private static final Column LEFT =
            Column.number("left").between(0, 100).unit("%").usually(2, 100);
    private static final Column MINERALISED =
            Column.number("mineralisation").atLeast(0).unit(PER_HECTARE).usually(10, 1_500);

    static final TableSpec SLUDGE = TableSpec.of(Soils.class, "sewage-sludge", "Sewage sludge spread on farmland.")
            .withActivities(SPREAD);
    static final TableSpec LEGUMES = TableSpec.of(Soils.class, "legume-areas", "The area of each legume.")
            .keyedBy(CROP)
            .withActivities(AREA);
    static final TableSpec FIXATION = TableSpec.of(
                    Soils.class, "legume-fixation", "The nitrogen that each legume fixes.")
            .keyedBy(CROP)
            .withValues(FIXED);
    static final TableSpec RESIDUES = TableSpec.of(
                    Soils.class,
                    "crop-residues",
                    "Each crop's area, the nitrogen in its residue above ground, and the share of that left in the field.")
            .keyedBy(CROP)
            .withActivities(AREA)
            .withValues(IN_RESIDUE, LEFT);
    static final TableSpec ORGANIC = TableSpec.of(
                    Soils.class, "organic-soils", "Farmed organic soils and the nitrogen that they release.")
            .keyedBy(SOIL)
            .withActivities(AREA)
            .withValues(MINERALISED);

    private final Context context;
    private final SoilFactors factors;

    private Soils(Context context, SoilFactors factors) {
        this.context = context;
        this.factors = factors;
    }

    static void emit(Context context, SoilFactors factors) {
        DataTable fixation = context.table(FIXATION);
        context.table(LEGUMES)
                .requireKnown(
                        CROP,
                        fixation.rows().stream().map(row -> row.text(CROP)).toList());
        Soils soils = new Soils(context, factors);
        Figure sludge = soils.source("sewage sludge", SLUDGE, row -> row.figure(SPREAD));
        if (factors.ipcc.isEmpty()) {
            soils.source(
                    "legumes",
                    LEGUMES,
                    row -> row.figure(AREA).times(fixation.get(row.text(CROP)).require(FIXED)));
        }
        Figure residues = soils.source(
                "crop residues",
                RESIDUES,
                row -> row.figure(AREA).times(row.require(IN_RESIDUE)).percent(row.require(LEFT)));
        factors.ipcc.ifPresentOrElse(
                ipcc -> soils.byGuidelines(ipcc, sludge, residues),
                () -> soils.source(PEAT, ORGANIC, row -> row.figure(AREA).times(row.require(MINERALISED))));
    }

    /** The guidelines count organic soils by area, and indirect N2O from sludge and residues too. */
    private void byGuidelines(IpccChoice ipcc, Figure sludge, Figure residues) {
        context.note("Since 2006 the IPCC guidelines count no N2O from the fixation by legumes, so it has no line.");
        DataTable table = context.table(ORGANIC);
        if (table.isEmpty()) {
            line(PEAT, "", table.lacks(AREA.name()));
        }
        for (DataRow row : table.rows()) {
            Figure lost = row.figure(AREA).times(ipcc.factor("EF2", "")).named("N2O-N from " + PEAT, SoilFactors.KG_N);
            context.emit(Emission.of(
                            Substance.N2O,
                            Stage.SOILS,
                            PEAT,
                            ipcc.method("factor per hectare"),
                            Substance.N2O.fromNitrogen(lost))
                    .withGroup(GROUP)
                    .withDetail(row.text(SOIL)));
        }
        Figure deposited =
                sludge.times(ipcc.factor("FracGASM", "")).named("N deposited: sewage sludge", SoilFactors.KG_N);
        Indirect.line(context, factors, "sewage sludge", GROUP, "deposition", deposited);
        Indirect.leach(context, factors, "sewage sludge", GROUP, sludge);
        Indirect.leach(context, factors, "crop residues", GROUP, residues);
    }

    /** Emits a line for each row, or one that is not estimated if there are none. Returns the kg N of them all. */
    private Figure source(String category, TableSpec spec, Function<DataRow, Figure> nitrogen) {
        DataTable table = context.table(spec);
        if (table.isEmpty()) {
            Figure lack = table.lacks(spec.activities().get(0).name());
            line(category, "", lack);
            return lack;
        }
        for (DataRow row : table.rows()) {
            line(category, spec.keys().stream().map(row::text).collect(Collectors.joining()), nitrogen.apply(row));
        }
        return Figure.sum(table.rows().stream().map(nitrogen).toList())
                .named("all N from " + category, SoilFactors.KG_N);
    }

    private void line(String category, String detail, Figure nitrogen) {
        Figure supplied =
                nitrogen.named("N from " + category + (detail.isEmpty() ? "" : ": " + detail), SoilFactors.KG_N);
        context.emit(factors.nitrousOxide(Stage.SOILS, category, category, supplied)
                .withGroup(GROUP)
                .withDetail(detail));
    }
}
