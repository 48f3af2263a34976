package org.rumenkit.cli.internal.validate;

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
import org.rumenkit.cli.internal.document.Document;
import org.rumenkit.cli.internal.simulate.Equations;
import org.rumenkit.cli.internal.simulate.Quantities;
import org.rumenkit.cli.internal.text.Text;
import org.rumenkit.cli.internal.validate.Reference.Subset;
import org.rumenkit.tables.messages.Words;

/** The sections of the report for people. */
record Report(Validation validation, Document document) {
    private static final String KEY =
            "An error is predicted less observed. abs % is the mean absolute error and worst %"
                    + " the largest, in % of each observation. RMSPE % is of the mean observation. mean, slope and random split"
                    + " the mean square error, in %. CCC is the concordance correlation. A dash is not defined.";
    private static final int LONGEST_NAME = 40;

    /** What the predicted value, its error and the gaps between the three take beside a quantity's name. */
    private static final int BESIDE_NAME = 20;

    void introduction() {
        document.paragraph("Parameter set: " + validation.parameters() + ".");
        validation.reference().notes().forEach(document::paragraph);
        validation.gaps().forEach(document::paragraph);
    }

    static void checks(Document document, List<Check> checks, boolean binding) {
        if (checks.isEmpty()) {
            return;
        }
        document.heading("Checks");
        List<List<String>> rows = new ArrayList<>(List.of(List.of("check", "found", "unit", "result")));
        checks.forEach(
                check -> rows.add(List.of(check.claim(), Words.fixed(check.value(), 2), check.unit(), check.result())));
        document.table(rows);
        if (!binding) {
            document.paragraph("These checks are for the default parameter set. Here they leave the exit code alone.");
        }
    }

    void statistics() {
        for (Comparison comparison : validation.comparisons()) {
            if (!comparison.scores(Reference.ALL.name()).isEmpty()) {
                document.heading(comparison.withUnit(comparison.title()));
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

    private void scores(Comparison comparison, List<Score> scores) {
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
        document.table(rows);
    }

    private void absentRivals(Comparison comparison) {
        List<Predictor> scored = comparison.scores(Reference.ALL.name()).stream()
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

    private void effects(Comparison comparison) {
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
        document.table(rows);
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
        document.table(summary);
    }

    /** Lists every row, with as many quantities side by side as fit. */
    void rows() {
        document.heading("Every row: the " + validation.reference().valueLabel().toLowerCase(Locale.ROOT)
                + " value, the model's, and the error");
        int longest = validation.reference().observations().stream()
                .mapToInt(row -> row.diet().name().length())
                .max()
                .orElse(0);
        int room = Text.WIDTH - 2 - Math.min(LONGEST_NAME, longest);
        List<Comparison> beside = new ArrayList<>();
        int used = 0;
        for (Comparison comparison : validation.comparisons()) {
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

    private void rows(List<Comparison> beside) {
        List<String> header = new ArrayList<>(List.of("diet"));
        Map<String, List<String>> byDiet = new LinkedHashMap<>();
        for (Observation row : validation.reference().observations()) {
            if (beside.stream().anyMatch(comparison -> row.values().containsKey(comparison.quantity()))) {
                List<String> cells = new ArrayList<>(List.of(row.diet().name()));
                cells.addAll(Collections.nCopies(3 * beside.size(), Words.ABSENT));
                byDiet.put(row.diet().name(), cells);
            }
        }
        for (Comparison comparison : beside) {
            int decimals = Quantities.decimals(comparison.quantity());
            for (Pair pair : comparison.pairs()) {
                List<String> cells = Objects.requireNonNull(byDiet.get(pair.diet()));
                boolean failed = pair.prediction().failure().isPresent();
                cells.set(header.size(), Words.fixed(pair.observed(), decimals));
                cells.set(header.size() + 1, failed ? "failed" : Words.fixed(pair.predicted(), decimals));
                cells.set(header.size() + 2, Words.fixed(pair.relativeError(), 1));
            }
            header.addAll(List.of(comparison.quantity().column(), "model", "error %"));
        }
        document.table(
                Stream.concat(Stream.of(header), byDiet.values().stream()).toList());
    }

    void key() {
        document.heading("Key");
        document.paragraph(KEY);
        if (validation.comparisons().stream()
                .anyMatch(comparison -> comparison.predictors().size() > 1)) {
            document.paragraph(Equations.CAVEAT);
        }
    }

    private static String fixed(OptionalDouble value, int decimals) {
        return Words.fixed(value.orElse(Double.NaN), decimals);
    }
}
