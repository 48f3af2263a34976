package org.rumenkit.files;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.rumenkit.model.Meals;
import org.rumenkit.tables.messages.Words;

/** The built-in ways of eating. */
public enum MealPattern {
    CONSTANT,
    TWICE_DAILY,
    FREE_ACCESS;

    /** Finds a pattern, whatever the letter case and the mark between its words. */
    public static Optional<MealPattern> named(String name) {
        String word = name.strip().toLowerCase(Locale.ROOT).replaceAll("[ _]", "-");
        return Arrays.stream(values()).filter(p -> p.word().equals(word)).findFirst();
    }

    static List<String> words() {
        return Arrays.stream(values()).map(MealPattern::word).toList();
    }

    /** Returns the name that users type. */
    public String word() {
        return Words.word(this).replace('_', '-');
    }

    /** Returns the periods of eating. */
    public Meals meals() {
        return switch (this) {
            case CONSTANT -> Meals.constant();
            case TWICE_DAILY -> Meals.twiceDaily();
            case FREE_ACCESS -> Meals.freeAccess();
        };
    }
}
