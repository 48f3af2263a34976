package org.rumenkit.tables.messages;

/** Refuses a choice that is no cell of a table, such as a year or a name. The message says how to mend it. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Takes the fault and its fix, in whole sentences. */
    public BadInputException(String message) {
        super(message);
    }
}
