package org.rumenkit.inventory.totals;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.rumenkit.tables.Names;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;

/** Matches what a user typed with the names that exist, whatever its letter case and separators. */
final class TypedNames {
    private TypedNames() {}

    static String one(String what, String typed, Collection<String> names) {
        return names.stream()
                .filter(name -> key(name).equals(key(typed)))
                .findFirst()
                .orElseThrow(() -> unknown(what, typed, names));
    }

    /** Returns the name that was typed, or else all in which a word starts with it. */
    static List<String> some(String what, String typed, Collection<String> names) {
        List<String> found =
                names.stream().filter(name -> key(name).equals(key(typed))).toList();
        if (found.isEmpty() && !key(typed).isEmpty()) {
            found = names.stream()
                    .filter(name -> (" " + key(name)).contains(" " + key(typed)))
                    .toList();
        }
        if (found.isEmpty()) {
            throw unknown(what, typed, names);
        }
        return found;
    }

    private static BadInputException unknown(String what, String typed, Collection<String> names) {
        List<String> filled =
                names.stream().filter(name -> !name.isEmpty()).distinct().toList();
        String near = Names.nearest(typed, filled)
                .map(name -> "Did you mean " + Words.quote(name) + "? ")
                .orElse("");
        String all = filled.isEmpty() ? "There is none." : "Use one of: " + String.join(", ", filled) + ".";
        return new BadInputException((Words.quote(typed) + " is no " + what + ". " + near
                        + (near.isEmpty() || filled.size() <= 12 ? all : ""))
                .strip());
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]+", " ").strip();
    }
}
