package org.rumenkit.reports.calibration;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rumenkit.analysis.Observation;
import org.rumenkit.model.Quantity;

/**
 * Which observations a fit uses, and what it leaves out at a time.
 *
 * @param quantities the results that are fitted
 * @param controlsOnly whether to drop the diets that name a control
 * @param only a text that the name of each treatment must hold; empty for any
 * @param byDiet whether each diet counts as a study of its own
 */
public record ObservationChoice(List<Quantity> quantities, boolean controlsOnly, String only, boolean byDiet) {
    /** Copies the list. */
    public ObservationChoice {
        quantities = List.copyOf(quantities);
    }

    /** Returns those of some observations that are chosen, with the chosen values only. */
    public List<Observation> among(List<Observation> all) {
        List<Observation> chosen = new ArrayList<>();
        for (Observation observation : all) {
            if (!observation.isTreatment()
                    || (!controlsOnly && observation.diet().name().contains(only))) {
                Map<Quantity, Double> values = new HashMap<>(observation.values());
                values.keySet().retainAll(quantities);
                String study = byDiet ? observation.diet().name() : observation.study();
                chosen.add(new Observation(observation.diet(), study, observation.control(), values));
            }
        }
        return chosen;
    }
}
