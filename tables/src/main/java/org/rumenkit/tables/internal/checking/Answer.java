package org.rumenkit.tables.internal.checking;

import org.jspecify.annotations.Nullable;

/** What the user said to a question that a file can leave open. */
public enum Answer {
    YES,
    NO,
    NONE;

    /** Whether an option, which may not have been given, is {@code yes}. */
    public static <T extends Enum<T>> Answer of(@Nullable T given, T yes) {
        return given == null ? NONE : given.equals(yes) ? YES : NO;
    }
}
