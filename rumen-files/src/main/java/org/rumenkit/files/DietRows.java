package org.rumenkit.files;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.Feed;
import org.rumenkit.tables.Fault;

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

    /** The values of {@link CowCells#COLUMNS}, from the rows that have a share and no intake. */
    @Nullable
    DietValues cow;

    /** The faults of those cells, which count only if the diet turns out to have no intake. */
    List<Fault> cowFaults = List.of();

    /** A bit for each dose that a row gives as if for the whole diet, and for each that a row leaves blank. */
    byte dosed;

    byte undosed;

    private @Nullable Entry first;
    private @Nullable List<Entry> all;

    /** One feed of the diet, and where it stands. */
    record Entry(int row, Feed feed, double intake) {}

    DietRows(String name, int firstRow, DietValues values) {
        this.name = name;
        this.firstRow = firstRow;
        this.values = values;
    }

    /** Returns whether the energy need is to give the intake. */
    boolean needsEstimate() {
        return cow != null && CowCells.hasWeight(cow) && shares != null && !shares.hasIntake();
    }

    boolean hasPortions() {
        return first != null;
    }

    void add(int row, Feed feed, double intake) {
        Entry entry = new Entry(row, feed, intake);
        if (first == null) {
            first = entry;
            return;
        }
        if (all == null) {
            all = new ArrayList<>();
            all.add(first);
        }
        all.add(entry);
    }

    /** Returns the entries, from which the caller may remove some; null if there are fewer than two. */
    @Nullable
    List<Entry> several() {
        return all;
    }

    Diet.Builder toBuilder() {
        Diet.Builder builder = Diet.builder(name);
        if (all != null) {
            all.forEach(entry -> builder.add(entry.feed(), entry.intake()));
        } else if (first != null) {
            builder.add(first.feed(), first.intake());
        }
        return builder;
    }
}
