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
    private int[] starts = new int[16];
    private int size;

    /** A name's hash above its place plus one, or 0. A name is in the first free slot from the one of its hash. */
    private long[] slots = new long[16];

    int size() {
        return size;
    }

    String get(int place) {
        return letters.substring(starts[place], starts[place + 1]);
    }

    /** Returns the place of a name, or {@link #ABSENT}. */
    int find(String name) {
        int hash = hash(name);
        for (int slot = hash & (slots.length - 1); slots[slot] != 0; slot = after(slot)) {
            int place = (int) slots[slot] - 1;
            if ((int) (slots[slot] >>> Integer.SIZE) == hash && get(place).equals(name)) {
                return place;
            }
        }
        return ABSENT;
    }

    /** Adds a name that is absent, and returns its place. */
    int add(String name) {
        if (size + 1 == starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
        }
        if (2 * size == slots.length) {
            long[] old = slots;
            slots = new long[2 * old.length];
            for (long entry : old) {
                if (entry != 0) {
                    put(entry);
                }
            }
        }
        starts[++size] = letters.append(name).length();
        put((long) hash(name) << Integer.SIZE | size);
        return size - 1;
    }

    private void put(long entry) {
        int slot = (int) (entry >>> Integer.SIZE) & (slots.length - 1);
        while (slots[slot] != 0) {
            slot = after(slot);
        }
        slots[slot] = entry;
    }

    private int after(int slot) {
        return (slot + 1) & (slots.length - 1);
    }

    private int hash(String name) {
        long hash = 1;
        for (int i = 0; i < name.length(); i++) {
            hash = (hash + name.charAt(i)) * multiplier;
            hash ^= hash >>> Integer.SIZE;
        }
        return (int) hash;
    }
}
