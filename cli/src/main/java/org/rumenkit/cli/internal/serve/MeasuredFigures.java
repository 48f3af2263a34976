package org.rumenkit.cli.internal.serve;

import java.io.ByteArrayInputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rumenkit.cli.internal.diets.DietTable;
import org.rumenkit.cli.internal.simulate.MeasuredCows;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.FeedLibrary;
import org.rumenkit.model.ParameterSet;
import org.rumenkit.model.Prediction;
import org.rumenkit.model.Quantity;
import org.rumenkit.model.RumenModel;
import org.rumenkit.tables.TableSource;

/** The methane to expect on measured cows for each diet of a table, with the words that go with it. */
record MeasuredFigures(String label, String explanation, List<Figures> diets) {
    /** The values are by column. A solve that failed has none. */
    record Figures(
            String diet,
            Map<String, Double> values,
            @Nullable String failure) {}

    /** Returns null for a set that has no second figure. The table's warnings are left to the first solve. */
    static @Nullable MeasuredFigures of(byte[] table, ParameterSet inUse) {
        if (!MeasuredCows.standBeside(inUse)) {
            return null;
        }
        TableSource source = TableSource.upload("diets", new ByteArrayInputStream(table));
        List<Diet> diets =
                DietTable.read(source, FeedLibrary.standard(), warning -> {}).diets();
        List<Prediction> predictions =
                MeasuredCows.predict(RumenModel.standard().withParameters(inUse), diets);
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
