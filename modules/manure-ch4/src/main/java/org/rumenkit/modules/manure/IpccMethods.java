package org.rumenkit.modules.manure;

import java.util.Map;
import java.util.Optional;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.Emission;
import org.rumenkit.inventory.Entry;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.Stage;
import org.rumenkit.inventory.Substance;
import org.rumenkit.inventory.guidelines.IpccChoice;

/** Methane from manure by the IPCC guidelines: Tier 2 for cattle, and Tier 1 for other animals. */
record IpccMethods(Context context, IpccChoice ipcc) {
    private static final String PER_HEAD = "kg/head/yr";

    /** Returns the volatile solids in kg per head and year, if the category goes by Tier 2. */
    Optional<Figure> solids(String category) {
        return ipcc.find("volatile solids", category)
                .filter(any -> !ipcc.prefersTier1())
                .map(daily -> daily.times(365).named("volatile solids in a year: " + category, PER_HEAD));
    }

    /** The default holds for a whole population, young and pasture included, and so gives one line. */
    void tier1(Entry animal) {
        emit(animal, Stage.STORAGE, "Tier 1", "all manure", ipcc.factor("manure Tier 1", animal.label("category")));
    }

    /**
     * Divides the volatile solids over the manures.
     *
     * @param amounts the country's organic matter in slurry, solid and pasture manure, of which only the ratios count
     */
    void tier2(Entry animal, String method, Figure solids, Map<String, Figure> amounts) {
        String category = animal.label("category");
        Figure total = Figure.sum(amounts.values()).named("organic matter in the table: " + category, PER_HEAD);
        if (!total.isMissing() && total.value() == 0) {
            String reason = "manure-ch4-production.csv has no manure of " + category + " for " + context.factorYear()
                    + ", which Tier 2 needs for the share of each system; --tier 1 does without";
            emit(animal, Stage.STORAGE, method, "", Figure.missing("manure", reason));
            return;
        }
        amounts.forEach((manure, amount) -> emit(
                animal,
                manure.equals("pasture") ? Stage.GRAZING : Stage.STORAGE,
                method,
                manure,
                solids.times(amount.over(total).named("share of " + manure + ": " + category, "fraction"))
                        .times(ipcc.factor("CH4 yield of " + manure, category))
                        .named("emission factor: " + manure, "kg CH4/head/yr")));
    }

    private void emit(Entry animal, Stage stage, String method, String detail, Figure factor) {
        Figure methane = animal.figure().times(factor).named("manure CH4", Substance.CH4.unit());
        context.emit(Emission.of(Substance.CH4, stage, animal.label("category"), ipcc.method(method), methane)
                .withGroup(animal.label("group"))
                .withDetail(detail));
    }
}
