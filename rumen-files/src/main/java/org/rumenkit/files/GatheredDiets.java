package org.rumenkit.files;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a table by diet, in the order in which the diets first appear. A table may hold millions, so a plain diet is
 * an object only while rows are added to it, and is then put away as three numbers.
 */
final class GatheredDiets {
    private final Entries entries = new Entries();
    private final DietNames names = new DietNames();
    private final Ints firstRows = new Ints();
    private final Ints chains = new Ints();

    /** A byte each for {@link DietRows#wholeRations}, {@link DietRows#dosed} and {@link DietRows#undosed}. */
    private final Ints marks = new Ints();

    /** Null for a plain diet. */
    private final List<@Nullable DietRows> others = new ArrayList<>();

    private final int valuesPerDiet;
    private final DietValues noValues = new DietValues(0);
    private @Nullable DietRows open;
    private String openName = "";
    private int openIndex;

    GatheredDiets(int valuesPerDiet) {
        this.valuesPerDiet = valuesPerDiet;
    }

    /** Returns the diet that a row belongs to, which may be changed until the next call. */
    DietRows open(String name, int row) {
        if (open != null && name.equals(openName)) {
            return open;
        }
        close();
        int index = names.find(name);
        if (index == NameList.ABSENT) {
            index = names.add(name, row);
            firstRows.add(row);
            chains.add(Entries.NONE);
            marks.add(0);
            others.add(null);
        }
        DietRows diet = get(index, name);
        open = diet;
        openName = name;
        openIndex = index;
        return diet;
    }

    /** Puts away the diet that is open. */
    void close() {
        if (open != null) {
            chains.set(openIndex, open.chain);
            marks.set(openIndex, open.wholeRations << 16 | (open.dosed & 0xFF) << 8 | (open.undosed & 0xFF));
            others.set(openIndex, open.isPlain() ? null : open);
            open = null;
        }
    }

    int size() {
        return chains.size();
    }

    /** Returns a diet for the last time, which frees its memory. */
    DietRows take(int index) {
        DietRows diet = get(index, names.all().get(index));
        others.set(index, null);
        return diet;
    }

    private DietRows get(int index, String name) {
        DietRows diet = others.get(index);
        if (diet == null) {
            DietValues values = valuesPerDiet == 0 ? noValues : new DietValues(valuesPerDiet);
            diet = new DietRows(DietNames.shown(name), firstRows.get(index), values, entries);
            diet.chain = chains.get(index);
            diet.wholeRations = marks.get(index) >> 16;
            diet.dosed = (byte) (marks.get(index) >> 8);
            diet.undosed = (byte) marks.get(index);
        }
        return diet;
    }

    /** Starts a list for the diets that are made of these. */
    PackedDiets startList() {
        return new PackedDiets(names.all(), entries);
    }

    void warnOfLookalikes(Consumer<String> warnings) {
        names.warnOfLookalikes(warnings);
    }
}
