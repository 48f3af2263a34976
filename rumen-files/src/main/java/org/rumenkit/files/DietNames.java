package org.rumenkit.files;

import java.text.Normalizer;
import java.util.Locale;
import java.util.function.Consumer;
import org.rumenkit.tables.messages.Words;

/** Finds the diet that a row belongs to. A slip of the shift key splits a diet in two, so that gets a warning. */
final class DietNames {
    private static final String UNNAMED = "diet";

    private final NameList exact = new NameList();

    /** The folded names that differ from the name itself, and the place of each among the exact ones. */
    private final NameList capitalised = new NameList();

    private final Ints ofCapitalised = new Ints();
    private final DietNotices lookalikes = new DietNotices();

    /** Returns the name of a diet whose rows have this in their column. */
    static String shown(String name) {
        return name.isEmpty() ? UNNAMED : name;
    }

    /** Returns the names as the rows have them. */
    NameList all() {
        return exact;
    }

    /** Returns the place of a name, or {@link NameList#ABSENT}. */
    int find(String name) {
        return exact.find(name);
    }

    /** Adds a name that is absent, and returns its place. */
    int add(String name, int row) {
        String lower = folded(name);
        int other = lower.equals(name) ? NameList.ABSENT : exact.find(lower);
        if (other == NameList.ABSENT && capitalised.size() > 0) {
            int place = capitalised.find(lower);
            other = place == NameList.ABSENT ? place : ofCapitalised.get(place);
        }
        if (other != NameList.ABSENT) {
            lookalikes.add(
                    name,
                    "This name in row " + row + " differs from " + Words.quote(shown(exact.get(other)))
                            + " only in letter case, width or a full stop. They are taken as two diets.");
        } else if (!lower.equals(name)) {
            capitalised.add(lower);
            ofCapitalised.add(exact.size());
        }
        return exact.add(name);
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
