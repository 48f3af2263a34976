package org.rumenkit.reports.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rumenkit.day.Feeding;
import org.rumenkit.diet.Diet;
import org.rumenkit.experiment.Experiment;
import org.rumenkit.files.ClockTime;
import org.rumenkit.files.MealPattern;
import org.rumenkit.files.MealPlan;
import org.rumenkit.model.Meals;
import org.rumenkit.reports.Remarks;
import org.rumenkit.reports.document.Document;
import org.rumenkit.reports.internal.parts.DietAppendix;
import org.rumenkit.reports.internal.parts.MealAppendix;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.TableWriter;
import org.rumenkit.tables.messages.Words;

/** The diets of an experiment and when they are eaten. It says which meals those are, and nothing of constant feeding. */
final class FedDiets {
    private final Experiment experiment;
    private final List<Diet> diets;
    /** The name of the meals; empty under constant feeding, and then there are no feedings. */
    private final Optional<String> meals;

    private final List<Feeding> feedings;
    private final List<String> leftOut;

    private FedDiets(
            Experiment experiment,
            List<Diet> diets,
            Optional<String> meals,
            List<Feeding> feedings,
            List<String> leftOut) {
        this.experiment = experiment;
        this.diets = diets;
        this.meals = meals;
        this.feedings = feedings;
        this.leftOut = leftOut;
    }

    /** Feeds every diet as the experiment's model does. */
    static FedDiets of(Experiment experiment, List<Diet> diets) {
        Optional<Meals> meals = experiment.model().meals();
        List<Feeding> feedings = meals.stream()
                .flatMap(all -> diets.stream().map(diet -> new Feeding(diet, all)))
                .toList();
        return new FedDiets(experiment, diets, meals.map(FedDiets::name), feedings, List.of());
    }

    /** Feeds each diet in the meals of a plan. One that has none there is left out, with a warning. */
    static FedDiets of(Experiment experiment, List<Diet> diets, MealPlan plan) {
        List<String> leftOut = new ArrayList<>();
        List<Feeding> feedings = plan.feed(diets, diet -> true, leftOut::add);
        List<Diet> fed = feedings.stream().map(Feeding::diet).toList();
        return new FedDiets(experiment, fed, Optional.of(plan.name()), feedings, leftOut);
    }

    private static String name(Meals meals) {
        return Stream.of(MealPattern.values())
                .filter(pattern -> pattern.meals().list().equals(meals.list()))
                .map(MealPattern::word)
                .findFirst()
                .orElseGet(() -> meals.list().stream()
                        .map(meal -> ClockTime.clock(meal.start()) + "-" + ClockTime.clock(meal.end()) + " "
                                + Words.number(meal.share()) + "%")
                        .collect(Collectors.joining(", ")));
    }

    /** Hands over each diet with the experiment that feeds it. */
    void forEach(BiConsumer<Experiment, Diet> work) {
        if (meals.isEmpty()) {
            diets.forEach(diet -> work.accept(experiment, diet));
        } else {
            feedings.forEach(one -> work.accept(experiment.withMeals(one.meals()), one.diet()));
        }
    }

    /** Returns a report's title, extended for meals. */
    String title(String title) {
        return meals.isEmpty() ? title : title + ", for a cow fed in meals";
    }

    /** Returns the columns that {@link #write} fills. */
    List<Column> columns() {
        return meals.isEmpty() ? List.of() : List.of(Column.text("meals"));
    }

    void write(TableWriter table) {
        meals.ifPresent(table::text);
    }

    /** Names the meals in the text and under the charts. */
    void describe(Document document) {
        meals.ifPresent(name -> {
            String text = "Meals: " + name + ". All results are totals and means of the day that repeats.";
            document.paragraph(text);
            document.chartNote(text);
        });
    }

    /** Lists the meals and the diets at the end of a page. */
    void append(Document document) {
        if (meals.isPresent()) {
            MealAppendix.addTo(document, feedings);
        }
        DietAppendix.addTo(document, diets, experiment.model().parameters());
    }

    void remark(Remarks remarks) {
        leftOut.forEach(remarks::warn);
    }
}
