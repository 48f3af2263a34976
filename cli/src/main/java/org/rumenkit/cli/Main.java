package org.rumenkit.cli;

import org.rumenkit.cli.internal.Application;
import org.rumenkit.cli.internal.console.Console;

/** Starts the {@code rumenkit} command. */
public final class Main {
    private Main() {}

    /** Runs one command, and exits with 0 on success, 1 when a check or a solve fails, and 2 on bad input. */
    public static void main(String[] arguments) {
        // No option has one of these types, and loading their converters slows every start.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
        System.exit(Application.run(Console.system(), arguments));
    }
}
