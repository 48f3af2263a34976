package org.rumenkit.reports.experiments;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rumenkit.experiment.Axis;
import org.rumenkit.experiment.Sensitivity;
import org.rumenkit.experiment.Sweep;
import org.rumenkit.experiment.Uncertainty;
import org.rumenkit.model.Prediction;
import org.rumenkit.model.Quantity;
import org.rumenkit.reports.Quantities;
import org.rumenkit.reports.document.Chart;
import org.rumenkit.tables.messages.Words;

/** The charts of the reports on sweeps, intervals and sensitivity. */
final class ExperimentCharts {
    /** As many lines as there are colours. */
    private static final int MOST_LINES = 8;

    static final int MOST_BARS = 20;
    private static final int MOST_INPUTS = 10;
    private static final int BINS = 40;

    private ExperimentCharts() {}

    /** With one axis, a chart has a line for each diet; with two, each diet has its own charts. */
    static List<Chart> sweeps(List<Sweep> sweeps, List<Quantity> asked) {
        List<Axis> axes = sweeps.get(0).axes();
        List<Chart> charts = new ArrayList<>();
        if (axes.size() == 1) {
            for (int first = 0; first < sweeps.size(); first += MOST_LINES) {
                Map<String, List<Sweep.Point>> lines = new LinkedHashMap<>();
                sweeps.stream()
                        .skip(first)
                        .limit(MOST_LINES)
                        .forEach(one -> lines.put(name(one.reference()), one.points()));
                List<Quantity> usual = List.of(Quantity.METHANE, Quantity.YM, Quantity.RUMEN_PH, Quantity.PROPIONATE);
                (asked.isEmpty() ? usual : asked)
                        .forEach(result -> charts.add(response("", axes.get(0), result, lines)));
            }
            return charts;
        }
        List<Double> values = axes.get(1).values();
        int stride = (values.size() + MOST_LINES - 1) / MOST_LINES;
        for (Sweep sweep : sweeps) {
            Map<String, List<Sweep.Point>> lines = new LinkedHashMap<>();
            for (int i = 0; i < values.size(); i += stride) {
                Double value = values.get(i);
                lines.put(
                        Words.number(value) + " " + axes.get(1).input().unit(),
                        sweep.points().stream()
                                .filter(point -> point.values().get(1).equals(value))
                                .toList());
            }
            String which = " by " + axes.get(1).input().label() + ": " + name(sweep.reference());
            (asked.isEmpty() ? List.of(Quantity.METHANE, Quantity.YM) : asked)
                    .forEach(result -> charts.add(response(which, axes.get(0), result, lines)));
        }
        return charts;
    }

    private static Chart response(String which, Axis across, Quantity result, Map<String, List<Sweep.Point>> lines) {
        List<Chart.Series> series = new ArrayList<>();
        lines.forEach((name, points) -> {
            List<Chart.Point> drawn = points.stream()
                    .map(point -> new Chart.Point(
                            point.values().get(0), point.find(result).orElse(Double.NaN)))
                    .sorted(Comparator.comparingDouble(Chart.Point::x))
                    .toList();
            series.add(points.size() > 1 ? Chart.Series.line(name, drawn) : Chart.Series.markers(name, drawn));
        });
        String label =
                Words.capital(across.input().label()) + ", " + across.input().unit();
        return new Chart.Lines(Quantities.title(result) + which, label, Quantities.axis(result), series);
    }

    /** Returns each result's intervals, beside the distribution of its samples. */
    static List<Chart> intervals(List<Uncertainty> all, List<Quantity> quantities) {
        List<Chart> charts = new ArrayList<>();
        for (Quantity quantity : quantities) {
            List<String> diets = new ArrayList<>();
            List<Chart.Bar> bars = new ArrayList<>();
            List<Chart.Series> densities = new ArrayList<>();
            for (Uncertainty one : all) {
                one.interval(quantity).ifPresent(interval -> {
                    diets.add(name(one.reference()));
                    bars.add(new Chart.Bar(interval.value(), interval.lower(), interval.upper()));
                    if (interval.upper() > interval.lower() && all.size() <= MOST_LINES) {
                        densities.add(Chart.Series.line(name(one.reference()), cumulative(one.samples(quantity))));
                    }
                });
            }
            String title = Quantities.title(quantity);
            String axis = Quantities.axis(quantity);
            if (!bars.isEmpty()) {
                charts.add(new Chart.Bars(title + " with its 95% interval", axis, diets, bars));
            }
            if (!densities.isEmpty()) {
                charts.add(new Chart.Lines(title + " of the samples", axis, "Samples below, %", densities));
            }
        }
        return charts;
    }

    /** Returns the percentiles from 0.5 to 99.5, closer together in the tails. */
    private static List<Chart.Point> cumulative(double[] samples) {
        double[] sorted =
                DoubleStream.of(samples).filter(Double::isFinite).sorted().toArray();
        return IntStream.rangeClosed(0, BINS)
                .mapToDouble(i -> 0.5 - 0.495 * Math.cos(Math.PI * i / BINS))
                .mapToObj(share -> new Chart.Point(sorted[(int) (share * sorted.length)], 100 * share))
                .toList();
    }

    /** Returns the largest Sobol indices, if there are any, and the largest elasticities. */
    static List<Chart> sensitivity(Sensitivity sensitivity) {
        String of = " of " + sensitivity.quantity().label() + ": " + name(sensitivity.reference());
        List<Chart> charts = new ArrayList<>();
        List<Sensitivity.Effect> ranked = ranked(sensitivity);
        if (!ranked.isEmpty()) {
            charts.add(new Chart.Bars(
                    "Sobol indices" + of,
                    new Chart.Scale("Share of the variance, with 95% interval"),
                    names(ranked),
                    List.of(
                            indices("first order", ranked, Sensitivity.Effect::firstOrder),
                            indices("total", ranked, Sensitivity.Effect::total)),
                    false));
        }
        List<Sensitivity.Effect> strongest = strongest(sensitivity);
        if (!strongest.isEmpty()) {
            List<Chart.Bar> bars = strongest.stream()
                    .map(effect -> new Chart.Bar(effect.elasticity().orElse(Double.NaN)))
                    .toList();
            charts.add(new Chart.Bars("Elasticities" + of, "Change in %, for 1% more input", names(strongest), bars));
        }
        return charts;
    }

    /** Returns the inputs with the largest Sobol indices, largest first. */
    static List<Sensitivity.Effect> ranked(Sensitivity sensitivity) {
        return sensitivity.effects().stream()
                .filter(effect -> effect.total().isPresent())
                .limit(MOST_INPUTS)
                .toList();
    }

    /** Returns the inputs with the largest elasticities, largest first. */
    static List<Sensitivity.Effect> strongest(Sensitivity sensitivity) {
        return sensitivity.effects().stream()
                .sorted(Comparator.comparingDouble(
                        effect -> -Math.abs(effect.elasticity().orElse(0))))
                .limit(MOST_INPUTS)
                .toList();
    }

    private static Chart.BarSeries indices(
            String name,
            List<Sensitivity.Effect> effects,
            Function<Sensitivity.Effect, Optional<Sensitivity.Index>> part) {
        return new Chart.BarSeries(
                name,
                effects.stream()
                        .map(effect -> part.apply(effect).orElseThrow())
                        .map(index -> new Chart.Bar(index.estimate(), index.lower(), index.upper()))
                        .toList());
    }

    private static List<String> names(List<Sensitivity.Effect> effects) {
        return effects.stream().map(effect -> effect.input().name()).toList();
    }

    private static String name(Prediction prediction) {
        return prediction.diet().name();
    }
}
