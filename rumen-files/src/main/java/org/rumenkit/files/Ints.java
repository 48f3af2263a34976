package org.rumenkit.files;

import java.util.Arrays;

/** A list of whole numbers that grows, without an object for each. */
final class Ints {
    private int[] values = new int[16];
    private int size;

    int size() {
        return size;
    }

    void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    int get(int index) {
        return values[index];
    }

    void set(int index, int value) {
        values[index] = value;
    }
}
