package org.rumenkit.cli.internal.day;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rumenkit.cli.internal.document.Document;
import org.rumenkit.cli.internal.document.Printable;
import org.rumenkit.cli.internal.document.WebDocument;
import org.rumenkit.cli.internal.text.Sheet;
import org.rumenkit.cli.internal.text.Text;
import org.rumenkit.model.Meals;
import org.rumenkit.tables.messages.Words;

/** The report for people on a few solved days: their totals side by side, then the hours of each. */
record DayReport(List<DayResult> days) implements Printable {
    private static final int BAR = 30;
    private static final int CELL = 10;

    private Sheet totals() {
        Sheet sheet = new Sheet(
                "The repeating day of a cow that is used to her diet",
                days.stream().map(DayResult::diet).toList());
        sheet.section("The whole day");
        for (Total total : Total.ALL) {
            sheet.row(
                    total.label(),
                    total.unit(),
                    days.stream().map(day -> cell(total, day)).toList());
        }
        return sheet;
    }

    /** On a page, the charts stand for the hours. */
    @Override
    public void addTo(WebDocument page) {
        totals().addTo(page);
    }

    /** Lists the meals on a page, once for all the diets that share them. */
    static void meals(List<Feeding> feedings, boolean shaded, Document page) {
        Map<List<Meals.Meal>, List<String>> patterns = new LinkedHashMap<>();
        feedings.forEach(one -> patterns.computeIfAbsent(one.meals().list(), first -> new ArrayList<>())
                .add(one.diet().name()));
        List<List<String>> rows = new ArrayList<>(List.of(List.of("diets", "from", "to", "share of intake, %")));
        patterns.forEach((meals, diets) -> meals.forEach(meal -> rows.add(List.of(
                patterns.size() == 1 ? "all" : Words.shorten(Words.list(diets), 60),
                Hours.clock(meal.start()),
                Hours.clock(meal.end()),
                Words.fixed(meal.share(), 1)))));
        page.heading("Meals used");
        page.table(rows);
        if (shaded) {
            page.paragraph("The charts are shaded where the cow eats faster than her daily mean.");
        }
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(totals().toString());
        double highest = days.stream().mapToDouble(DayResult::peakMethane).max().orElseThrow();
        days.stream().filter(day -> !day.moments().isEmpty()).forEach(day -> hours(day, highest, text));
        return text.toString();
    }

    private static String cell(Total total, DayResult day) {
        double value = total.value().applyAsDouble(day);
        return total.equals(Total.PEAK_TIME) && !Double.isNaN(value)
                ? Hours.clock(value)
                : Words.fixed(value, total.decimals());
    }

    private static void hours(DayResult day, double highest, StringBuilder text) {
        text.append('\n').append(Text.wrap("Through the day: " + day.diet(), 0, 0));
        text.append("-".repeat(9 + CELL * (Curve.values().length + 1) + BAR)).append('\n');
        StringBuilder labels = new StringBuilder("  Time " + Text.right("Eaten", CELL));
        StringBuilder units = new StringBuilder("       " + Text.right("kg DM", CELL));
        for (Curve curve : Curve.values()) {
            labels.append(Text.right(curve.label(), CELL));
            units.append(Text.right(curve.column().unit(), CELL));
        }
        text.append(labels).append("  Methane\n").append(units).append('\n');
        double step = 24.0 / day.moments().size();
        for (Moment moment : day.moments()) {
            double eaten = day.eaten(moment.hour(), moment.hour() + step);
            text.append("  ").append(Hours.clock(moment.hour()));
            text.append(Text.right(eaten > 1e-9 ? Words.fixed(eaten, 1) : "", CELL));
            for (Curve curve : Curve.values()) {
                text.append(Text.right(Words.fixed(moment.get(curve), curve.decimals()), CELL));
            }
            int length = (int) Math.round(BAR * moment.get(Curve.METHANE) / highest);
            text.append(("  " + "#".repeat(Math.max(0, length))).stripTrailing())
                    .append('\n');
        }
    }
}
