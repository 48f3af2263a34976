package org.rumenkit.cli.internal.commands;

import java.nio.file.Path;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.rumenkit.cli.internal.console.Console;
import org.rumenkit.cli.internal.console.Exit;
import org.rumenkit.cli.internal.options.OutputOptions;
import org.rumenkit.cli.internal.options.PluginOptions;
import org.rumenkit.inventory.Plugins;
import org.rumenkit.inventory.totals.CategoryRows;
import org.rumenkit.inventory.totals.Scenario;
import org.rumenkit.inventory.totals.ScenarioRunner;
import org.rumenkit.reports.inventory.CategoryReport;
import org.rumenkit.reports.inventory.PluginReport;
import org.rumenkit.tables.messages.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists the plugins, or describes one from its declaration. */
@Command(
        description = "List the plugins of the inventory, or describe one with its options and tables.",
        footer = {
            "",
            "Examples:",
            "  rumenkit modules",
            "  rumenkit modules nh3",
            "  rumenkit modules --category \"water buffalo\" --data mydata --year 2012",
            "  rumenkit modules --plugins myplugins"
        })
public final class ModulesCommand implements Subcommand {
    @Parameters(paramLabel = "ID", arity = "0..1", description = "The plugin to describe.")
    private @Nullable String id;

    @Option(
            names = "--category",
            paramLabel = "NAME",
            description = "List the rows that an animal category still needs.")
    private @Nullable String category;

    @Option(names = "--data", paramLabel = "DIR", description = "With --category: the folder of your tables.")
    private @Nullable Path folder;

    @Option(
            names = "--year",
            paramLabel = "Y",
            description = "With --category: the year. Default: the last with animals.")
    private @Nullable Integer year;

    @Mixin
    private PluginOptions pluginOptions = new PluginOptions();

    @Mixin
    private OutputOptions outputOptions = new OutputOptions();

    @Override
    public Exit run(Console console) {
        if (category == null && (folder != null || year != null)) {
            throw new BadInputException("--data and --year go with --category. Name a category, or leave them out.");
        } else if (category != null && id != null) {
            throw new BadInputException("--category looks at the tables of all plugins. Leave out " + id + ".");
        }
        Plugins plugins = pluginOptions.load(console);
        if (category != null) {
            Path data = folder == null ? null : PluginOptions.named("--data", folder);
            CategoryRows rows =
                    CategoryRows.of(plugins, data, category, year == null ? OptionalInt.empty() : OptionalInt.of(year));
            console.reads(
                    ScenarioRunner.of(plugins).files(Scenario.of(rows.year()).withData(data)));
            Exit exit = outputOptions.write(CategoryReport.of(rows), console);
            return plugins.failures().isEmpty() ? exit : PluginOptions.report(plugins.failures(), console);
        }
        return outputOptions.write(id == null ? PluginReport.of(plugins) : PluginReport.of(plugins, id), console);
    }
}
