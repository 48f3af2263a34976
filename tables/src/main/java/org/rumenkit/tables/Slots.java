package org.rumenkit.tables;

import org.jspecify.annotations.Nullable;
import org.rumenkit.tables.internal.checking.Header;

/** Remembers where a header has each column, since every row is asked for the same few. */
final class Slots {
    private static final int REMEMBERED = 256;

    private record Known(Column column, int slot) {}

    private final Header header;
    private final @Nullable Known[] known = new Known[REMEMBERED];

    Slots(Header header) {
        this.header = header;
    }

    /** The column's slot, or {@link Header#ABSENT}. */
    @SuppressWarnings("ReferenceEquality")
    int of(Column column) {
        Known last = known[column.serial() & (REMEMBERED - 1)];
        return last != null && last.column() == column ? last.slot() : find(column);
    }

    private int find(Column column) {
        int slot = header.slot(column.spec());
        known[column.serial() & (REMEMBERED - 1)] = new Known(column, slot);
        return slot;
    }
}
