package org.rumenkit.cli.internal.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.rumenkit.cli.internal.plot.Plot;
import org.rumenkit.cli.internal.plot.Plot.Point;
import org.rumenkit.cli.internal.plot.Plot.Series;
import org.rumenkit.cli.internal.responses.ConcentrateCurve;
import org.rumenkit.cli.internal.responses.Response;
import org.rumenkit.cli.internal.responses.Response.Kind;
import org.rumenkit.cli.internal.responses.Response.Use;
import org.rumenkit.cli.internal.validate.ResponseValidation.Run;

/** The concentrate curves that were fitted and tested, the changes in yield, and the herds' propionate. */
record ResponsePlots(ResponseValidation validation) {
    /** Each curve is drawn relative to its value at this share of concentrate, %, and the lowest intake. */
    private static final int BASE = 30;

    List<Plot> all() {
        List<Plot> plots = new ArrayList<>();
        for (Response response : validation.ofKind(Kind.CURVE)) {
            if (response.use() != Use.IN_VIEW && response.measure() instanceof Response.Shape shape) {
                plots.add(curve(response.name() + " (" + response.use().label() + ")", shape.curve()));
            }
        }
        plots.add(changes());
        List<Series> herds = validation.runs().stream()
                .map(run -> Series.markers(run.parameters(), points(validation.ofKind(Kind.HERD), run)))
                .toList();
        plots.add(new Plot("Propionate in four herds", "Predicted, mol%", "Measured, mol%", herds, true));
        return plots;
    }

    private Plot curve(String title, ConcentrateCurve curve) {
        Run run = validation.runs().get(0);
        List<ConcentrateCurve.Point> points = curve.points();
        List<Series> series = new ArrayList<>();
        for (double intake :
                List.of(points.get(0).intake(), points.get(points.size() - 1).intake())) {
            String at = ", " + Math.round(intake) + " kg";
            series.add(Series.line("RumenKit" + at, relative(points, intake, point -> point.predicted(run::of))));
            series.add(Series.markers("INRA" + at, relative(points, intake, ConcentrateCurve.Point::reported)));
        }
        return new Plot(title, "Concentrate, % of DM", "CH4/kg digested OM, index", series, false);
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

    private Plot changes() {
        List<Series> series = new ArrayList<>();
        for (Use use : Use.values()) {
            List<Response> changes = validation.ofKind(Kind.CHANGE).stream()
                    .filter(change -> change.use() == use)
                    .toList();
            series.add(Series.markers(
                    use.label(), points(changes, validation.runs().get(0))));
        }
        return new Plot("Changes in methane yield", "Predicted, %", "Reported, %", series, true);
    }

    private static List<Point> points(List<Response> responses, Run run) {
        return responses.stream()
                .map(response -> new Point(run.value(response), response.reported(), response.name()))
                .toList();
    }
}
