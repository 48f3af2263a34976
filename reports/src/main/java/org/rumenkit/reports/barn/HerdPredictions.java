package org.rumenkit.reports.barn;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.rumenkit.barn.BarnDay;
import org.rumenkit.barn.BarnMethane;
import org.rumenkit.barn.BarnMethane.Estimate;
import org.rumenkit.barn.Herd;
import org.rumenkit.diet.Diet;
import org.rumenkit.model.RumenModel;
import org.rumenkit.reports.Remarks;

/** The predicted methane of each herd that is asked for, with what the model had to say about it. */
final class HerdPredictions {
    private final BarnMethane methane;
    private final String parameters;
    private final Map<Herd, Estimate> known = new LinkedHashMap<>();

    HerdPredictions(RumenModel model) {
        methane = new BarnMethane(model);
        parameters = model.parameters().name();
    }

    /** Returns a part of a herd's prediction; NaN without a herd, or if the model failed. */
    double of(Optional<Herd> herd, ToDoubleFunction<Estimate> part) {
        return herd.map(one -> part.applyAsDouble(known.computeIfAbsent(one, methane::predict)))
                .orElse(Double.NaN);
    }

    double total(BarnDay day) {
        return of(day.herd(), Estimate::total);
    }

    /** Returns the assumptions behind the predictions so far. */
    String basis() {
        boolean assumed = known.keySet().stream().anyMatch(herd -> herd.diet().isEmpty());
        return "Cows follow the rumen model with the parameter set " + parameters + ". "
                + (assumed
                        ? "Without a diet they eat the Dutch ration of 2012, at an intake estimated from their milk. "
                        : "")
                + "Young stock and the pit follow the inventory's factors for 2012. Nothing is fitted to the barns.";
    }

    /** Remarks on the predictions so far. What holds for many herds on one diet is said once. */
    void remark(Remarks remarks) {
        Set<String> said = new HashSet<>();
        known.forEach((herd, estimate) -> {
            String diet = herd.diet().map(Diet::name).orElse("Dutch ration of 2012");
            remarks.warn(
                    diet,
                    estimate.warnings().stream()
                            .filter(text -> said.add(diet + text))
                            .toList());
            estimate.failure().ifPresent(reason -> remarks.fail(diet, reason));
        });
    }
}
