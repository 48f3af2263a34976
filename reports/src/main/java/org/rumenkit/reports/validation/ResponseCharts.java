package org.rumenkit.reports.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.rumenkit.reports.document.Chart.Lines;
import org.rumenkit.reports.document.Chart.Point;
import org.rumenkit.reports.document.Chart.Series;
import org.rumenkit.reports.reference.ConcentrateCurve;
import org.rumenkit.reports.reference.Response;
import org.rumenkit.reports.reference.Response.Kind;
import org.rumenkit.reports.reference.Response.Use;
import org.rumenkit.reports.validation.ResponseValidation.Run;

/** The concentrate curves that were fitted and tested, the changes in yield, and the herds' propionate. */
record ResponseCharts(ResponseValidation validation) {
    /** Each curve is drawn relative to its value at this share of concentrate, %, and the lowest intake. */
    private static final int BASE = 30;

    List<Lines> all() {
        List<Lines> charts = new ArrayList<>();
        for (Response response : validation.ofKind(Kind.CURVE)) {
            if (response.use() != Use.IN_VIEW && response.measure() instanceof Response.Shape shape) {
                charts.add(curve(response.name() + " (" + response.use().label() + ")", shape.curve()));
            }
        }
        charts.add(changes());
        List<Series> herds = validation.runs().stream()
                .map(run -> Series.markers(run.parameters(), points(validation.ofKind(Kind.HERD), run)))
                .toList();
        charts.add(new Lines("Propionate in four herds", "Predicted, mol%", "Measured, mol%", herds).withOneToOne());
        return charts;
    }

    private Lines curve(String title, ConcentrateCurve curve) {
        Run run = validation.runs().get(0);
        List<ConcentrateCurve.Point> points = curve.points();
        List<Series> series = new ArrayList<>();
        for (double intake :
                List.of(points.get(0).intake(), points.get(points.size() - 1).intake())) {
            String at = ", " + Math.round(intake) + " kg";
            series.add(Series.line("RumenKit" + at, relative(points, intake, point -> point.predicted(run::of))));
            series.add(Series.markers("INRA" + at, relative(points, intake, ConcentrateCurve.Point::reported)));
        }
        return new Lines(title, "Concentrate, % of DM", "CH4/kg digested OM, index", series);
    }

    private static List<Point> relative(
            List<ConcentrateCurve.Point> points, double intake, ToDoubleFunction<ConcentrateCurve.Point> methane) {
        double base = points.stream()
                .filter(point -> point.concentrate() == BASE)
                .mapToDouble(methane)
                .findFirst()
                .orElseThrow();
        return points.stream()
                .filter(point -> point.intake() == intake)
                .map(point -> new Point(point.concentrate(), 100 * methane.applyAsDouble(point) / base, ""))
                .toList();
    }

    private Lines changes() {
        List<Series> series = new ArrayList<>();
        for (Use use : Use.values()) {
            List<Response> changes = validation.ofKind(Kind.CHANGE).stream()
                    .filter(change -> change.use() == use)
                    .toList();
            series.add(Series.markers(
                    use.label(), points(changes, validation.runs().get(0))));
        }
        return new Lines("Changes in methane yield", "Predicted, %", "Reported, %", series).withOneToOne();
    }

    private static List<Point> points(List<Response> responses, Run run) {
        return responses.stream()
                .map(response -> new Point(run.value(response), response.reported(), response.name()))
                .toList();
    }
}
