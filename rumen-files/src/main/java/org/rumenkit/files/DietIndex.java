package org.rumenkit.files;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.rumenkit.diet.Diet;
import org.rumenkit.tables.Names;
import org.rumenkit.tables.messages.Words;

/** The names of a diet table, for the options and files that refer to them. */
public final class DietIndex {
    private static final int MOST_SEARCHED = 200;

    private final Set<String> names = new LinkedHashSet<>();

    /** Takes the names of these diets. */
    public DietIndex(List<Diet> diets) {
        diets.forEach(diet -> names.add(diet.name()));
    }

    boolean has(String name) {
        return names.contains(name);
    }

    /** Says what to write in place of a name that the table lacks. */
    public String advice(String name) {
        return Names.nearest(name, names.stream().limit(MOST_SEARCHED).toList())
                .map(near -> "Did you mean " + Words.quote(near) + "?")
                .orElse("Use a name from the diet table, such as "
                        + Words.quote(names.iterator().next()) + ".");
    }
}
