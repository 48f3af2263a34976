package org.rumenkit.cli.internal.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.rumenkit.cli.internal.command.Version;
import org.rumenkit.cli.internal.plot.Plot;
import org.rumenkit.cli.internal.plot.Plot.Point;
import org.rumenkit.cli.internal.plot.Plot.Series;
import org.rumenkit.cli.internal.plot.Svg;

/** Observed against predicted, for each quantity and its effects. */
final class Plots {
    private Plots() {}

    static String svg(List<Plot> plots, String parameters) {
        return Svg.of(plots, "RumenKit " + Version.number() + ", parameter set " + parameters);
    }

    static List<Plot> of(Validation validation) {
        List<Plot> plots = new ArrayList<>();
        for (Comparison comparison : validation.comparisons()) {
            if (!comparison.derived()) {
                plots.add(values(comparison, validation.reference()));
            }
            if (!comparison.effects().isEmpty()) {
                plots.add(effects(comparison));
            }
        }
        return plots;
    }

    private static Plot values(Comparison comparison, Reference reference) {
        // Every group has a place in every plot, so that it keeps its colour.
        Map<String, List<Point>> groups = new TreeMap<>();
        reference
                .observations()
                .forEach(row -> groups.putIfAbsent(reference.group().apply(row), new ArrayList<>()));
        for (Pair pair : comparison.pairs()) {
            groups.computeIfAbsent(reference.group().apply(pair.observation()), group -> new ArrayList<>())
                    .add(new Point(pair.predicted(), pair.observed(), pair.diet()));
        }
        List<Series> series = new ArrayList<>();
        groups.forEach((group, points) -> series.add(Series.markers(group, points)));
        return new Plot(
                comparison.title(),
                comparison.withUnit("Predicted"),
                comparison.withUnit(reference.valueLabel()),
                series,
                true);
    }

    private static Plot effects(Comparison comparison) {
        List<Point> points = new ArrayList<>();
        comparison
                .effects()
                .forEach((diet, effect) ->
                        points.add(new Point(effect.predicted(Predictor.MODEL), effect.observed(), diet)));
        return new Plot(
                "Effect on " + comparison.quantity().label(),
                "Predicted change from the control, %",
                "Observed change from the control, %",
                // The empty series leaves treatments the colour that they have beside controls.
                List.of(Series.markers("control", List.of()), Series.markers("treatment", points)),
                true);
    }
}
