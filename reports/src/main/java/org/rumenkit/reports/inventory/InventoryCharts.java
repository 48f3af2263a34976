package org.rumenkit.reports.inventory;

import java.util.ArrayList;
import java.util.List;
import org.rumenkit.inventory.totals.Dimension;
import org.rumenkit.inventory.totals.InventoryLine;
import org.rumenkit.inventory.totals.ScenarioResult;
import org.rumenkit.reports.document.Chart;

/** The charts of a report on one run of the inventory, or on two that are compared. */
record InventoryCharts(List<ScenarioResult> runs) {
    List<Chart> all() {
        ScenarioResult run = runs.get(0);
        List<Chart> charts = new ArrayList<>();
        for (String substance : InventoryLine.substances(run.lines())) {
            // A sum that is unknown, or may lack a plugin, is not drawn. Nor is one bar alone.
            if (!Double.isNaN(run.total(substance, run.lines()).kilograms())) {
                Chart.Bars bars = bars(substance);
                if (bars.categories().size() * bars.series().size() > 1) {
                    charts.add(bars);
                }
            }
        }
        MassScale scale = MassScale.fitting(run.lines());
        List<Chart.Link> links = NitrogenLinks.of(run.result()).stream()
                .map(link -> new Chart.Link(link.from(), link.to(), link.value() / scale.kilograms(), link.marked()))
                .toList();
        if (!links.isEmpty()) {
            charts.add(
                    new Chart.Flow("The flow of manure nitrogen, " + scale.unit() + " N", scale.unit() + " N", links));
        }
        return charts;
    }

    /** Splits a substance by stage, or by group if it comes from one or two stages. */
    private Chart.Bars bars(String substance) {
        List<InventoryLine> lines = InventoryLine.where(runs.get(0).lines(), Dimension.SUBSTANCE, substance);
        Dimension dimension =
                InventoryLine.distinct(lines, Dimension.STAGE).size() > 2 ? Dimension.STAGE : Dimension.GROUP;
        MassScale scale = MassScale.fitting(lines);
        List<String> names = runs.stream()
                .flatMap(run -> InventoryLine.where(run.lines(), Dimension.SUBSTANCE, substance).stream())
                .filter(line -> line.kilograms() > 0)
                .map(line -> line.get(dimension))
                .distinct()
                .toList();
        List<Chart.BarSeries> series = new ArrayList<>();
        for (ScenarioResult run : runs) {
            List<Chart.Bar> bars = names.stream()
                    .map(name -> run.total(substance, InventoryLine.where(run.lines(), dimension, name)))
                    .map(total -> new Chart.Bar(total.kilograms() / scale.kilograms()))
                    .toList();
            series.add(new Chart.BarSeries(
                    (series.isEmpty() ? "" : "against ") + run.scenario().title(), bars));
        }
        String gaps = lines.stream().allMatch(InventoryLine::isEstimated) ? "" : " (some lines are not estimated)";
        return new Chart.Bars(
                substance + " by " + dimension.word() + gaps,
                new Chart.Scale(scale.unit() + " " + substance),
                names,
                series,
                false);
    }
}
