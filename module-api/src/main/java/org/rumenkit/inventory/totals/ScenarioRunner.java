package org.rumenkit.inventory.totals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rumenkit.inventory.Declaration;
import org.rumenkit.inventory.Inventory;
import org.rumenkit.inventory.InventoryData;
import org.rumenkit.inventory.Plugins;
import org.rumenkit.inventory.Result;
import org.rumenkit.inventory.UnusedEdit;
import org.rumenkit.tables.messages.BadInputException;

/**
 * Runs scenarios with one set of plugins. Names may be written as a user types them. One that fits nothing throws a
 * {@link BadInputException} with the choices, as does a year without data. Immutable.
 *
 * <pre>{@code
 * ScenarioResult run = ScenarioRunner.of(Plugins.load()).withWarming("AR5").run(Scenario.of(2012));
 * double kilograms = run.equivalents().kilograms();
 * }</pre>
 */
public final class ScenarioRunner {
    /** The plugin that holds the warming potentials and the uncertainties. */
    private static final String REPORTING = "reporting";

    private final Plugins plugins;
    private final List<String> modules;
    private final List<Object> services;
    private final @Nullable String warming;
    private final boolean uncertainty;

    private ScenarioRunner(
            Plugins plugins,
            List<String> modules,
            List<Object> services,
            @Nullable String warming,
            boolean uncertainty) {
        this.plugins = plugins;
        this.modules = modules;
        this.services = services;
        this.warming = warming;
        this.uncertainty = uncertainty;
    }

    /** Returns a runner of all these plugins. */
    public static ScenarioRunner of(Plugins plugins) {
        return new ScenarioRunner(plugins, List.of(), List.of(), null, false);
    }

    /** Returns this with the emissions of some plugins only, or of all for an empty list. */
    public ScenarioRunner withModules(List<String> ids) {
        List<String> known =
                ids.stream().map(id -> declaration(id).id()).distinct().toList();
        return new ScenarioRunner(plugins, known, services, warming, uncertainty);
    }

    /** Returns this with an object that plugins can ask for by type, such as the rumen model to use. */
    public ScenarioRunner withService(Object service) {
        List<Object> all = Stream.concat(services.stream(), Stream.of(service)).toList();
        return new ScenarioRunner(plugins, modules, all, warming, uncertainty);
    }

    /** Returns this with a set of warming potentials: SAR, AR4, AR5, or one of the user's own table. */
    public ScenarioRunner withWarming(String set) {
        return new ScenarioRunner(plugins, modules, services, set, uncertainty);
    }

    /** Returns this with the {@linkplain ScenarioResult#uncertainties uncertainties} of the results. */
    public ScenarioRunner withUncertainty() {
        return new ScenarioRunner(plugins, modules, services, warming, true);
    }

    /** Returns what a plugin declares. */
    public Declaration declaration(String id) {
        List<String> ids = plugins.declarations().stream().map(Declaration::id).toList();
        try {
            return plugins.declarations().get(ids.indexOf(TypedNames.one("module", id, ids)));
        } catch (BadInputException e) {
            // The plugin may be one that could not be loaded.
            String failures = plugins.failures().stream()
                    .map(failure -> failure.message() + "\n")
                    .distinct()
                    .collect(Collectors.joining());
            throw new BadInputException(failures + e.getMessage());
        }
    }

    /** Reads settings of the form NAME=VALUE, for {@link Scenario#withOptions}. */
    public Map<String, String> options(List<String> settings) {
        return OptionSettings.read(settings, plugins.declarations());
    }

    /** Returns the files that a scenario would read from its folder, whether they are there or not. */
    public List<Path> files(Scenario scenario) {
        return scenario.folder().stream()
                .flatMap(
                        folder -> plugins.bundledFiles().keySet().stream().map(table -> DataFolder.file(folder, table)))
                .toList();
    }

    /** Computes a scenario. A broken plugin does not stop the others; see {@link Result#failures}. */
    public ScenarioResult run(Scenario scenario) {
        Result result = compute(scenario, warming != null || uncertainty);
        return check(
                scenario,
                result,
                () -> warming == null ? WarmingPotentials.NONE : WarmingPotentials.of(warming, result),
                uncertainty);
    }

    /** Computes two scenarios. The warming potentials of the first hold for both. A provisional second one on the bundled
     * tables, which lack its year, is the year before. */
    public ScenarioComparison compare(Scenario scenario, Scenario against) {
        ScenarioResult first = run(scenario);
        Result second = compute(against, false);
        if (against.isProvisional()
                && against.folder().isEmpty()
                && new ActivityYears(plugins.declarations(), plugins.bundledFiles(), against).lacksAnimals(second)) {
            Scenario before = against.withYear(against.year() - 1);
            return new ScenarioComparison(first, check(before, compute(before, false), first::warming, false));
        }
        return new ScenarioComparison(first, check(against, second, first::warming, false));
    }

    private Result compute(Scenario scenario, boolean reporting) {
        List<String> ids = new ArrayList<>(modules);
        if (reporting) {
            plugins.declarations().stream()
                    .filter(declaration ->
                            modules.isEmpty() && !declaration.emits().isEmpty())
                    .forEach(declaration -> ids.add(declaration.id()));
            ids.add(REPORTING);
        }
        Inventory inventory = Inventory.of(plugins)
                .withModules(ids)
                .withData(scenario.folder().map(InventoryData::overriddenBy).orElse(InventoryData.bundled()));
        for (Object service : services) {
            inventory = inventory.withService(service);
        }
        for (Map.Entry<String, String> option : scenario.options().entrySet()) {
            inventory = inventory.withOption(option.getKey(), option.getValue());
        }
        return scenario.isProvisional() ? inventory.runProvisional(scenario.year()) : inventory.run(scenario.year());
    }

    private ScenarioResult check(
            Scenario scenario, Result result, Supplier<WarmingPotentials> potentials, boolean uncertain) {
        Map<String, byte[]> bundled = plugins.bundledFiles();
        ActivityYears years = new ActivityYears(plugins.declarations(), bundled, scenario);
        years.require(result);
        List<String> warnings = new ArrayList<>(result.warnings());
        if (scenario.folder().isPresent() && years.suitsProvisional(result)) {
            warnings.add(scenario.year()
                    + " has no data on manure and fertiliser. --provisional takes them from the year before.");
        }
        for (String option : scenario.options().keySet()) {
            if (!result.options().containsKey(option) && result.failures().isEmpty()) {
                warnings.add("The option " + option + " has no effect: no plugin that ran has it.");
            }
        }
        scenario.folder()
                .ifPresent(folder ->
                        warnings.addAll(CopiedRows.warnings(folder, plugins, scenario.year(), result.inputs())));
        List<String> edited = scenario.folder()
                .map(folder -> DataFolder.edited(folder, result, plugins))
                .orElse(List.of());
        // The run's own figures spare most years a second reading of the table.
        boolean noAnimals = result.product("animals").stream()
                        .allMatch(animals -> animals.figure().isMissing())
                && years.lacksAnimals(result);
        if (noAnimals) {
            warnings.add(
                    "animals.csv has no rows for " + scenario.year() + ", so no emission of animals is estimated.");
        }
        WarmingPotentials chosen = potentials.get();
        List<UnusedEdit> unused = new EditWarnings(chosen, uncertain, () -> bundledSet(chosen.set()))
                .of(noAnimals ? List.of() : result.unusedEdits());
        unused.stream().filter(edit -> edit.otherYears().isEmpty()).forEach(edit -> warnings.add(edit.message()));
        return new ScenarioResult(scenario, result, this, chosen, uncertain, edited, warnings);
    }

    private Optional<WarmingPotentials> bundledSet(String set) {
        try {
            return Optional.of(WarmingPotentials.of(
                    set, Inventory.of(plugins).withModules(List.of(REPORTING)).run(0)));
        } catch (BadInputException noSuchSet) {
            return Optional.empty();
        }
    }

    List<String> modules() {
        return modules;
    }

    <S> Optional<S> service(Class<S> type) {
        return services.stream().filter(type::isInstance).map(type::cast).reduce((earlier, later) -> later);
    }
}
