package org.rumenkit.reports.factors;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.rumenkit.experiment.Interval;
import org.rumenkit.factors.Factor;
import org.rumenkit.factors.FactorUncertainty;
import org.rumenkit.reports.document.Chart;

/** The charts of a report on factors: lines through the years, or bars for a single year. */
record FactorCharts(List<Factor> factors, List<FactorUncertainty> intervals) {
    List<Chart> all() {
        return factors.isEmpty()
                ? List.of()
                : List.of(
                        chart(
                                "Emission factor",
                                "kg CH4 a cow a year",
                                Factor::emissionFactor,
                                FactorUncertainty::emissionFactor),
                        chart("Methane conversion (Ym)", "% of gross energy", Factor::ym, FactorUncertainty::ym));
    }

    private Chart chart(
            String name,
            String unit,
            ToDoubleFunction<Factor> value,
            Function<FactorUncertainty, Optional<Interval>> part) {
        Map<Factor, Chart.Bar> figures = new LinkedHashMap<>();
        factors.forEach(factor -> figures.put(factor, new Chart.Bar(value.applyAsDouble(factor))));
        for (FactorUncertainty row : intervals) {
            part.apply(row)
                    .ifPresent(known -> figures.put(
                            row.factor(),
                            new Chart.Bar(value.applyAsDouble(row.factor()), known.lower(), known.upper())));
        }
        IntSummaryStatistics years = factors.stream().mapToInt(Factor::year).summaryStatistics();
        List<String> regions = factors.stream().map(Factor::region).distinct().toList();
        boolean oneYear = years.getMin() == years.getMax();
        String title =
                name + (intervals.isEmpty() ? "" : oneYear ? ", with 95% intervals" : ", with NL's 95% interval");
        if (oneYear) {
            return new Chart.Bars(title, unit, regions, List.copyOf(figures.values()));
        }
        List<Chart.Series> series = new ArrayList<>();
        for (int colour = 0; colour < regions.size(); colour++) {
            String region = regions.get(colour);
            List<Chart.Point> points = new ArrayList<>();
            figures.forEach((factor, bar) -> {
                if (factor.region().equals(region)) {
                    points.add(new Chart.Point(factor.year(), bar.value(), bar.low(), bar.high(), ""));
                }
            });
            series.add(new Chart.Series(
                    region, points, points.size() > 1 ? Chart.Style.LINE : Chart.Style.MARKERS, colour, false));
            List<Chart.Point> known =
                    points.stream().filter(point -> !Double.isNaN(point.low())).toList();
            // The bands of the regions would hide each other.
            if (!known.isEmpty() && region.equals(Factor.NATION)) {
                series.add(new Chart.Series(region, known, Chart.Style.BAND, colour, false));
            }
        }
        Chart.Scale across = new Chart.Scale(
                "Year", years.getMin(), years.getMax(), Math.ceil((years.getMax() - years.getMin()) / 11.0));
        return new Chart.Lines(title, across, new Chart.Scale(unit), series, List.of());
    }
}
