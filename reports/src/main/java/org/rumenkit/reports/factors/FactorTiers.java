package org.rumenkit.reports.factors;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rumenkit.factors.Factor;
import org.rumenkit.factors.HerdInputs;
import org.rumenkit.factors.Tiers;
import org.rumenkit.files.CowTraits;
import org.rumenkit.ipcc.DefaultTable;
import org.rumenkit.ipcc.Setting;
import org.rumenkit.ipcc.Term;
import org.rumenkit.ipcc.Tier2;
import org.rumenkit.ipcc.Trait;
import org.rumenkit.reports.document.Document;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.TableWriter;

/** Writes Tier 1 and 2 beside the model's factor: more columns for programs, and another table for people. */
record FactorTiers(Tiers tiers) {
    private static final List<Column> FACTORS = List.of(factor("tier1_ef_kg_yr"), factor("tier2_ef_kg_yr"));
    private static final List<Column> DETAILS = List.of(
            Column.number("tier2_ym_pct").unit("% of GE").decimals(2),
            Column.number("de_pct").unit("% of GE").decimals(1));
    static final List<Column> ALL = Stream.of(FACTORS, DETAILS, List.of(Column.text("guidelines")))
            .flatMap(List::stream)
            .toList();

    private static Column factor(String name) {
        return Column.number(name).unit("kg CH4/cow/yr").decimals(1);
    }

    /** Fills {@link #ALL}. */
    void write(Factor factor, TableWriter table) {
        details(factor, factors(factor, table)).text(tiers.guidelines().year());
    }

    void describe(Document document) {
        document.heading("Three tiers");
        TableWriter table = document.table(Stream.of(
                        List.of(Column.number("year").decimals(0), Column.text("region")),
                        FACTORS,
                        List.of(factor("tier3_ef_kg_yr")),
                        DETAILS)
                .flatMap(List::stream)
                .toList());
        for (Factor factor : tiers.factors().rows()) {
            factors(factor, table.number(factor.year()).text(factor.region()));
            details(factor, table.number(factor.emissionFactor())).endRow();
        }
        List<String> legend = new ArrayList<>();
        tiers.tier1()
                .ifPresent(value -> legend.add("Tier 1 is the default for "
                        + Setting.word(tiers.region().orElseThrow()) + " (" + value.source() + ")."));
        legend.add("Tier 2 is the net-energy method with the default Ym ("
                + tiers.guidelines().cite("table 10.12") + "), at the de_pct of dairy-herds.csv or else the rumen"
                + " model's. Tier 3 is the rumen model, and alone follows a dose.");
        legend.addAll(gaps());
        document.list(legend);
    }

    /** Returns why factors are absent, and the defaults of Tier 2 that no estimated intake has named. */
    List<String> gaps() {
        List<String> gaps = new ArrayList<>();
        if (tiers.tier1().isEmpty()) {
            gaps.add("Tier 1 needs the part of the world. Give --ipcc-region, such as western-europe.");
        }
        List<Factor> rows = tiers.factors().rows();
        if (rows.stream().anyMatch(factor -> tiers.tier2(factor).isEmpty())) {
            gaps.add(
                    "Tier 2 is absent where dairy-herds.csv lacks body_weight_kg, milk_kg_yr or milk_fat_pct, or de_pct"
                            + " for a herd without a ration, or where the cow is outside the method's limits.");
        }
        rows.stream()
                .flatMap(factor -> tiers.data().herd(factor).stream())
                .map(tiers.data()::inputs)
                .filter(inputs -> inputs.estimate().isEmpty())
                .map(HerdInputs::cow)
                .flatMap(Optional::stream)
                .map(CowTraits::defaults)
                .filter(defaults -> !defaults.isEmpty())
                .distinct()
                .forEach(defaults -> gaps.add("Tier 2: " + defaults));
        return gaps;
    }

    private TableWriter factors(Factor factor, TableWriter table) {
        return table.number(tiers.tier1().map(DefaultTable.Value::value).orElse(Double.NaN))
                .number(tiers.tier2(factor).orElse(Double.NaN));
    }

    private TableWriter details(Factor factor, TableWriter table) {
        Optional<Tier2> method = tiers.method(factor);
        return table.number(method.map(known -> known.value(Term.YM)).orElse(Double.NaN))
                .number(method.map(
                                known -> known.cattle().get(Trait.DIGESTIBILITY).orElseThrow())
                        .orElse(Double.NaN));
    }
}
