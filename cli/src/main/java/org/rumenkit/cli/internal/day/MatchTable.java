package org.rumenkit.cli.internal.day;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.rumenkit.cli.internal.text.Text;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Format;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.TableWriter;
import org.rumenkit.tables.messages.Words;

/** Writes a row for each measured curve. People also get the means over the diets. */
final class MatchTable {
    private static final List<Column> COLUMNS = List.of(
            Column.text("diet"),
            Column.text("quantity"),
            Column.number("n").decimals(0),
            Column.number("correlation").decimals(2),
            Column.number("observed").decimals(3),
            Column.number("predicted").decimals(3),
            Column.number("ratio").decimals(2),
            Column.number("rmspe_pct").decimals(1));

    private MatchTable() {}

    static void write(List<ComparedDay> days, Output output) {
        TableWriter table = output.table(COLUMNS);
        for (Curve curve : Curve.values()) {
            for (ComparedDay day : days) {
                for (CurveMatch match : matches(List.of(day), curve)) {
                    table.text(day.day().diet())
                            .text(curve.column().name())
                            .number(match.readings().size())
                            .number(match.correlation())
                            .number(match.agreement().observedMean())
                            .number(match.predictedMean())
                            .number(match.ratio())
                            .number(match.agreement().relativeRmspe().orElse(Double.NaN))
                            .endRow();
                }
            }
        }
        if (output.format() == Format.TABLE) {
            output.print("\n");
            Arrays.stream(Curve.values())
                    .map(curve -> matches(days, curve))
                    .filter(matches -> matches.size() > 1)
                    .forEach(matches -> output.print(means(matches)));
            output.print(Text.wrap(
                    "The correlation judges the shape, and needs three readings and two curves that are not level."
                            + " The ratio, of the predicted to the observed mean, judges the level.",
                    0,
                    0));
        }
    }

    private static List<CurveMatch> matches(List<ComparedDay> days, Curve curve) {
        return days.stream()
                .flatMap(day -> day.matches().stream())
                .filter(match -> match.curve() == curve)
                .toList();
    }

    private static String means(List<CurveMatch> matches) {
        return matches.get(0).curve().label() + ", mean of " + matches.size() + " curves: correlation "
                + mean(matches, CurveMatch::correlation) + ", ratio " + mean(matches, CurveMatch::ratio) + "\n";
    }

    private static String mean(List<CurveMatch> matches, ToDoubleFunction<CurveMatch> value) {
        return Words.fixed(matches.stream().mapToDouble(value).average().orElseThrow(), 2);
    }
}
