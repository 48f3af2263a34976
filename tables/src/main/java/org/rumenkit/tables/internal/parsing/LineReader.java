package org.rumenkit.tables.internal.parsing;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The lines of a text file or of a sheet. */
public interface LineReader extends Closeable {
    /** The next line that has something on it, or null at the end. */
    @Nullable
    RawLine next() throws IOException;

    boolean isCommaSeparated();

    /** What stands between the cells of a text file; null for a sheet. */
    default @Nullable Character separator() {
        return null;
    }
}
