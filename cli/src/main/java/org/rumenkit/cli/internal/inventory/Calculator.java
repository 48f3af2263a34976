package org.rumenkit.cli.internal.inventory;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rumenkit.cli.internal.command.Console;
import org.rumenkit.inventory.Declaration;
import org.rumenkit.inventory.Inventory;
import org.rumenkit.inventory.InventoryData;
import org.rumenkit.inventory.Plugins;
import org.rumenkit.inventory.Result;
import org.rumenkit.model.ParameterSet;
import org.rumenkit.model.RumenModel;
import org.rumenkit.tables.TableFolder;
import org.rumenkit.tables.messages.BadInputException;

/** Runs scenarios with one set of plugins and model parameters. */
final class Calculator {
    private final Plugins plugins;
    private final List<String> modules;
    private final ParameterSet parameters;
    private final Console console;

    Calculator(Plugins plugins, List<String> modules, ParameterSet parameters, Console console) {
        this.plugins = plugins;
        this.parameters = parameters;
        this.console = console;
        List<String> ids = plugins.declarations().stream().map(Declaration::id).toList();
        try {
            this.modules = modules.stream()
                    .map(id -> Choices.one("module", id, ids))
                    .distinct()
                    .toList();
        } catch (BadInputException e) {
            // The module may be one that could not be loaded.
            PluginOptions.report(plugins.failures(), console);
            throw e;
        }
    }

    /** Reads settings of the form NAME=VALUE. */
    Map<String, String> options(List<String> settings) {
        Map<String, List<String>> declared = new TreeMap<>();
        for (Declaration declaration : plugins.declarations()) {
            declaration
                    .options()
                    .forEach(option -> declared.merge(option.name(), option.choices(), Calculator::common));
        }
        Map<String, String> options = new TreeMap<>();
        for (String setting : settings) {
            String[] parts = setting.split("=", 2);
            String name = Choices.one("option of a plugin", parts[0], declared.keySet());
            List<String> choices = declared.getOrDefault(name, List.of());
            if (parts.length < 2) {
                throw new BadInputException(
                        "The option " + name + " has no value. Write " + name + "=" + String.join("|", choices) + ".");
            }
            String value = Choices.one("value of " + name, parts[1], choices);
            String earlier = options.put(name, value);
            if (earlier != null && !earlier.equals(value)) {
                throw new BadInputException(
                        "The option " + name + " is set to both " + earlier + " and " + value + ". Choose one.");
            }
        }
        return options;
    }

    private static List<String> common(List<String> some, List<String> others) {
        return some.stream().filter(others::contains).toList();
    }

    /** Computes a scenario; with {@code reporting}, the result also holds the products of {@link Reporting}. */
    Calculation run(Scenario scenario, boolean reporting) {
        Inventory inventory = Inventory.of(plugins)
                .withModules(chosen(reporting))
                .withService(RumenModel.standard().withParameters(parameters));
        for (Map.Entry<String, String> option : scenario.options().entrySet()) {
            inventory = inventory.withOption(option.getKey(), option.getValue());
        }
        Map<String, byte[]> bundled = plugins.bundledFiles();
        Path folder = scenario.folder();
        if (folder != null) {
            inventory = inventory.withData(InventoryData.overriddenBy(folder));
            // The console keeps --output from replacing a file that it knows as an input.
            bundled.keySet().forEach(name -> console.source(file(folder, name).toString()));
        }
        Years years = new Years(plugins.declarations(), bundled, scenario);
        console.log("Computing the inventory of {}", scenario.title());
        Result result =
                scenario.provisional() ? inventory.runProvisional(scenario.year()) : inventory.run(scenario.year());
        years.require(result);
        if (folder != null && years.suitsProvisional(result)) {
            console.warn(scenario.year()
                    + " has no data on manure and fertiliser. --provisional takes them from the year before.");
        }
        for (String option : scenario.options().keySet()) {
            if (!result.options().containsKey(option) && result.failures().isEmpty()) {
                console.warn("The option " + option + " has no effect: no plugin that ran has it.");
            }
        }
        return new Calculation(scenario, result, parameters.name(), modules, edited(result, folder, bundled));
    }

    private List<String> chosen(boolean reporting) {
        List<String> ids = new ArrayList<>(modules);
        if (reporting) {
            plugins.declarations().stream()
                    .filter(declaration ->
                            modules.isEmpty() && !declaration.emits().isEmpty())
                    .forEach(declaration -> ids.add(declaration.id()));
            ids.add(Reporting.ID);
        }
        return ids;
    }

    private static List<String> edited(Result result, @Nullable Path folder, Map<String, byte[]> bundled) {
        return result.inputs().stream()
                .filter(InventoryData.Input::overridden)
                .map(InventoryData.Input::name)
                .filter(name -> folder != null && !holds(file(folder, name), bundled.getOrDefault(name, new byte[0])))
                .toList();
    }

    /** Returns where a table is in the user's folder, or would be. */
    static Path file(Path folder, String table) {
        return TableFolder.find(folder, table).orElse(folder.resolve(table));
    }

    private static boolean holds(Path file, byte[] content) {
        try {
            return Files.size(file) == content.length && Arrays.equals(Files.readAllBytes(file), content);
        } catch (IOException e) {
            return false;
        }
    }
}
