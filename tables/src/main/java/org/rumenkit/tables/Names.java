package org.rumenkit.tables;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.rumenkit.tables.internal.cells.Spelling;
import org.rumenkit.tables.internal.cells.TotalWords;

/** Suggests what a mistyped name was meant to be. */
public final class Names {
    private Names() {}

    /** The words of a heading or a name, in small letters without accents, with {@code pct} for a percent sign. */
    public static List<String> words(String name) {
        return Spelling.words(name);
    }

    /** Whether a name starts or ends with a word such as Total, as that of a subtotal does. A total mixed ration is none. */
    public static boolean soundsLikeTotal(String name) {
        return TotalWords.edges(name);
    }

    /**
     * The candidate nearest to {@code typed}, if one is near enough to suggest: within one slip of the keyboard for
     * every three letters (three slips at most), or else one that holds the other as whole words. Letter case, and the
     * choice of space, hyphen or underscore, do not count. The earlier candidate wins a tie.
     */
    public static Optional<String> nearest(String typed, Collection<String> candidates) {
        return Spelling.nearest(typed, candidates);
    }
}
