package org.rumenkit.inventory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Runs plugins in the order of their needs. Immutable.
 *
 * <pre>{@code
 * Result result = Inventory.of(Plugins.load()).run(2012);
 * }</pre>
 */
public final class Inventory {
    final Plugins plugins;
    final InventoryData data;
    final List<String> modules;
    final Map<String, String> options;
    final List<Object> services;

    private Inventory(
            Plugins plugins,
            InventoryData data,
            List<String> modules,
            Map<String, String> options,
            List<Object> services) {
        this.plugins = plugins;
        this.data = data;
        this.modules = List.copyOf(modules);
        this.options = Map.copyOf(options);
        this.services = List.copyOf(services);
    }

    /** Returns the inventory of all these plugins, on their bundled data. */
    public static Inventory of(Plugins plugins) {
        return new Inventory(plugins, InventoryData.bundled(), List.of(), Map.of(), List.of());
    }

    /** Returns this inventory on other data. */
    public Inventory withData(InventoryData newData) {
        return new Inventory(plugins, newData, modules, options, services);
    }

    /**
     * Returns this inventory with the emissions of some plugins only. What they need is still run.
     *
     * @throws IllegalArgumentException for an id that no plugin has
     */
    public Inventory withModules(List<String> ids) {
        List<String> known =
                plugins.declarations().stream().map(Declaration::id).toList();
        ids.forEach(id -> requireAmong("module", id, known));
        return new Inventory(plugins, data, ids, options, services);
    }

    /**
     * Returns this inventory with an option set.
     *
     * @throws IllegalArgumentException for an option or a value that no plugin declares
     */
    public Inventory withOption(String name, String value) {
        List<Declaration.Option> declared = plugins.declarations().stream()
                .flatMap(d -> d.options().stream())
                .toList();
        requireAmong(
                "option",
                name,
                declared.stream().map(Declaration.Option::name).distinct().toList());
        declared.stream()
                .filter(option -> option.name().equals(name))
                .forEach(option -> requireAmong("value of " + name, value, option.choices()));
        Map<String, String> changed = new HashMap<>(options);
        changed.put(name, value);
        return new Inventory(plugins, data, modules, changed, services);
    }

    /** Returns this inventory with an object that plugins can ask for by type, such as the rumen model to use. */
    public Inventory withService(Object service) {
        List<Object> changed = new ArrayList<>(services);
        changed.add(0, service);
        return new Inventory(plugins, data, modules, options, changed);
    }

    /**
     * Computes a year. A broken plugin does not stop the others; see {@link Result#failures()}.
     *
     * @throws org.rumenkit.tables.TableException for bad data
     */
    public Result run(int year) {
        return new Run(this, new RunTables(data, year, year), new HashMap<>()).result();
    }

    /** Computes a provisional estimate: the year's activity data where a table has any, and all else of the year before. */
    public Result runProvisional(int year) {
        return new Run(this, new RunTables(data, year, year - 1), new HashMap<>()).result();
    }

    private static void requireAmong(String what, String name, List<String> known) {
        if (!known.contains(name)) {
            throw new IllegalArgumentException(
                    "\"" + name + "\" is no " + what + ". Use one of: " + String.join(", ", known) + ".");
        }
    }
}
