package org.rumenkit.cli.internal.calibrate;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.rumenkit.analysis.Fit;
import org.rumenkit.analysis.Fit.Estimate;
import org.rumenkit.analysis.Fit.Point;
import org.rumenkit.cli.internal.text.Sheet;
import org.rumenkit.model.Quantity;
import org.rumenkit.tables.messages.Words;

/** A calibration's outcome, for people. */
final class FitReport {
    private FitReport() {}

    static String of(Fit fit, String name, String start, String data, boolean effects) {
        Sheet values = new Sheet(
                "Parameter set " + name + ": " + start + " fitted to " + (effects ? "the effects in " : "") + data,
                List.of("start", "fitted", "std. error"));
        values.section("Parameter");
        List<String> remarks = new ArrayList<>();
        for (Estimate estimate : fit.estimates()) {
            values.row(
                    estimate.parameter(),
                    Words.shorten(fit.parameters().get(estimate.parameter()).unit(), 10),
                    List.of(
                            Words.number(estimate.start()),
                            Words.number(estimate.value()),
                            Words.number(estimate.standardError())));
            remarks.addAll(remarks(estimate));
        }
        values.gap();
        (remarks.isEmpty() ? List.of("The data determine each parameter, and tell them all apart.") : remarks)
                .forEach(values::paragraph);

        Sheet errors = new Sheet("", List.of("points", "at start", "fitted", "left out"));
        Map<Quantity, List<Point>> byQuantity = new EnumMap<>(Quantity.class);
        fit.points()
                .forEach(point -> byQuantity
                        .computeIfAbsent(point.quantity(), q -> new ArrayList<>())
                        .add(point));
        byQuantity.forEach((quantity, points) -> {
            errors.section((effects ? "Mean miss of the effect: " : "RMSPE: ") + quantity.column());
            Map<String, List<Point>> byStudy = new LinkedHashMap<>();
            points.forEach(point -> byStudy.computeIfAbsent(point.observation().study(), s -> new ArrayList<>())
                    .add(point));
            byStudy.forEach((study, own) -> row(errors, study, own, effects));
            row(errors, "all", points, effects);
        });
        errors.gap();
        errors.paragraph("'Left out' is a study's error under a fit to all the others, and the one to trust.");
        if (fit.points().stream().anyMatch(point -> point.leftOut().isEmpty())) {
            errors.paragraph("It is absent where there is no other study, or where that fit failed.");
        }
        return values + errors.toString().substring(1);
    }

    private static List<String> remarks(Estimate estimate) {
        List<String> remarks = new ArrayList<>();
        if (!estimate.confoundedWith().isEmpty()) {
            remarks.add("The data cannot tell " + estimate.parameter() + " apart from "
                    + Words.list(estimate.confoundedWith()) + ".");
        }
        if (!estimate.determined()) {
            remarks.add("The data do not determine " + estimate.parameter() + "; its start and --freedom do.");
        }
        if (estimate.atBound()) {
            remarks.add(estimate.parameter() + " ended on a bound, so its standard error means little.");
        }
        return remarks;
    }

    private static void row(Sheet sheet, String label, List<Point> points, boolean effects) {
        sheet.row(
                label,
                effects ? "points" : "%",
                List.of(
                        Integer.toString(points.size()),
                        error(points, Point::before, effects),
                        error(points, Point::fitted, effects),
                        error(points, point -> point.leftOut().orElse(Double.NaN), effects)));
    }

    private static String error(List<Point> points, ToDoubleFunction<Point> predicted, boolean effects) {
        double absolute = 0;
        double squares = 0;
        double observed = 0;
        for (Point point : points) {
            double miss = predicted.applyAsDouble(point) - point.observed();
            absolute += Math.abs(miss) / points.size();
            squares += miss * miss / points.size();
            observed += point.observed() / points.size();
        }
        return Words.fixed(effects ? absolute : 100 * Math.sqrt(squares) / observed, 2);
    }
}
