package org.rumenkit.inventory;

import java.util.List;
import org.rumenkit.tables.messages.Words;

/**
 * A plugin that could not be loaded or run.
 *
 * @param plugin its id, or its class or jar if it did not get as far as giving one
 * @param reason what went wrong
 * @param substances what it would have emitted; empty if it emits nothing, or that is not known
 */
public record Failure(String plugin, String reason, List<Substance> substances) {
    /** Copies the list. */
    public Failure {
        substances = List.copyOf(substances);
    }

    /** Returns one line that names the plugin and the reason. */
    public String message() {
        return "The plugin " + plugin + " failed: " + Words.oneLine(reason);
    }

    static String describe(Throwable error) {
        Throwable cause = error;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        boolean ours = cause.getClass() == IllegalStateException.class && cause.getMessage() != null;
        return ours ? String.valueOf(cause.getMessage()) : cause.toString();
    }
}
