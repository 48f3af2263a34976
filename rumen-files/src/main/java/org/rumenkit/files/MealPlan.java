package org.rumenkit.files;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.rumenkit.day.Feeding;
import org.rumenkit.diet.Diet;
import org.rumenkit.model.Meals;
import org.rumenkit.tables.TableSource;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;

/** The meals of each diet, from a pattern or a table. */
public final class MealPlan {
    /** The name under which the meals stand that serve every diet without its own. */
    static final String ANY_DIET = "";

    private final String name;
    private final Map<String, Meals> byDiet;

    MealPlan(String name, Map<String, Meals> byDiet) {
        this.name = name;
        this.byDiet = new LinkedHashMap<>(byDiet);
    }

    /**
     * Returns the pattern of this name, or else reads the table of this name.
     *
     * @param sources finds a table by its name, as {@link TableSource#argument} does
     */
    public static MealPlan find(
            String patternOrFile, Function<String, TableSource> sources, Consumer<String> warnings) {
        Optional<MealPattern> pattern = MealPattern.named(patternOrFile);
        if (pattern.isPresent()) {
            return of(pattern.get());
        }
        TableSource source = sources.apply(patternOrFile);
        if (source.path().filter(Files::notExists).isPresent()) {
            throw new BadInputException(
                    Words.quote(patternOrFile) + " is neither a meal pattern nor a file. Name a file"
                            + " that exists, or one of the patterns: " + String.join(", ", MealPattern.words()) + ".");
        }
        return MealFile.read(source, warnings);
    }

    /** Returns the plan that feeds every diet in one pattern. */
    public static MealPlan of(MealPattern pattern) {
        return new MealPlan(pattern.word(), Map.of(ANY_DIET, pattern.meals()));
    }

    /** Returns the name of the pattern or the file. */
    public String name() {
        return name;
    }

    /** Gives each wanted diet its meals. Diets without meals, and meals without a diet, are left out with a warning. */
    public List<Feeding> feed(List<Diet> diets, Predicate<Diet> wanted, Consumer<String> warnings) {
        List<Feeding> feedings = new ArrayList<>();
        DietNotices notices = new DietNotices();
        for (Diet diet : diets.stream().filter(wanted).toList()) {
            Meals meals = byDiet.getOrDefault(diet.name(), byDiet.get(ANY_DIET));
            if (meals == null) {
                notices.add(diet.name(), "Left out, since " + name + " has no meals for it.");
            } else {
                feedings.add(new Feeding(diet, meals));
            }
        }
        if (feedings.isEmpty()) {
            throw new BadInputException(
                    name + " has no meals for any of the diets to be run. Give its column diet the names in"
                            + " the diet table, or remove that column to feed all diets alike.");
        }
        DietIndex index = new DietIndex(diets);
        for (String diet : byDiet.keySet()) {
            if (!diet.equals(ANY_DIET) && !index.has(diet)) {
                notices.add(diet, "Its meals in " + name + " are not used. " + index.advice(diet));
            }
        }
        notices.report(warnings);
        return feedings;
    }
}
