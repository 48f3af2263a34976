package org.rumenkit.reports.inventory;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.rumenkit.inventory.totals.InventoryLine;
import org.rumenkit.inventory.totals.Trend;
import org.rumenkit.reports.document.Chart;

/** Draws sums through the years. A sum that lacks lines which other years have is not drawn, and its year is shaded. */
record TrendCharts(SortedSet<Integer> years) {
    static final String KEY = "Shaded: the year has no sum, or its sum lacks lines that another year has, so it is not"
            + " drawn. Grey: only the sources that are estimated in every year with a sum, which can be compared.";

    private static final int MOST_STEPS = 6;

    /** Returns a chart of each trend that has something to draw. */
    List<Chart> of(Map<String, Trend> trends) {
        return trends.entrySet().stream()
                .<Chart>mapMulti((trend, charts) -> {
                    Chart.Lines chart = chart(trend.getKey(), trend.getValue());
                    if (!chart.series().isEmpty()) {
                        charts.accept(chart);
                    }
                })
                .toList();
    }

    private Chart.Lines chart(String name, Trend trend) {
        List<InventoryLine> lines = trend.totals().values().stream()
                .flatMap(total -> total.lines().stream())
                .toList();
        boolean ditches = lines.stream().allMatch(MassScale::isDitch);
        boolean heavy = lines.stream().anyMatch(line -> line.kilograms() >= 1e4);
        MassScale scale = ditches && heavy ? new MassScale("tonnes", 1e3) : MassScale.fitting(lines);
        List<Chart.Series> series = new ArrayList<>(joined("Sum", trend::comparable, scale, false));
        boolean summed = !series.isEmpty();
        if (!trend.partialYears().isEmpty()) {
            series.addAll(0, joined("Sources of every year", trend::common, scale, true));
        }
        boolean lacking = trend.totals().entrySet().stream()
                .anyMatch(year -> !Double.isNaN(trend.comparable(year.getKey()))
                        && year.getValue().notEstimated() > 0);
        String substance = trend.totals().values().iterator().next().substance();
        return new Chart.Lines(
                name
                        + (ditches ? " into ditches" : "")
                        + (!summed
                                ? " (sources of every year only)"
                                : lacking ? " (some lines are never estimated)" : ""),
                axis(),
                new Chart.Scale(scale.unit() + " " + substance, 0, Double.NaN, Double.NaN),
                series,
                shades(trend));
    }

    /** Markers show a year that stands alone. The line joins only years that follow each other. */
    private List<Chart.Series> joined(String name, IntToDoubleFunction kilograms, MassScale scale, boolean muted) {
        List<Chart.Point> points = IntStream.rangeClosed(years.first(), years.last())
                .mapToObj(year -> new Chart.Point(year, kilograms.applyAsDouble(year) / scale.kilograms()))
                .toList();
        List<Chart.Point> drawn = points.stream().filter(Chart.Point::isDrawn).toList();
        int colour = muted ? 1 : 0;
        return drawn.isEmpty()
                ? List.of()
                : List.of(
                        new Chart.Series("", points, Chart.Style.LINE, colour, muted),
                        new Chart.Series(name, drawn, Chart.Style.MARKERS, colour, muted));
    }

    private List<Chart.Span> shades(Trend trend) {
        List<Chart.Span> spans = new ArrayList<>();
        for (int year : years) {
            if (Double.isNaN(trend.comparable(year))) {
                boolean follows =
                        !spans.isEmpty() && spans.get(spans.size() - 1).to() > year - 1;
                double from = follows ? spans.remove(spans.size() - 1).from() : year - 0.5;
                spans.add(new Chart.Span(from, year + 0.5));
            }
        }
        return spans;
    }

    /** Has its ticks on whole years, and room for the shade of the first and the last. */
    private Chart.Scale axis() {
        int step = IntStream.of(1, 2, 5, 10, 20, 50)
                .filter(size -> size * MOST_STEPS >= years.last() - years.first() + 2)
                .findFirst()
                .orElse(100);
        return new Chart.Scale(
                "year",
                step * Math.floor((years.first() - 1.0) / step),
                step * Math.ceil((years.last() + 1.0) / step),
                step);
    }
}
