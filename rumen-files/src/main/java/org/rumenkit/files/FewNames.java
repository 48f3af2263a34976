package org.rumenkit.files;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.rumenkit.tables.messages.Words;

/** The first few of what may be a million names, for one warning. */
final class FewNames {
    private static final int SHOWN = 8;

    private final Set<String> names = new LinkedHashSet<>();
    private boolean more;

    void add(String name) {
        if (names.size() < SHOWN) {
            names.add(name);
        } else {
            more = more || !names.contains(name);
        }
    }

    boolean contains(String name) {
        return names.contains(name);
    }

    /** Warns with the sentence that is made of their list, if there are any. */
    void report(Consumer<String> warnings, UnaryOperator<String> sentence) {
        if (!names.isEmpty()) {
            var quoted = names.stream().map(Words::quote).toList();
            warnings.accept(sentence.apply(more ? String.join(", ", quoted) + " and more" : Words.list(quoted)));
        }
    }
}
