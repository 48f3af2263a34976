package org.rumenkit.reports.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.rumenkit.reports.Quantities;
import org.rumenkit.reports.document.Chart.Lines;
import org.rumenkit.reports.document.Chart.Point;
import org.rumenkit.reports.document.Chart.Series;

/** Observed against predicted, for each quantity and its effects. */
final class ObservationCharts {
    private ObservationCharts() {}

    static List<Lines> of(ObservationValidation validation) {
        List<Lines> charts = new ArrayList<>();
        for (QuantityComparison comparison : validation.comparisons()) {
            if (!comparison.derived()) {
                charts.add(values(comparison, validation.reference()));
            }
            if (!comparison.effects().isEmpty()) {
                charts.add(effects(comparison));
            }
        }
        return charts;
    }

    private static Lines values(QuantityComparison comparison, ObservationSet reference) {
        // Every group has a place in every plot, so that it keeps its colour.
        Map<String, List<Point>> groups = new TreeMap<>();
        reference
                .observations()
                .forEach(row -> groups.putIfAbsent(reference.group().apply(row), new ArrayList<>()));
        for (ObservedValue pair : comparison.pairs()) {
            groups.computeIfAbsent(reference.group().apply(pair.observation()), group -> new ArrayList<>())
                    .add(new Point(pair.predicted(), pair.observed(), pair.diet()));
        }
        List<Series> series = new ArrayList<>();
        groups.forEach((group, points) -> series.add(Series.markers(group, points)));
        return new Lines(
                        Quantities.title(comparison.quantity()),
                        comparison.withUnit("Predicted"),
                        comparison.withUnit(reference.valueLabel()),
                        series)
                .withOneToOne();
    }

    private static Lines effects(QuantityComparison comparison) {
        List<Point> points = new ArrayList<>();
        comparison
                .effects()
                .forEach((diet, effect) ->
                        points.add(new Point(effect.predicted(Predictor.MODEL), effect.observed(), diet)));
        return new Lines(
                        "Effect on " + comparison.quantity().label(),
                        "Predicted change from the control, %",
                        "Observed change from the control, %",
                        // The empty series leaves treatments the colour that they have beside controls.
                        List.of(Series.markers("control", List.of()), Series.markers("treatment", points)))
                .withOneToOne();
    }
}
