package org.rumenkit.cli.internal.commands;

import java.awt.AWTError;
import java.awt.Desktop;
import java.io.IOException;
import java.net.URI;
import java.util.concurrent.CountDownLatch;
import org.rumenkit.cli.internal.console.Console;
import org.rumenkit.cli.internal.console.Exit;
import org.rumenkit.cli.internal.options.PluginOptions;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.workbench.Workbench;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Serves the workbench until the process is stopped. */
@Command(
        description = "Open the workbench: try diets and explore the inventory in a browser.",
        footer = {"", "It works offline and answers this computer only. Stop it with Ctrl+C."})
public final class ServeCommand implements Subcommand {
    private static final int HIGHEST_PORT = 65_535;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port, or 0 for any free one (default: 8765). The browser keeps your diets by port.")
    private int port = 8765;

    @Option(names = "--no-browser", description = "Print the address without opening it.")
    private boolean noBrowser;

    @Override
    public Exit run(Console console) {
        if (port < 0 || port > HIGHEST_PORT) {
            throw new BadInputException("--port is " + port + ". Give a number from 0 to " + HIGHEST_PORT + ".");
        }
        try (Workbench workbench = Workbench.start(
                port, () -> new PluginOptions().load(console), error -> console.log("A request failed", error))) {
            console.print("The workbench is at " + workbench.address() + "\n");
            console.errors().println("Stop it with Ctrl+C.");
            if (!noBrowser && console.isTerminal()) {
                browse(workbench.address(), console);
            }
            workbench.warmUp();
            new CountDownLatch(1).await();
        } catch (IOException e) {
            throw new BadInputException("Port " + port + " cannot be used (" + e.getMessage()
                    + "). Stop the workbench that has it, or choose another with --port.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Exit.SUCCESS;
    }

    private static void browse(URI address, Console console) {
        try {
            Desktop.getDesktop().browse(address);
        } catch (IOException | UnsupportedOperationException | LinkageError | AWTError e) {
            console.log("No browser could be opened: {}", e.toString());
        }
    }
}
