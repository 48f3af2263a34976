package org.rumenkit.cli.internal.inventory;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.TreeMap;
import org.rumenkit.cli.internal.command.Console;
import org.rumenkit.cli.internal.command.Exit;
import org.rumenkit.cli.internal.command.Subcommand;
import org.rumenkit.inventory.Plugins;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;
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
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new BadInputException(Words.quote(folder.toString())
                    + " cannot be made a folder. Choose a name that is not a file's, in a place where you may write.");
        }
        StringBuilder report = new StringBuilder();
        new TreeMap<>(plugins.bundledFiles()).forEach((name, content) -> {
            Path file = Calculator.file(folder, name);
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                report.append("Kept ").append(file).append(", which was already there.\n");
            } else {
                write(content, file);
                report.append("Wrote ").append(file).append('\n');
            }
        });
        console.print(report + "Edit the tables, then pass the folder to --data of 'rumenkit inventory' or 'factors'.\n"
                + "'rumenkit modules ID' describes their columns.\n");
        return PluginOptions.report(plugins.failures(), console);
    }

    /** The bytes are copied as they are, so that the checksums are those of the bundled tables. */
    private static void write(byte[] content, Path file) {
        Path partial = file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid());
        try {
            try {
                Files.move(Files.write(partial, content), file);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw new BadInputException(
                    file + " cannot be written. Choose a folder with room, in which you may write.");
        }
    }
}
