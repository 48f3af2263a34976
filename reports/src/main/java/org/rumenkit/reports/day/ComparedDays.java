package org.rumenkit.reports.day;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.rumenkit.day.ComparedDay;
import org.rumenkit.day.Curve;
import org.rumenkit.day.CurveMatch;
import org.rumenkit.diet.Diet;
import org.rumenkit.files.MealPlan;
import org.rumenkit.files.MeasuredCurves;
import org.rumenkit.model.RumenModel;
import org.rumenkit.reports.Remarks;
import org.rumenkit.reports.document.Chart;
import org.rumenkit.reports.document.Document;
import org.rumenkit.reports.document.Listing;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.messages.Words;

/** A row for each measured curve. People also get the means over the diets. */
final class ComparedDays extends DayReport {
    private record Match(String diet, CurveMatch of) {}

    private final MeasuredCurves measured;

    ComparedDays(RumenModel model, List<Diet> diets, MealPlan plan, MeasuredCurves measured) {
        super(model, diets, plan, diet -> !measured.of(diet.name()).isEmpty());
        this.measured = measured;
    }

    @Override
    protected void tabulate(Output output, Remarks remarks) {
        listing(compare(0, remarks)).write(output::table);
    }

    @Override
    Supplier<List<? extends Chart>> describeDays(Document document, Remarks remarks) {
        List<ComparedDay> days =
                compare(document.drawsCharts() && size() <= MOST_DRAWN ? DayCharts.MOMENTS : 0, remarks);
        listing(days).write(document::table);
        document.list(Stream.of(Curve.values())
                .map(curve -> matches(days, curve).map(Match::of).toList())
                .filter(matches -> matches.size() > 1)
                .map(matches -> matches.get(0).curve().label() + ", mean of " + matches.size() + " curves: correlation "
                        + mean(matches, CurveMatch::correlation) + ", ratio " + mean(matches, CurveMatch::ratio))
                .toList());
        document.paragraph(
                "The correlation judges the shape, and needs three readings and two curves that are not level."
                        + " The ratio, of the predicted to the observed mean, judges the level.");
        return () -> DayCharts.compared(days, shaded());
    }

    private List<ComparedDay> compare(int moments, Remarks remarks) {
        List<ComparedDay> days = new ArrayList<>();
        runs.comparing(feedings, measured::of, moments, days::add);
        remarkOn(days.stream().map(ComparedDay::day).toList(), new HashSet<>(), remarks);
        return days;
    }

    private static Listing<Match> listing(List<ComparedDay> days) {
        return new Listing<>(Stream.of(Curve.values())
                        .flatMap(curve -> matches(days, curve))
                        .toList())
                .text("diet", Match::diet)
                .text("quantity", match -> match.of.curve().column())
                .number("n", 0, match -> match.of.readings().size())
                .number("correlation", 2, match -> match.of.correlation())
                .number("observed", 3, match -> match.of.agreement().observedMean())
                .number("predicted", 3, match -> match.of.predictedMean())
                .number("ratio", 2, match -> match.of.ratio())
                .number(
                        "rmspe_pct",
                        1,
                        match -> match.of.agreement().relativeRmspe().orElse(Double.NaN));
    }

    private static Stream<Match> matches(List<ComparedDay> days, Curve curve) {
        return days.stream()
                .flatMap(day ->
                        day.matches().stream().map(match -> new Match(day.day().diet(), match)))
                .filter(match -> match.of.curve() == curve);
    }

    private static String mean(List<CurveMatch> matches, ToDoubleFunction<CurveMatch> value) {
        return Words.fixed(matches.stream().mapToDouble(value).average().orElseThrow(), 2);
    }
}
