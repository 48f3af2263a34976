package org.rumenkit.reports.validation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rumenkit.analysis.Observation;
import org.rumenkit.model.Prediction;
import org.rumenkit.model.Quantity;
import org.rumenkit.model.RumenModel;
import org.rumenkit.reports.Quantities;
import org.rumenkit.tables.messages.Words;

/**
 * One parameter set against one reference.
 *
 * @param gaps a sentence for each reason that observed values are missing from the statistics
 */
record ObservationValidation(
        ObservationSet reference,
        String parameters,
        List<Prediction> predictions,
        List<QuantityComparison> comparisons,
        List<String> gaps) {
    private static final int MOST_NAMED = 10;

    static ObservationValidation of(ObservationSet reference, RumenModel model) {
        List<Observation> observations = reference.observations();
        List<Prediction> predictions =
                model.simulateAll(observations.stream().map(Observation::diet).toList());
        Map<Quantity, List<ObservedValue>> pairs = new EnumMap<>(Quantity.class);
        for (int i = 0; i < observations.size(); i++) {
            Observation observation = observations.get(i);
            Prediction prediction = predictions.get(i);
            observation
                    .values()
                    .forEach((quantity, value) -> pairs.computeIfAbsent(quantity, first -> new ArrayList<>())
                            .add(new ObservedValue(observation, prediction, quantity, value)));
        }
        List<QuantityComparison> comparisons = new ArrayList<>();
        pairs.forEach((quantity, rows) -> {
            QuantityComparison comparison = QuantityComparison.of(quantity, false, rows, reference);
            comparisons.add(comparison);
            if (quantity == Quantity.METHANE
                    && !comparison.effects().isEmpty()
                    && !pairs.containsKey(Quantity.METHANE_YIELD)) {
                List<ObservedValue> yields =
                        rows.stream().map(ObservationValidation::asYield).toList();
                comparisons.add(QuantityComparison.of(Quantity.METHANE_YIELD, true, yields, reference));
            }
        });
        return new ObservationValidation(
                reference, model.parameters().name(), predictions, comparisons, gaps(predictions, comparisons));
    }

    /** Treatments often change intake too, so their effect on yield says more. */
    private static ObservedValue asYield(ObservedValue methane) {
        double observed = methane.observed() / methane.observation().diet().intake();
        return new ObservedValue(methane.observation(), methane.prediction(), Quantity.METHANE_YIELD, observed);
    }

    private static List<String> gaps(List<Prediction> predictions, List<QuantityComparison> comparisons) {
        List<String> gaps = new ArrayList<>();
        addGap(
                gaps,
                "Failed solves, left out of all statistics",
                predictions.stream()
                        .filter(prediction -> prediction.failure().isPresent())
                        .map(prediction -> prediction.diet().name())
                        .toList());
        for (QuantityComparison comparison : comparisons) {
            if (comparison.derived()) {
                continue;
            }
            String column = comparison.quantity().column();
            List<String> undefined = new ArrayList<>();
            List<String> uncontrolled = new ArrayList<>();
            for (ObservedValue pair : comparison.pairs()) {
                if (Double.isNaN(pair.predicted())) {
                    if (pair.prediction().failure().isEmpty()) {
                        undefined.add(pair.diet());
                    }
                } else if (pair.observation().isTreatment()
                        && !comparison.effects().containsKey(pair.diet())) {
                    uncontrolled.add(pair.diet());
                }
            }
            String hint = Quantities.OF_MILK.contains(comparison.quantity()) ? ", which needs the cow's milk" : "";
            addGap(gaps, "Diets left out for want of a predicted " + column + hint, undefined);
            addGap(
                    gaps,
                    "Treatments with no effect shown, as their control has no " + column + " above 0",
                    uncontrolled);
        }
        return gaps;
    }

    private static void addGap(List<String> gaps, String reason, List<String> diets) {
        List<String> named = diets.stream().map(Words::quote).toList();
        if (!diets.isEmpty()) {
            gaps.add(reason + ": " + diets.size() + " (" + Words.list(named, MOST_NAMED) + ").");
        }
    }

    Optional<QuantityComparison> find(Quantity quantity) {
        return comparisons.stream()
                .filter(comparison -> comparison.quantity() == quantity)
                .findFirst();
    }
}
