package org.rumenkit.reports.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rumenkit.analysis.Observation;
import org.rumenkit.model.Quantity;
import org.rumenkit.reports.reference.DutchSeries;
import org.rumenkit.reports.validation.ObservationSet.Subset;

/** The published factors of the two Dutch regions, and the checks that the default parameters must pass on them. */
final class DutchReference {
    private static final Subset EARLY = new Subset("1990-2003", row -> Integer.parseInt(row.study()) <= 2003);
    private static final Subset LATE = new Subset("2004-2012", EARLY.holds().negate());
    private static final List<String> NOTES = List.of(
            "The published series is itself the output of a model, not measurements. RumenKit is an independent model,"
                    + " and the shares of the feeds in each ration are assumed.",
            "The set nl-inventory is fitted to 1990-2003, and so is the constant yield. 2004-2012 is not fitted,"
                    + " though not blind either: it was known while the model was built.");

    private DutchReference() {}

    static ObservationSet load() {
        return new ObservationSet(
                "the Dutch factors for NW and ZO, 1990 to 2012",
                "Published",
                DutchSeries.observations(1990, 2012),
                List.of(EARLY, LATE, ObservationSet.ALL),
                row -> region(row) + " " + (EARLY.holds().test(row) ? EARLY : LATE).name(),
                new ConstantYield(EARLY.holds(), false),
                NOTES);
    }

    static List<Check> checks(ObservationValidation validation) {
        boolean whole = validation.gaps().isEmpty();
        double mean = whole ? model(validation, Quantity.EMISSION_FACTOR, LATE).meanError() : Double.NaN;
        double factor = whole ? worst(validation, Quantity.EMISSION_FACTOR) : Double.NaN;
        double energy = whole ? worst(validation, Quantity.GROSS_ENERGY) : Double.NaN;
        Map<String, Double> leads = whole ? leads(validation.find(Quantity.YM).orElseThrow()) : Map.of();
        double lead = leads.values().stream().min(Double::compare).orElse(Double.NaN);
        double last = leads.getOrDefault("2012", Double.NaN);
        int count = validation.reference().observations().size();
        return List.of(
                new Check("mean_ef_error", "Mean absolute EF error in 2004-2012 under 1%", mean, "%", mean < 1),
                new Check("worst_ef_error", "All " + count + " EFs within 2.5% (worst)", factor, "%", factor <= 2.5),
                new Check("worst_ge_error", "All gross energies within 2% (worst)", energy, "%", energy <= 2),
                new Check("ym_order", "Ym higher in NW than in ZO every year (least lead)", lead, "points", lead > 0),
                new Check(
                        "ym_lead_2012",
                        "That lead at least 0.27 in 2012 (published 0.35)",
                        last,
                        "points",
                        last >= 0.27));
    }

    private static double worst(ObservationValidation validation, Quantity quantity) {
        return Math.abs(model(validation, quantity, ObservationSet.ALL).worstError());
    }

    private static Score model(ObservationValidation validation, Quantity quantity, Subset subset) {
        return validation.find(quantity).orElseThrow().scores(subset.name()).get(0);
    }

    /** Returns the Ym of NW less that of ZO, by year. */
    private static Map<String, Double> leads(QuantityComparison ym) {
        Map<String, Double> leads = new HashMap<>();
        for (ObservedValue pair : ym.pairs()) {
            double sign = region(pair.observation()).equals("NW") ? 1 : -1;
            leads.merge(pair.observation().study(), sign * pair.predicted(), Double::sum);
        }
        return leads;
    }

    private static String region(Observation row) {
        return row.diet().name().substring(row.study().length()).strip();
    }
}
