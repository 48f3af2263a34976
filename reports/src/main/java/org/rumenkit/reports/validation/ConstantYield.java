package org.rumenkit.reports.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.rumenkit.analysis.Observation;

/**
 * The simplest rival of the model: the same methane from every kg of dry matter.
 *
 * @param fittedTo the rows whose total methane is divided by their total intake
 * @param leavesOut whether a row's own study is kept out of those totals
 */
record ConstantYield(Predicate<Observation> fittedTo, boolean leavesOut) {
    private record Totals(double methane, double intake) {
        static final Totals NONE = new Totals(0, 0);

        Totals plus(Totals other) {
            return new Totals(methane + other.methane, intake + other.intake);
        }
    }

    /** Returns the prediction for any of these pairs; NaN where no row is left to fit to. */
    ToDoubleFunction<ObservedValue> fit(List<ObservedValue> pairs) {
        Map<String, Totals> byStudy = new HashMap<>();
        for (ObservedValue pair : pairs) {
            Observation row = pair.observation();
            double methane = pair.observed() / pair.fromMethane(1);
            if (fittedTo.test(row) && Double.isFinite(methane)) {
                byStudy.merge(row.study(), new Totals(methane, row.diet().intake()), Totals::plus);
            }
        }
        Totals all = byStudy.values().stream().reduce(Totals.NONE, Totals::plus);
        return pair -> {
            Observation row = pair.observation();
            Totals own = leavesOut ? byStudy.getOrDefault(row.study(), Totals.NONE) : Totals.NONE;
            double intake = all.intake - own.intake;
            return intake > 0
                    ? pair.fromMethane(row.diet().intake() * (all.methane - own.methane) / intake)
                    : Double.NaN;
        };
    }
}
