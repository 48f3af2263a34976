package org.rumenkit.files;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.Feed;
import org.rumenkit.files.Entries.Entry;
import org.rumenkit.tables.Fault;

/** What the rows of one diet have given so far. */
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

    /** Its feeds among the {@link Entries}. */
    int chain = Entries.NONE;

    private final Entries entries;

    DietRows(String name, int firstRow, DietValues values, Entries entries) {
        this.name = name;
        this.firstRow = firstRow;
        this.values = values;
        this.entries = entries;
    }

    /** Returns whether {@link GatheredDiets} can hold it as a few numbers. */
    boolean isPlain() {
        return values.isEmpty()
                && !incomplete
                && wholeRations <= 1
                && shares == null
                && cow == null
                && cowFaults.isEmpty();
    }

    /** Returns whether the energy need is to give the intake. */
    boolean needsEstimate() {
        return cow != null && CowCells.hasWeight(cow) && shares != null && !shares.hasIntake();
    }

    boolean hasPortions() {
        return chain != Entries.NONE;
    }

    void add(int row, Feed feed, double intake) {
        chain = entries.add(chain, row, feed, intake);
    }

    /** Returns a copy of the entries; null if there are fewer than two. */
    @Nullable
    List<Entry> several() {
        return entries.hasSeveral(chain) ? entries.get(chain) : null;
    }

    void replace(List<Entry> all) {
        chain = Entries.NONE;
        all.forEach(entry -> add(entry.row(), entry.feed(), entry.intake()));
    }

    Diet.Builder toBuilder() {
        return entries.toBuilder(name, chain);
    }
}
