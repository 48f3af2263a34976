package org.rumenkit.cli.internal.console;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells whether the process's standard error is a terminal, which Java cannot ask directly. */
final class Terminal {
    private Terminal() {}

    static boolean showsErrors() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return isInteractive();
        }
    }

    /** From Java 22 a console may exist without a terminal, and has a method that says so. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isInteractive() {
        Object console = System.console();
        try {
            return console != null
                    && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
