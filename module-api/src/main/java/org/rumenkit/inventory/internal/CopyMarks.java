package org.rumenkit.inventory.internal;

/** How the note of a copied row starts. */
public final class CopyMarks {
    /** Followed by a year, or by the rest of {@link #CATEGORY}. */
    public static final String COPY = "Copied from ";
    /** Followed by the name of a category. */
    public static final String CATEGORY = COPY + "category ";

    private CopyMarks() {}
}
