package org.rumenkit.cli.internal.commands;

import java.nio.file.Path;
import org.rumenkit.cli.internal.console.Console;
import org.rumenkit.cli.internal.console.Exit;
import org.rumenkit.cli.internal.options.PluginOptions;
import org.rumenkit.inventory.Plugins;
import org.rumenkit.inventory.totals.DataFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Writes the bundled tables for editing. */
@Command(
        description = "Write editable copies of the bundled tables, for --data.",
        footer = {
            "",
            "A file that is already there is kept. Remove it to get a fresh copy.",
            "",
            "Example:",
            "  rumenkit init mydata",
            "  rumenkit inventory --year 2012 --data mydata",
            "  rumenkit factors --data mydata"
        })
public final class InitCommand implements Subcommand {
    @Parameters(paramLabel = "DIR", description = "The folder, which is made if it does not exist.")
    private Path folder = Path.of("");

    @Mixin
    private PluginOptions pluginOptions = new PluginOptions();

    @Override
    public Exit run(Console console) {
        PluginOptions.named("init", folder);
        Plugins plugins = pluginOptions.load(console);
        for (DataFolder.Copy copy : DataFolder.fill(folder, plugins)) {
            console.print(
                    copy.written()
                            ? "Wrote " + copy.file() + "\n"
                            : "Kept " + copy.file() + ", which was already there.\n");
        }
        console.print("""
                Edit the tables, then pass the folder to --data of 'rumenkit inventory' or 'factors'.
                'rumenkit modules ID' describes their columns.
                """);
        return PluginOptions.report(plugins.failures(), console);
    }
}
