package org.rumenkit.reports.internal.parts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rumenkit.day.Feeding;
import org.rumenkit.files.ClockTime;
import org.rumenkit.model.Meals;
import org.rumenkit.reports.document.Document;
import org.rumenkit.reports.document.Grid;
import org.rumenkit.tables.messages.Words;

/** Lists on a report page when the cows ate. */
public final class MealAppendix {
    private MealAppendix() {}

    /** Lists the meals, once for all the diets that share them. */
    public static void addTo(Document document, List<Feeding> feedings) {
        document.appendix(page -> write(feedings, page));
    }

    private static void write(List<Feeding> feedings, Document page) {
        Map<List<Meals.Meal>, List<String>> patterns = new LinkedHashMap<>();
        feedings.forEach(one -> patterns.computeIfAbsent(one.meals().list(), first -> new ArrayList<>())
                .add(one.diet().name()));
        Grid grid = new Grid("diets", "from", "to", "share of intake, %");
        patterns.forEach((meals, names) -> meals.forEach(meal -> grid.row(
                patterns.size() == 1 ? "all" : Words.shorten(Words.list(names), 60),
                ClockTime.clock(meal.start()),
                ClockTime.clock(meal.end()),
                Words.fixed(meal.share(), 1))));
        page.heading("Meals used");
        page.grid(grid);
    }
}
