package org.rumenkit.reports.day;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.rumenkit.day.DayResult;
import org.rumenkit.day.Feeding;
import org.rumenkit.diet.Diet;
import org.rumenkit.files.DietIndex;
import org.rumenkit.files.MealPlan;
import org.rumenkit.model.RumenModel;
import org.rumenkit.reports.Remarks;
import org.rumenkit.reports.document.Chart;
import org.rumenkit.reports.document.Document;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.TableWriter;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;

/** The days after a change of diet. */
final class AdaptingDays extends DayReport {
    private static final int MOST_DAYS = 365;

    private final DayDetail detail;
    private final Diet before;
    private final int count;

    AdaptingDays(RumenModel model, List<Diet> diets, MealPlan plan, DayDetail detail, Diet before, int count) {
        super(model, diets, plan, diet -> !diet.name().equals(before.name()));
        if (count < 1 || count > MOST_DAYS) {
            throw new BadInputException("--days is " + count + ". Give 1 to " + MOST_DAYS + ".");
        }
        this.detail = detail;
        this.before = before;
        this.count = count;
    }

    static Diet find(String name, List<Diet> diets) {
        Diet before = diets.stream()
                .filter(diet -> diet.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("--from names " + Words.quote(name)
                        + ", which is not in the diet table. " + new DietIndex(diets).advice(name)));
        if (diets.size() == 1) {
            throw new BadInputException("--from names the only diet. Add the diet to change to, to the same table.");
        }
        return before;
    }

    @Override
    protected void tabulate(Output output, Remarks remarks) {
        rows(output::table, true, remarks);
    }

    @Override
    Supplier<List<? extends Chart>> describeDays(Document document, Remarks remarks) {
        Map<String, List<DayResult>> drawn = rows(document::table, false, remarks);
        document.paragraph("Day 0 is the last on " + Words.quote(before.name()) + ".");
        return () -> DayCharts.of(drawn, shaded());
    }

    @Override
    List<Chart.Span> shaded() {
        return List.of();
    }

    /** Returns the days too, if they are few enough to draw. */
    private Map<String, List<DayResult>> rows(
            Function<List<Column>, TableWriter> tables, boolean forPrograms, Remarks remarks) {
        DayTable table = new DayTable(tables, forPrograms, detail.givesTotals(forPrograms), true, plan.name());
        Map<String, List<DayResult>> drawn = new LinkedHashMap<>();
        Set<List<String>> said = new HashSet<>();
        for (Feeding feeding : feedings) {
            List<DayResult> days = runs.adapting(before, feeding, count, detail.momentsOr(QUARTERS));
            remarkOn(days, said, remarks);
            days.forEach(day -> table.add(feeding.diet().name(), day));
            if (!forPrograms && size() <= MOST_DRAWN) {
                drawn.put(feeding.diet().name(), days);
            }
        }
        return drawn;
    }
}
