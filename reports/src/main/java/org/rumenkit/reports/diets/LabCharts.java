package org.rumenkit.reports.diets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.FeedProperty;
import org.rumenkit.model.Prediction;
import org.rumenkit.model.Quantity;
import org.rumenkit.reports.Quantities;
import org.rumenkit.reports.document.Chart;

/** The charts of a report on steady states. */
final class LabCharts {
    private static final int MOST_BARS = 20;

    /** In mol/d; a smaller flow would be a line without width. */
    private static final double SMALLEST_FLOW = 0.05;

    private static final List<Quantity> ACIDS =
            List.of(Quantity.ACETATE, Quantity.PROPIONATE, Quantity.BUTYRATE, Quantity.VALERATE);

    private LabCharts() {}

    /** Returns bars for a few predictions that did not fail, and scatter plots for many. Any measured ones join the bars. */
    static List<Chart> of(List<Prediction> solved, List<Prediction> measured) {
        if (solved.isEmpty()) {
            return List.of();
        } else if (solved.size() > MOST_BARS) {
            return List.of(
                    scatter(solved, Quantity.METHANE, "Intake, kg DM/d", Diet::intake),
                    scatter(solved, Quantity.YM, "NDF, g/kg DM", diet -> diet.content(FeedProperty.NDF)));
        }
        List<Chart> charts = new ArrayList<>(List.of(methane(solved, measured), acids(solved)));
        if (solved.size() <= LabSheet.MOST_DIETS) {
            solved.forEach(prediction -> charts.add(hydrogen(prediction)));
        }
        return charts;
    }

    private static Chart methane(List<Prediction> solved, List<Prediction> measured) {
        List<Chart.BarSeries> series = measured.isEmpty()
                ? List.of(bars(Quantity.METHANE.label(), solved, Quantity.METHANE))
                : List.of(
                        bars(solved.get(0).parameters().name(), solved, Quantity.METHANE),
                        bars(MeasuredCows.LABEL, measured, Quantity.METHANE));
        return new Chart.Bars("Methane", new Chart.Scale("Methane, g/d"), names(solved), series, false);
    }

    private static Chart acids(List<Prediction> solved) {
        List<Chart.BarSeries> series =
                ACIDS.stream().map(acid -> bars(acid.label(), solved, acid)).toList();
        Chart.Scale axis = new Chart.Scale("mol% of VFA", 0, 100, 25);
        return new Chart.Bars("Volatile fatty acids in the rumen", axis, names(solved), series, true);
    }

    /** A prediction that failed has no bar. */
    private static Chart.BarSeries bars(String name, List<Prediction> predictions, Quantity quantity) {
        return new Chart.BarSeries(
                name,
                predictions.stream()
                        .map(one -> new Chart.Bar(one.find(quantity).orElse(Double.NaN)))
                        .toList());
    }

    private static List<String> names(List<Prediction> predictions) {
        return predictions.stream().map(one -> one.diet().name()).toList();
    }

    private static Chart scatter(List<Prediction> solved, Quantity quantity, String across, ToDoubleFunction<Diet> x) {
        List<Chart.Point> points = solved.stream()
                .map(one -> new Chart.Point(
                        x.applyAsDouble(one.diet()),
                        one.get(quantity),
                        one.diet().name()))
                .toList();
        return new Chart.Lines(
                Quantities.title(quantity) + " of each diet",
                across,
                Quantities.axis(quantity),
                List.of(Chart.Series.markers("", points)));
    }

    private static Chart hydrogen(Prediction prediction) {
        List<Chart.Link> links = new ArrayList<>();
        for (String side : List.of("from", "to")) {
            for (Quantity flow : LabSheet.hydrogen(side)) {
                double amount = prediction.get(flow);
                String name =
                        flow.label().replaceFirst("^hydrogen (from |to )?", "").replace("growth on ", "growth, ");
                // A negative flow runs the other way.
                boolean enters = side.equals("from") == (amount > 0);
                if (Math.abs(amount) >= SMALLEST_FLOW) {
                    links.add(new Chart.Link(
                            enters ? name : "H₂", enters ? "H₂" : name, Math.abs(amount), name.equals("methane")));
                }
            }
        }
        return new Chart.Flow(
                "Hydrogen made and used, mol/d: " + prediction.diet().name(), "mol/d", links);
    }
}
