package org.rumenkit.reports.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.rumenkit.analysis.Agreement;
import org.rumenkit.analysis.Observation;
import org.rumenkit.reports.Quantities;
import org.rumenkit.reports.document.Document;
import org.rumenkit.reports.document.Grid;
import org.rumenkit.reports.internal.parts.EmpiricalEquations;
import org.rumenkit.reports.validation.ObservationSet.Subset;
import org.rumenkit.tables.messages.Words;

/** The statistics and the rows of a comparison with observations, for people. */
record ObservationSections(ObservationValidation validation, Document document) {
    private static final String KEY =
            "An error is predicted less observed. abs % is the mean absolute error and worst %"
                    + " the largest, in % of each observation. RMSPE % is of the mean observation. mean, slope and random split"
                    + " the mean square error, in %. CCC is the concordance correlation. A dash is not defined.";
    private static final int LONGEST_NAME = 40;

    /** What the predicted value, its error and the gaps between the three take beside a quantity's name. */
    private static final int BESIDE_NAME = 20;

    void describe() {
        statistics();
        rows();
        key();
    }

    private void statistics() {
        for (QuantityComparison comparison : validation.comparisons()) {
            if (!comparison.scores(ObservationSet.ALL.name()).isEmpty()) {
                document.heading(comparison.withUnit(Quantities.title(comparison.quantity())));
                for (Subset subset : validation.reference().subsets()) {
                    scores(comparison, comparison.scores(subset.name()));
                }
                absentRivals(comparison);
            }
            if (!comparison.effects().isEmpty()) {
                effects(comparison);
            }
        }
    }

    private void scores(QuantityComparison comparison, List<Score> scores) {
        if (scores.isEmpty()) {
            return;
        }
        int decimals = Quantities.decimals(comparison.quantity()) + 1;
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                scores.get(0).subset(),
                "n",
                "bias",
                "abs %",
                "worst %",
                "RMSPE",
                "RMSPE %",
                "mean",
                "slope",
                "random",
                "CCC"));
        for (Score score : scores) {
            Agreement agreement = score.agreement();
            rows.add(List.of(
                    score.predictor().label(),
                    Integer.toString(agreement.count()),
                    Words.fixed(agreement.bias(), decimals),
                    Words.fixed(score.meanError(), 2),
                    Words.fixed(score.worstError(), 1),
                    Words.fixed(agreement.rmspe(), decimals),
                    Words.fixed(score.relativeRmspe(), 1),
                    fixed(agreement.meanShare(), 0),
                    fixed(agreement.slopeShare(), 0),
                    fixed(agreement.randomShare(), 0),
                    fixed(agreement.concordance(), 2)));
        }
        document.grid(Grid.of(rows));
    }

    private void absentRivals(QuantityComparison comparison) {
        List<Predictor> scored = comparison.scores(ObservationSet.ALL.name()).stream()
                .map(Score::predictor)
                .toList();
        List<String> absent = comparison.predictors().stream()
                .filter(predictor -> !scored.contains(predictor))
                .map(predictor ->
                        predictor.label() + (predictor.needs().isEmpty() ? "" : " (needs " + predictor.needs() + ")"))
                .toList();
        if (!absent.isEmpty()) {
            document.paragraph("Left out where a row has no value from it: " + Words.list(absent) + ".");
        }
    }

    private void effects(QuantityComparison comparison) {
        document.heading("Effect on " + comparison.quantity().label() + ", % change from the control");
        List<List<String>> rows = new ArrayList<>(List.of(List.of("treatment", "observed", "model", "miss, points")));
        comparison.effects().forEach((diet, effect) -> {
            double predicted = effect.predicted(Predictor.MODEL);
            rows.add(List.of(
                    diet,
                    Words.fixed(effect.observed(), 1),
                    Words.fixed(predicted, 1),
                    Words.fixed(predicted - effect.observed(), 1)));
        });
        document.grid(Grid.of(rows));
        List<List<String>> summary =
                new ArrayList<>(List.of(List.of("in points", "n", "bias", "mean absolute miss", "RMSPE", "CCC")));
        for (Score score : comparison.scores(Score.EFFECTS)) {
            summary.add(List.of(
                    score.predictor().label(),
                    Integer.toString(score.agreement().count()),
                    Words.fixed(score.agreement().bias(), 1),
                    Words.fixed(score.meanMiss(), 1),
                    Words.fixed(score.agreement().rmspe(), 1),
                    fixed(score.agreement().concordance(), 2)));
        }
        document.grid(Grid.of(summary));
    }

    /** Lists every row, with as many quantities side by side as fit. */
    private void rows() {
        document.heading("Every row: the " + validation.reference().valueLabel().toLowerCase(Locale.ROOT)
                + " value, the model's, and the error");
        int longest = validation.reference().observations().stream()
                .mapToInt(row -> row.diet().name().length())
                .max()
                .orElse(0);
        int room = Document.WIDTH - 2 - Math.min(LONGEST_NAME, longest);
        List<QuantityComparison> beside = new ArrayList<>();
        int used = 0;
        for (QuantityComparison comparison : validation.comparisons()) {
            if (comparison.derived()) {
                continue;
            }
            int width = comparison.quantity().column().length() + BESIDE_NAME;
            if (used > 0 && used + width > room) {
                rows(beside);
                beside.clear();
                used = 0;
            }
            beside.add(comparison);
            used += width;
        }
        rows(beside);
    }

    private void rows(List<QuantityComparison> beside) {
        List<String> header = new ArrayList<>(List.of("diet"));
        Map<String, List<String>> byDiet = new LinkedHashMap<>();
        for (Observation row : validation.reference().observations()) {
            if (beside.stream().anyMatch(comparison -> row.values().containsKey(comparison.quantity()))) {
                List<String> cells = new ArrayList<>(List.of(row.diet().name()));
                cells.addAll(Collections.nCopies(3 * beside.size(), Words.ABSENT));
                byDiet.put(row.diet().name(), cells);
            }
        }
        for (QuantityComparison comparison : beside) {
            int decimals = Quantities.decimals(comparison.quantity());
            for (ObservedValue pair : comparison.pairs()) {
                List<String> cells = Objects.requireNonNull(byDiet.get(pair.diet()));
                boolean failed = pair.prediction().failure().isPresent();
                cells.set(header.size(), Words.fixed(pair.observed(), decimals));
                cells.set(header.size() + 1, failed ? "failed" : Words.fixed(pair.predicted(), decimals));
                cells.set(header.size() + 2, Words.fixed(pair.relativeError(), 1));
            }
            header.addAll(List.of(comparison.quantity().column(), "model", "error %"));
        }
        document.grid(Grid.of(
                Stream.concat(Stream.of(header), byDiet.values().stream()).toList()));
    }

    private void key() {
        document.heading("Key");
        document.paragraph(KEY);
        if (validation.comparisons().stream()
                .anyMatch(comparison -> comparison.predictors().size() > 1)) {
            document.paragraph(EmpiricalEquations.CAVEAT);
        }
    }

    private static String fixed(OptionalDouble value, int decimals) {
        return Words.fixed(value.orElse(Double.NaN), decimals);
    }
}
