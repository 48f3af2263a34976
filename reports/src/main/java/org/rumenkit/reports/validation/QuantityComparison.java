package org.rumenkit.reports.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.rumenkit.analysis.EmpiricalEquation;
import org.rumenkit.model.Quantity;
import org.rumenkit.reports.validation.ObservationSet.Subset;

/**
 * Everything about one observed quantity.
 *
 * @param derived whether the values were worked out from another quantity, for the sake of their effects alone
 * @param pairs every row with an observed value, also those that the model has no prediction for
 * @param predictors the model first
 * @param effects by the name of the treatment
 */
record QuantityComparison(
        Quantity quantity,
        boolean derived,
        List<ObservedValue> pairs,
        List<Predictor> predictors,
        Map<String, Effect> effects,
        List<Score> scores) {
    private static final Set<Quantity> OF_METHANE = EnumSet.of(
            Quantity.METHANE,
            Quantity.EMISSION_FACTOR,
            Quantity.YM,
            Quantity.METHANE_YIELD,
            Quantity.METHANE_INTENSITY);

    static QuantityComparison of(
            Quantity quantity, boolean derived, List<ObservedValue> pairs, ObservationSet reference) {
        List<ObservedValue> solved =
                pairs.stream().filter(pair -> !Double.isNaN(pair.predicted())).toList();
        List<Predictor> predictors = new ArrayList<>(List.of(Predictor.MODEL));
        if (OF_METHANE.contains(quantity)) {
            predictors.add(new Predictor(
                    Predictor.CONSTANT_YIELD,
                    "one constant yield",
                    "another study",
                    reference.constantYield().fit(solved)));
            Arrays.stream(EmpiricalEquation.values()).map(Predictor::of).forEach(predictors::add);
        }
        QuantityComparison comparison =
                new QuantityComparison(quantity, derived, pairs, predictors, effects(solved), new ArrayList<>());
        for (Subset subset : derived ? List.<Subset>of() : reference.subsets()) {
            List<ObservedValue> rows = solved.stream()
                    .filter(pair -> subset.holds().test(pair.observation()))
                    .toList();
            comparison.score(
                    subset.name(), rows, ObservedValue::observed, (pair, predictor) -> predictor.predict(pair));
        }
        comparison.score(Score.EFFECTS, List.copyOf(comparison.effects.values()), Effect::observed, Effect::predicted);
        return comparison;
    }

    private static Map<String, Effect> effects(List<ObservedValue> solved) {
        Map<String, ObservedValue> byDiet = new HashMap<>();
        solved.forEach(pair -> byDiet.put(pair.diet(), pair));
        Map<String, Effect> effects = new LinkedHashMap<>();
        for (ObservedValue pair : solved) {
            ObservedValue control = byDiet.get(pair.observation().control());
            if (pair.observation().isTreatment()
                    && control != null
                    && control.observed() > 0
                    && control.predicted() > 0) {
                effects.put(pair.diet(), new Effect(pair, control));
            }
        }
        return effects;
    }

    /** A rival that lacks any of the rows gets no score, so that all scores of a subset rest on the same rows. */
    private <T> void score(
            String subset, List<T> rows, ToDoubleFunction<T> observed, ToDoubleBiFunction<T, Predictor> predicted) {
        double[] observations = rows.stream().mapToDouble(observed).toArray();
        for (Predictor predictor : predictors) {
            double[] predictions = rows.stream()
                    .mapToDouble(row -> predicted.applyAsDouble(row, predictor))
                    .toArray();
            if (!rows.isEmpty()
                    && Arrays.stream(predictions).allMatch(Double::isFinite)
                    && Arrays.stream(observations).allMatch(Double::isFinite)) {
                scores.add(Score.of(subset, predictor, observations, predictions));
            }
        }
    }

    /** Returns the scores of one subset, the model's first; none if the subset has no rows. */
    List<Score> scores(String subset) {
        return scores.stream().filter(score -> score.subset().equals(subset)).toList();
    }

    /** Returns words followed by the quantity's unit, if it has one. */
    String withUnit(String words) {
        return quantity.unit().isEmpty() ? words : words + ", " + quantity.unit();
    }
}
