package org.rumenkit.reports.day;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.rumenkit.day.DayResult;
import org.rumenkit.day.DayRuns;
import org.rumenkit.day.Feeding;
import org.rumenkit.diet.Diet;
import org.rumenkit.files.MealPlan;
import org.rumenkit.files.MeasuredCurves;
import org.rumenkit.model.RumenModel;
import org.rumenkit.reports.Remarks;
import org.rumenkit.reports.Report;
import org.rumenkit.reports.document.Chart;
import org.rumenkit.reports.document.Document;
import org.rumenkit.reports.internal.parts.DietAppendix;
import org.rumenkit.reports.internal.parts.MealAppendix;

/** Methane, hydrogen, pH, VFA and ammonia through the day. The days are integrated as the report is written. */
public abstract sealed class DayReport extends Report permits RepeatingDays, AdaptingDays, ComparedDays {
    /** The most diets that the charts show. A report on more has none. */
    public static final int MOST_DRAWN = 12;

    static final int QUARTERS = 96;

    final DayRuns runs;
    final MealPlan plan;
    final List<Feeding> feedings;
    private final List<Diet> diets;
    private final List<String> leftOut = new ArrayList<>();

    DayReport(RumenModel model, List<Diet> diets, MealPlan plan, Predicate<Diet> wanted) {
        super("A cow fed in meals", model.parameters().name());
        this.diets = diets;
        this.plan = plan;
        runs = new DayRuns(model);
        feedings = plan.feed(diets, wanted, leftOut::add);
    }

    /** Reports on the day that repeats once a cow is used to each diet. */
    public static DayReport repeating(RumenModel model, List<Diet> diets, MealPlan plan, DayDetail detail) {
        return new RepeatingDays(model, diets, plan, detail);
    }

    /**
     * Follows a cow that is used to one of the diets, after a change to each other one.
     *
     * @param from the name of the diet before the change
     * @param days how many to follow, from 1 to 365
     */
    public static DayReport adapting(
            RumenModel model, List<Diet> diets, MealPlan plan, DayDetail detail, String from, int days) {
        return new AdaptingDays(model, diets, plan, detail, AdaptingDays.find(from, diets), days);
    }

    /** Holds the repeating day of each diet that was measured against its curves. */
    public static DayReport compared(RumenModel model, List<Diet> diets, MealPlan plan, MeasuredCurves measured) {
        return new ComparedDays(model, diets, plan, measured);
    }

    /** Returns the number of diets that are followed. */
    public int size() {
        return feedings.size();
    }

    /** Describes the days, and returns what makes their charts. */
    abstract Supplier<List<? extends Chart>> describeDays(Document document, Remarks remarks);

    @Override
    protected final void describe(Document document, Remarks remarks) {
        Supplier<List<? extends Chart>> charts = describeDays(document, remarks);
        document.paragraph("Meals: " + plan.name() + ". Parameter set: "
                + runs.model().parameters().name() + ".");
        if (size() <= MOST_DRAWN) {
            document.charts(charts);
            String shading = " The charts are shaded where the cow eats faster than her daily mean.";
            document.chartNote("Meals: " + plan.name() + "." + (shaded().isEmpty() ? "" : shading));
        }
        MealAppendix.addTo(document, feedings);
        DietAppendix.addTo(document, diets, runs.model().parameters());
    }

    @Override
    protected final void remark(Remarks remarks) {
        leftOut.forEach(remarks::warn);
    }

    List<Chart.Span> shaded() {
        return DayCharts.meals(feedings);
    }

    /** Remarks on the days of one or more diets. What holds for many days of one diet is said once. */
    static void remarkOn(List<DayResult> days, Set<List<String>> said, Remarks remarks) {
        for (DayResult day : days) {
            Predicate<String> isNew = sentence -> said.add(List.of(day.diet(), sentence));
            remarks.warn(day.diet(), day.warnings().stream().filter(isNew).toList());
            day.mean().failure().map(Remarks::noResult).filter(isNew).ifPresent(why -> remarks.fail(day.diet(), why));
        }
    }
}
