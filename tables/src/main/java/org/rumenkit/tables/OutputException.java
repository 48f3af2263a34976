package org.rumenkit.tables;

import java.io.IOException;
import org.rumenkit.tables.internal.files.FileFailures;

/** Results could not be written. The message is for the user. */
public final class OutputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean closedPipe;

    OutputException(String target, IOException cause, boolean closedPipe) {
        super("Cannot write to " + target + ": " + FileFailures.reason(cause) + ".", cause);
        this.closedPipe = closedPipe;
    }

    /** Whether the program at the other end of a pipe stopped reading, as {@code head} does. Then stop in silence. */
    public boolean isClosedPipe() {
        return closedPipe;
    }
}
