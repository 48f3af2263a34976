package org.rumenkit.cli.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;
import org.rumenkit.cli.internal.console.Console;
import org.rumenkit.inventory.totals.Scenario;
import org.rumenkit.inventory.totals.ScenarioRunner;
import org.rumenkit.inventory.totals.Years;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The mixin that says which inventory to compute. */
public final class RunOptions {
    @Option(
            names = "--year",
            paramLabel = "Y",
            required = true,
            description = "The year. 'inventory' also takes a range or a list, such as 1990,2000,2010-2012.")
    private String years = "";

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "A folder whose tables replace the bundled ones, one by one. See 'rumenkit init'.")
    private @Nullable Path folder;

    @Option(
            names = "--modules",
            paramLabel = "ID",
            split = ",",
            description = "Only the emissions of these plugins. See 'rumenkit modules'.")
    private List<String> modules = new ArrayList<>();

    @Mixin
    private PluginOptions pluginOptions = new PluginOptions();

    @Mixin
    private ParameterOptions parameterOptions = new ParameterOptions();

    @Option(names = "--option", paramLabel = "NAME=VALUE", description = "Set an option of a plugin.")
    private List<String> options = new ArrayList<>();

    @Option(
            names = "--tier",
            paramLabel = "TIER",
            description =
                    "The method for enteric CH4, and with the IPCC's guidelines for manure. See 'rumenkit modules enteric-ch4'.")
    private @Nullable String tier;

    @Option(names = "--from-ration", description = "Take the dairy cows' excretion from their simulated ration.")
    private boolean fromRation;

    @Option(names = "--housing-systems", description = "Derive the housing factors from the shares of the systems.")
    private boolean housingSystems;

    @Option(names = "--follow-herd", description = "Let the manure that leaves agriculture follow the animal numbers.")
    private boolean followHerd;

    @Option(names = "--provisional", description = "Use the year's animal numbers on the factors of the year before.")
    private boolean provisional;

    public SortedSet<Integer> years() {
        return Years.parse(years);
    }

    public ScenarioRunner runner(Console console) {
        return ScenarioRunner.of(pluginOptions.load(console))
                .withService(parameterOptions.model(console))
                .withModules(modules);
    }

    /** Returns the scenario of the last of the years. */
    public Scenario scenario(ScenarioRunner runner, Console console) {
        List<String> settings = new ArrayList<>(options);
        if (tier != null) {
            settings.add("tier=" + tier);
        }
        if (fromRation) {
            settings.add("dairy-excretion=ration");
        }
        if (followHerd) {
            settings.add("manure-leaving=follows-herd");
        }
        if (housingSystems) {
            settings.add("housing-factors=systems");
        }
        Scenario scenario = Scenario.of(years().last())
                .withData(folder == null ? null : PluginOptions.named("--data", folder))
                .withOptions(runner.options(settings));
        console.reads(runner.files(scenario));
        console.log("Computing the inventory of {}", years);
        return provisional ? scenario.provisional() : scenario;
    }
}
