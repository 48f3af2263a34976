package org.rumenkit.inventory.totals;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rumenkit.inventory.Failure;
import org.rumenkit.inventory.Result;
import org.rumenkit.inventory.Substance;
import org.rumenkit.tables.messages.BadInputException;

/** A run of the inventory, with its sums and all that it was made from. Immutable. */
public final class ScenarioResult {
    private final Scenario scenario;
    private final Result result;
    private final ScenarioRunner runner;
    private final WarmingPotentials warming;
    private final @Nullable Uncertainties uncertainties;
    private final List<String> edited;
    private final List<String> warnings;
    private final List<InventoryLine> lines;

    ScenarioResult(
            Scenario scenario,
            Result result,
            ScenarioRunner runner,
            WarmingPotentials warming,
            boolean uncertain,
            List<String> edited,
            List<String> warnings) {
        this.scenario = scenario;
        this.result = result;
        this.runner = runner;
        this.warming = warming;
        this.edited = edited;
        lines = Stream.concat(
                        result.emissions().stream().map(emission -> InventoryLine.of(result.year(), emission)),
                        result.failures().stream()
                                .flatMap(failure -> InventoryLine.of(result.year(), failure).stream()))
                .toList();
        uncertainties = uncertain ? new Uncertainties(result) : null;
        List<String> unfitting = uncertainties == null ? List.of() : uncertainties.warnings(lines);
        this.warnings = Stream.concat(warnings.stream(), unfitting.stream()).toList();
    }

    /** Returns what was run. */
    public Scenario scenario() {
        return scenario;
    }

    /** Returns the emissions, balances, notes and inputs as the plugins gave them. */
    public Result result() {
        return result;
    }

    /** Returns the emissions, and then the places of the plugins that failed. */
    public List<InventoryLine> lines() {
        return lines;
    }

    /**
     * Returns the emissions that have some labels. Letter case does not count, and the start of a word will do.
     *
     * @throws BadInputException with the labels that exist, if there is no such line
     */
    public List<InventoryLine> find(Map<Dimension, String> labels) {
        return LineSearch.find(lines.stream().filter(line -> !line.failed()).toList(), labels);
    }

    /** Sums one substance over all lines. */
    public Total total(Substance substance) {
        return total(substance.label(), lines);
    }

    /**
     * Sums all greenhouse gases, in kg CO2 equivalents.
     *
     * @throws IllegalStateException unless the runner had {@linkplain ScenarioRunner#withWarming warming potentials}
     */
    public Total equivalents() {
        if (!warming.isChosen()) {
            throw new IllegalStateException("CO2 equivalents need a set of potentials. Run with withWarming.");
        }
        return total(WarmingPotentials.EQUIVALENTS, lines);
    }

    /** Sums those of some lines that are of one substance, or their {@link WarmingPotentials#EQUIVALENTS}. */
    public Total total(String substance, List<InventoryLine> among) {
        boolean equivalents = substance.equals(WarmingPotentials.EQUIVALENTS);
        Predicate<String> counts = equivalents ? warming::counts : substance::equals;
        boolean lacksPlugin = result.failures().stream()
                .map(Failure::substances)
                .anyMatch(lacking -> lacking.isEmpty()
                        || lacking.stream().map(Substance::label).anyMatch(counts));
        return new Total(
                substance,
                equivalents ? warming.weigh(among) : InventoryLine.where(among, Dimension.SUBSTANCE, substance),
                lacksPlugin);
    }

    /** Returns the potentials that were chosen, or {@link WarmingPotentials#NONE}. */
    public WarmingPotentials warming() {
        return warming;
    }

    /** Returns the uncertainties, if they were asked for. */
    public Optional<Uncertainties> uncertainties() {
        return Optional.ofNullable(uncertainties);
    }

    /** Returns the plugins that were chosen; empty for all. */
    public List<String> modules() {
        return runner.modules();
    }

    /** Returns the service of a type that the plugins were given. */
    public <S> Optional<S> service(Class<S> type) {
        return runner.service(type);
    }

    /** Returns the names of the user's tables that differ from the bundled ones. */
    public List<String> editedTables() {
        return edited;
    }

    /** Returns what was asked for and had no effect, or is probably not meant. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns those of the result's notes that are about files which the user edited or added. */
    public List<String> fileWarnings() {
        return scenario.folder().map(this::notesOn).orElse(List.of());
    }

    private List<String> notesOn(Path folder) {
        List<String> unedited = result.inputs().stream()
                .filter(input -> !edited.contains(input.name()))
                .map(input -> folder.resolve(input.name()) + ":")
                .toList();
        return result.notes().stream()
                .filter(note -> note.startsWith(folder + File.separator)
                        && unedited.stream().noneMatch(note::startsWith))
                .toList();
    }
}
