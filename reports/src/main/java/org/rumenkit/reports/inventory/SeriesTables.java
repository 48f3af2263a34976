package org.rumenkit.reports.inventory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.rumenkit.inventory.totals.Dimension;
import org.rumenkit.inventory.totals.Grouping;
import org.rumenkit.inventory.totals.InventoryLine;
import org.rumenkit.inventory.totals.ScenarioResult;
import org.rumenkit.inventory.totals.Total;
import org.rumenkit.inventory.totals.Trend;
import org.rumenkit.inventory.totals.WarmingPotentials;
import org.rumenkit.inventory.totals.YearSeries;
import org.rumenkit.reports.document.Document;
import org.rumenkit.reports.document.Grid;

/** The sums of a series, for people. */
final class SeriesTables {
    private static final int MOST_SUBSTANCES = 7;

    private final YearSeries series;
    private final ScenarioResult first;
    private final List<InventoryLine> lines;

    SeriesTables(YearSeries series) {
        this.series = series;
        first = series.runs().get(0);
        lines = series.runs().stream().flatMap(run -> run.lines().stream()).toList();
    }

    /** Returns the total of each substance, and of the greenhouse gases if they can be added. */
    Map<String, Trend> substances() {
        Map<String, Trend> trends = new LinkedHashMap<>();
        names(lines).forEach(name -> trends.put(name, series.trend(run -> run.total(name, run.lines()))));
        return trends;
    }

    /** Returns the sums that are shown, by name. */
    Map<String, Trend> trends(List<Dimension> by) {
        if (by.isEmpty()) {
            return substances();
        }
        Map<String, Trend> trends = new LinkedHashMap<>();
        series.trends(grouping(by))
                .forEach((key, trend) -> trends.put(
                        key.stream().map(label -> label.isEmpty() ? "-" : label).collect(Collectors.joining(", ")),
                        trend));
        return trends;
    }

    private static Grouping grouping(List<Dimension> by) {
        return Grouping.by(by.stream().filter(label -> label != Dimension.YEAR).toList());
    }

    private List<String> names(List<InventoryLine> among) {
        List<String> names = new ArrayList<>(InventoryLine.substances(among));
        if (names.stream().anyMatch(first.warming()::counts)) {
            names.add(WarmingPotentials.EQUIVALENTS);
        }
        return names;
    }

    void describe(List<Dimension> by, Document document) {
        if (lines.isEmpty()) {
            document.paragraph("The plugins that ran emit nothing.");
            return;
        } else if (!by.isEmpty()) {
            Grouping grouping = grouping(by);
            document.grid(groups(grouping.dimensions(), series.trends(grouping)));
        } else {
            // Ditch loads would vanish on the scale of the emissions to air, so they stand apart.
            List<String> toAir = InventoryLine.substances(lines.stream()
                    .filter(line -> !line.failed() && !MassScale.isDitch(line))
                    .toList());
            List<String> ditches = InventoryLine.substances(lines.stream()
                    .filter(line -> MassScale.isDitch(line) && !toAir.contains(line.get(Dimension.SUBSTANCE)))
                    .toList());
            Map<Boolean, List<InventoryLine>> parts = lines.stream()
                    .collect(Collectors.partitioningBy(line -> ditches.contains(line.get(Dimension.SUBSTANCE))));
            wide("All sectors", parts.getOrDefault(false, List.of()), document);
            wide("Into ditches", parts.getOrDefault(true, List.of()), document);
            if (first.uncertainties().isPresent()) {
                Map<List<String>, Trend> totals = new LinkedHashMap<>();
                substances().forEach((name, trend) -> totals.put(List.of(name), trend));
                document.grid(groups(List.of(Dimension.SUBSTANCE), totals));
            }
        }
        document.paragraph("NE: not estimated. A sum with * lacks such lines; a run of one year gives the reasons.");
        new WarmingColumns(first).legend(document);
    }

    /** A row for each year, and a column for each substance. */
    private void wide(String title, List<InventoryLine> among, Document document) {
        List<String> names = names(among);
        MassScale scale = MassScale.fitting(among);
        Map<Integer, ScenarioResult> runs = runs();
        if (!names.isEmpty()) {
            document.heading(title + ", in " + scale.unit());
        }
        for (int start = 0; start < names.size(); start += MOST_SUBSTANCES) {
            List<String> some = names.subList(start, Math.min(names.size(), start + MOST_SUBSTANCES));
            List<String> headings = new ArrayList<>(List.of("year"));
            some.forEach(name -> headings.add(name + " "));
            headings.add("lines NE");
            Grid grid = new Grid(headings);
            for (int year : series.years()) {
                ScenarioResult run = runs.get(year);
                List<String> cells = new ArrayList<>(List.of(String.valueOf(year)));
                long lacking = 0;
                for (String name : some) {
                    Total total = run == null ? null : run.total(name, run.lines());
                    cells.add(total == null ? "NE " : scale.show(total));
                    lacking += total == null || name.equals(WarmingPotentials.EQUIVALENTS) ? 0 : total.notEstimated();
                }
                cells.add(run == null ? "all" : String.valueOf(lacking));
                grid.row(cells);
            }
            document.grid(grid);
        }
    }

    /** A row for each group and year, with the years of a group together. */
    private Grid groups(List<Dimension> labels, Map<List<String>, Trend> trends) {
        MassScale scale = MassScale.fitting(lines);
        List<String> headings = InventoryReport.headings(labels);
        headings.addAll(List.of("year", scale.unit() + " ", "lines NE"));
        headings.addAll(new WarmingColumns(first).headings());
        Grid grid = new Grid(headings);
        trends.forEach((key, trend) -> {
            for (ScenarioResult run : series.runs()) {
                Total total = trend.totals().get(run.scenario().year());
                if (total != null) {
                    List<String> cells = new ArrayList<>(key);
                    cells.add(String.valueOf(run.scenario().year()));
                    cells.add(scale.show(total));
                    cells.add(String.valueOf(total.notEstimated()));
                    cells.addAll(new WarmingColumns(run).cells(total, scale));
                    grid.row(cells);
                }
            }
        });
        return grid;
    }

    private Map<Integer, ScenarioResult> runs() {
        Map<Integer, ScenarioResult> runs = new HashMap<>();
        series.runs().forEach(run -> runs.put(run.scenario().year(), run));
        return runs;
    }
}
