package org.rumenkit.files;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.Feed;

/** What the rows of one diet have given so far. It is small, as a table may hold millions. */
final class DietRows {
    final String name;
    final int firstRow;
    final DietValues values;

    /** Whether a row was unusable, so that the sum of the others says nothing. */
    boolean incomplete;

    int wholeRations;

    @Nullable
    DietShares shares;

    private Diet.@Nullable Portion first;
    private @Nullable List<Diet.Portion> others;

    DietRows(String name, int firstRow, DietValues values) {
        this.name = name;
        this.firstRow = firstRow;
        this.values = values;
    }

    boolean hasPortions() {
        return first != null;
    }

    void add(Feed feed, double intake) {
        Diet.Portion portion = new Diet.Portion(feed, intake);
        if (first == null) {
            first = portion;
            return;
        }
        if (others == null) {
            others = new ArrayList<>();
        }
        others.add(portion);
    }

    Diet.Builder toBuilder() {
        Diet.Builder builder = Diet.builder(name);
        if (first != null) {
            builder.add(first.feed(), first.intake());
        }
        if (others != null) {
            others.forEach(portion -> builder.add(portion.feed(), portion.intake()));
        }
        return builder;
    }
}
