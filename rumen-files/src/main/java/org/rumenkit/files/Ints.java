package org.rumenkit.files;

import java.util.Arrays;

/** A list of whole numbers without an object for each. It grows by pages, so a long one is never copied. */
final class Ints {
    private static final int PAGE_BITS = 12;
    private static final int PAGE = 1 << PAGE_BITS;

    private int[][] pages = new int[1][];
    private int size;

    int size() {
        return size;
    }

    void add(int value) {
        if (size % PAGE == 0) {
            int page = size / PAGE;
            pages = page < pages.length ? pages : Arrays.copyOf(pages, 2 * page);
            pages[page] = new int[PAGE];
        }
        set(size++, value);
    }

    int get(int index) {
        return pages[index >> PAGE_BITS][index & (PAGE - 1)];
    }

    void set(int index, int value) {
        pages[index >> PAGE_BITS][index & (PAGE - 1)] = value;
    }
}
