package org.rumenkit.workbench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rumenkit.diet.Diet;
import org.rumenkit.model.Prediction;
import org.rumenkit.model.Quantity;
import org.rumenkit.model.RumenModel;
import org.rumenkit.reports.diets.MeasuredCows;

/** The methane to expect on measured cows for each diet of a table, with the words that go with it. */
record MeasuredFigures(String label, String explanation, List<Figures> diets) {
    /** The values are by column. A solve that failed has none. */
    record Figures(
            String diet,
            Map<String, Double> values,
            @Nullable String failure) {}

    /** Returns null for a set that has no second figure. */
    static @Nullable MeasuredFigures of(List<Diet> diets, RumenModel model) {
        List<Prediction> predictions = MeasuredCows.predict(model, diets);
        if (predictions.isEmpty()) {
            return null;
        }
        return new MeasuredFigures(
                MeasuredCows.LABEL,
                MeasuredCows.EXPLANATION,
                predictions.stream().map(MeasuredFigures::figures).toList());
    }

    private static Figures figures(Prediction prediction) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (Quantity quantity : List.of(Quantity.METHANE, Quantity.METHANE_YIELD)) {
            prediction.find(quantity).ifPresent(value -> values.put(quantity.column(), value));
        }
        String failure = prediction.failure().map(MeasuredCows::failure).orElse(null);
        return new Figures(prediction.diet().name(), values, failure);
    }
}
