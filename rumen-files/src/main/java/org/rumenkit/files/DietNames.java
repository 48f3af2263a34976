package org.rumenkit.files;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rumenkit.tables.messages.Words;

/** Finds the diet that a row belongs to. A slip of the shift key splits a diet in two, so that gets a warning. */
final class DietNames {
    private final Map<String, DietRows> exact = new HashMap<>();
    private final Map<String, DietRows> capitalised = new HashMap<>();
    private final DietNotices lookalikes = new DietNotices();

    @Nullable
    DietRows find(String name) {
        return exact.get(name);
    }

    void add(String name, DietRows diet) {
        String lower = folded(name);
        DietRows other = exact.getOrDefault(lower, capitalised.get(lower));
        if (other != null) {
            lookalikes.add(
                    name,
                    "This name in row " + diet.firstRow + " differs from " + Words.quote(other.name)
                            + " only in letter case, width or a full stop. They are taken as two diets.");
        } else if (!lower.equals(name)) {
            capitalised.put(lower, diet);
        }
        exact.put(name, diet);
    }

    private static String folded(String name) {
        boolean ascii = true;
        for (int i = 0; i < name.length() && ascii; i++) {
            ascii = name.charAt(i) < 128;
        }
        String plain = (ascii ? name : Normalizer.normalize(name, Normalizer.Form.NFKC)).toLowerCase(Locale.ROOT);
        return plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain;
    }

    void warnOfLookalikes(Consumer<String> warnings) {
        lookalikes.report(warnings);
    }
}
