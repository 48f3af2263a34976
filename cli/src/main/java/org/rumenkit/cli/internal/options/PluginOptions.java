package org.rumenkit.cli.internal.options;

import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rumenkit.cli.internal.console.Console;
import org.rumenkit.cli.internal.console.Exit;
import org.rumenkit.inventory.Failure;
import org.rumenkit.inventory.Plugins;
import org.rumenkit.tables.messages.BadInputException;
import picocli.CommandLine.Option;

/** The mixin for --plugins. */
public final class PluginOptions {
    @Option(names = "--plugins", paramLabel = "DIR", description = "A folder with the jars of more plugins.")
    private @Nullable Path folder;

    public Plugins load(Console console) {
        Optional<Path> installed = installedFolder();
        if (folder == null) {
            return installed.isPresent() ? Plugins.load(installed.get()) : Plugins.load();
        }
        Plugins plugins = Plugins.load(named("--plugins", folder));
        if (plugins.failures().isEmpty()
                && plugins.declarations().size()
                        == Plugins.load().declarations().size()) {
            console.warn(folder + " holds no jar with a plugin.");
        }
        return installed.isPresent() ? Plugins.load(folder, installed.get()) : plugins;
    }

    /** The zip has a folder of plugins beside the program's jar. */
    private static Optional<Path> installedFolder() {
        URL jar = PluginOptions.class.getProtectionDomain().getCodeSource().getLocation();
        return Optional.of(Path.of(URI.create(jar.toString())).resolveSibling("plugins"))
                .filter(Files::isDirectory);
    }

    /** An empty name, as from a shell variable that is not set, would mean the working folder. */
    public static Path named(String option, Path folder) {
        if (folder.toString().isBlank()) {
            throw new BadInputException("The folder of " + option + " has no name. Name one, or . for this one.");
        }
        return folder;
    }

    /** Names each plugin that failed, and returns how the run ends. */
    public static Exit report(List<Failure> failures, Console console) {
        failures.stream().map(Failure::message).distinct().forEach(console::error);
        return failures.isEmpty() ? Exit.SUCCESS : Exit.FAILED;
    }
}
