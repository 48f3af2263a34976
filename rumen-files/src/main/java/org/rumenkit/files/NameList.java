package org.rumenkit.files;

import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Distinct names, each with its place. They share a few arrays: as strings in a map, a million names take the garbage
 * collector longer than they take to read.
 */
final class NameList {
    static final int ABSENT = -1;

    /** Drawn, so that no table can be slow through names that all have one hash. No result depends on it. */
    private final long multiplier = ThreadLocalRandom.current().nextLong() | 1;

    private final StringBuilder letters = new StringBuilder();
    private final Ints ends = new Ints();
    private final Ints hashes = new Ints();

    /** The names whose hashes end alike form a chain: these hold the place of its last, and that of the one before each. */
    private int[] lasts = {ABSENT};

    private final Ints before = new Ints();

    int size() {
        return ends.size();
    }

    String get(int place) {
        return letters.substring(place == 0 ? 0 : ends.get(place - 1), ends.get(place));
    }

    /** Returns the place of a name, or {@link #ABSENT}. */
    int find(String name) {
        int hash = hash(name);
        int place = lasts[hash & (lasts.length - 1)];
        while (place != ABSENT && !(hashes.get(place) == hash && get(place).equals(name))) {
            place = before.get(place);
        }
        return place;
    }

    /** Adds a name that is absent, and returns its place. */
    int add(String name) {
        int added = size();
        if (added == lasts.length) {
            lasts = new int[4 * lasts.length];
            Arrays.fill(lasts, ABSENT);
            for (int place = 0; place < added; place++) {
                link(place);
            }
        }
        ends.add(letters.append(name).length());
        hashes.add(hash(name));
        before.add(ABSENT);
        link(added);
        return added;
    }

    private void link(int place) {
        int chain = hashes.get(place) & (lasts.length - 1);
        before.set(place, lasts[chain]);
        lasts[chain] = place;
    }

    /** The last letter is only added, so that numbered names are neighbours in memory. */
    private int hash(String name) {
        long hash = 1;
        for (int i = 0; i < name.length() - 1; i++) {
            hash = (hash + name.charAt(i)) * multiplier;
            hash ^= hash >>> Integer.SIZE;
        }
        return (int) hash + (name.isEmpty() ? 0 : name.charAt(name.length() - 1));
    }
}
