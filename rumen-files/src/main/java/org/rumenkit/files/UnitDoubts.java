package org.rumenkit.files;

import java.util.ArrayList;
import java.util.List;
import org.rumenkit.analysis.Observation;
import org.rumenkit.model.Prediction;
import org.rumenkit.model.Quantity;
import org.rumenkit.model.RumenModel;

/** Finds observed columns that are so far from the standard model that their unit is probably another. */
final class UnitDoubts {
    /** Just under the smallest slip of a unit, which is tenfold. Assumed. */
    private static final int FAR = 8;

    private static final int ENOUGH_ROWS = 100;

    private UnitDoubts() {}

    /** Returns a sentence for each such column. */
    static List<String> of(List<Observation> all) {
        List<Observation> observations = all.subList(0, Math.min(all.size(), ENOUGH_ROWS));
        List<Prediction> predictions = RumenModel.standard()
                .simulateAll(observations.stream().map(Observation::diet).toList());
        List<String> doubts = new ArrayList<>();
        for (Quantity quantity : Quantity.values()) {
            double observed = 0;
            double predicted = 0;
            for (int i = 0; i < observations.size(); i++) {
                Double value = observations.get(i).values().get(quantity);
                Prediction prediction = predictions.get(i);
                if (value != null && prediction.find(quantity).isPresent()) {
                    observed += value;
                    predicted += prediction.get(quantity);
                }
            }
            if (observed > 0 && predicted > 0 && (observed > FAR * predicted || predicted > FAR * observed)) {
                doubts.add("column " + ObservationFile.PREFIX + quantity.column() + ": The values are over " + FAR
                        + " times " + (observed > predicted ? "higher" : "lower") + " than the model's. Check "
                        + (quantity.unit().isEmpty() ? "them" : "that they are in " + quantity.unit()) + ".");
            }
        }
        return doubts;
    }
}
