package org.rumenkit.cli.internal.options;

import org.jspecify.annotations.Nullable;
import org.rumenkit.tables.messages.BadInputException;
import picocli.CommandLine.Option;

/** The mixin for --threads. */
public final class ThreadOptions {
    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Use at most N threads instead of every core. Results do not depend on it.")
    private @Nullable Integer threads;

    /** Returns the number of threads, at least 1. More than the cores would gain nothing. */
    public int count() {
        int cores = Runtime.getRuntime().availableProcessors();
        if (threads != null && threads < 1) {
            throw new BadInputException("--threads is " + threads + ". Give 1 or more, or leave it out.");
        }
        return threads == null ? cores : Math.min(threads, cores);
    }
}
