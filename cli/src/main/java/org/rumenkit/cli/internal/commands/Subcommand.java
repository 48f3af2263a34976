package org.rumenkit.cli.internal.commands;

import org.rumenkit.cli.internal.console.Console;
import org.rumenkit.cli.internal.console.Exit;
import org.rumenkit.tables.messages.BadInputException;

/** One command, with picocli annotations for its options and help. It gets --help and --verbose from its parent. */
public interface Subcommand {
    /**
     * Does the work. For bad input, throw {@link BadInputException}, or let the exception of a table or a diet pass: its
     * message is printed and the exit code is 2.
     */
    Exit run(Console console);
}
