package org.rumenkit.cli.internal.commands;

import org.jspecify.annotations.Nullable;
import org.rumenkit.cli.internal.console.Console;
import org.rumenkit.cli.internal.console.Exit;
import org.rumenkit.cli.internal.options.OutputOptions;
import org.rumenkit.cli.internal.options.PluginOptions;
import org.rumenkit.inventory.Plugins;
import org.rumenkit.reports.inventory.PluginReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Lists the plugins, or describes one from its declaration. */
@Command(
        description = "List the plugins of the inventory, or describe one with its options and tables.",
        footer = {
            "",
            "Examples:",
            "  rumenkit modules",
            "  rumenkit modules nh3",
            "  rumenkit modules --plugins myplugins"
        })
public final class ModulesCommand implements Subcommand {
    @Parameters(paramLabel = "ID", arity = "0..1", description = "The plugin to describe.")
    private @Nullable String id;

    @Mixin
    private PluginOptions pluginOptions = new PluginOptions();

    @Mixin
    private OutputOptions outputOptions = new OutputOptions();

    @Override
    public Exit run(Console console) {
        Plugins plugins = pluginOptions.load(console);
        return outputOptions.write(id == null ? PluginReport.of(plugins) : PluginReport.of(plugins, id), console);
    }
}
