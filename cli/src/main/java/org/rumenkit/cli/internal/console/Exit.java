package org.rumenkit.cli.internal.console;

/** How a command ended. */
public enum Exit {
    SUCCESS(0),
    /** A check or a solve failed, or the results could not be written. */
    FAILED(1),
    BAD_INPUT(2);

    private final int code;

    Exit(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }
}
