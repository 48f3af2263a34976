package org.rumenkit.cli.internal.commands;

import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.rumenkit.cli.internal.console.Console;
import org.rumenkit.cli.internal.console.Exit;
import org.rumenkit.cli.internal.options.PluginOptions;
import org.rumenkit.inventory.Plugins;
import org.rumenkit.inventory.totals.DataFolder;
import org.rumenkit.inventory.totals.FolderChange;
import org.rumenkit.inventory.totals.Years;
import org.rumenkit.tables.messages.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the bundled tables for editing, and adds a year or a category to them. */
@Command(
        description = "Write editable copies of the bundled tables for --data, or add a year or a category.",
        sortOptions = false,
        footer = {
            "",
            "A file that is already there is kept. Remove it to get a fresh copy.",
            "",
            "Examples:",
            "  rumenkit init mydata",
            "  rumenkit inventory --year 2012 --data mydata",
            "  rumenkit factors --data mydata",
            "  rumenkit init mydata --year 2013 --from 2012",
            "  rumenkit init mydata --category \"water buffalo\" --like \"suckler cows\" --head 2500"
        })
public final class InitCommand implements Subcommand {
    @Parameters(paramLabel = "DIR", description = "The folder, which is made if it does not exist.")
    private Path folder = Path.of("");

    @Option(
            names = "--year",
            paramLabel = "Y",
            description = "Add this year, or a range such as 2013-2017. With --category: the years of --head.")
    private @Nullable String years;

    @Option(names = "--from", paramLabel = "Y", description = "The year to copy. Default: the year before.")
    private @Nullable Integer from;

    @Option(names = "--category", paramLabel = "NAME", description = "Add this animal category.")
    private @Nullable String category;

    @Option(names = "--like", paramLabel = "NAME", description = "The category whose factors and shares it takes.")
    private @Nullable String like;

    @Option(
            names = "--head",
            paramLabel = "N",
            description = "Its number of animals, in --year or else in the last year that has any.")
    private @Nullable Long head;

    @Mixin
    private PluginOptions pluginOptions = new PluginOptions();

    @Override
    public Exit run(Console console) {
        PluginOptions.named("init", folder);
        checkOptions();
        SortedSet<Integer> asked = years == null ? new TreeSet<>() : Years.parse(years);
        Plugins plugins = pluginOptions.load(console);
        if (category != null && like != null) {
            OptionalDouble number = head == null ? OptionalDouble.empty() : OptionalDouble.of((double) head);
            say(DataFolder.addCategory(folder, plugins, category, like, number, asked), console);
        } else if (years != null) {
            OptionalInt source = from == null ? OptionalInt.empty() : OptionalInt.of(from);
            say(DataFolder.addYears(folder, plugins, asked, source), console);
        } else {
            fill(plugins, console);
        }
        return PluginOptions.report(plugins.failures(), console);
    }

    private void checkOptions() {
        if (category == null && (like != null || head != null)) {
            throw new BadInputException("--like and --head describe a new category. Name it with --category.");
        } else if (category != null && like == null) {
            throw new BadInputException("Name the category to copy with --like, such as \"suckler cows\".");
        } else if (category != null && (from != null || (years != null && head == null))) {
            throw new BadInputException("A category is copied in every year, and --year only dates its --head."
                    + " Add a year with a command of its own.");
        } else if (from != null && years == null) {
            throw new BadInputException("--from names the year to copy. Name the new one with --year.");
        }
    }

    private void say(FolderChange change, Console console) {
        if (!change.created().isEmpty()) {
            console.print("Wrote the bundled tables that " + folder + " lacked: "
                    + change.created().size() + ".\n");
        }
        change.steps().forEach(step -> console.print(step + "\n"));
        console.print("A copied row says so in its note. Take that out when you enter the row's own figures.\n");
        change.warnings().forEach(console::warn);
    }

    private void fill(Plugins plugins, Console console) {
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
    }
}
