package org.rumenkit.inventory;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One year's inventory, with all that is needed to audit it. Immutable. */
public final class Result {
    private final int year;
    private final int factorYear;
    private final List<Emission> emissions;
    private final Map<String, List<Entry>> products;
    private final List<Balance> balances;
    private final List<Failure> failures;
    private final List<String> notes;
    private final List<String> warnings;
    private final List<String> contradictions;
    private final List<InventoryData.Input> inputs;
    private final Map<String, String> options;
    private final Inventory inventory;
    private final RunTables tables;
    private final Map<String, List<DataRow>> rowsRead;
    private @Nullable Set<DataRow.Cell> influential;
    private @Nullable List<UnusedEdit> unusedEdits;

    Result(Run run) {
        inventory = run.inventory;
        tables = run.tables;
        rowsRead = Map.copyOf(run.rowsRead);
        year = run.year;
        factorYear = run.factorYear;
        emissions = List.copyOf(run.emissions);
        products = Map.copyOf(run.products);
        balances = List.copyOf(run.balances);
        failures = List.copyOf(run.failures);
        notes = List.copyOf(run.notes);
        warnings = List.copyOf(run.warnings);
        contradictions = List.copyOf(run.contradictions);
        inputs = List.copyOf(run.inputs);
        options = Collections.unmodifiableMap(new TreeMap<>(run.optionsUsed));
    }

    /** Returns the year. */
    public int year() {
        return year;
    }

    /** Returns whether the factors are those of the year before. */
    public boolean isProvisional() {
        return factorYear != year;
    }

    /** Returns every line, those that are not estimated included. None is a subtotal of others. */
    public List<Emission> emissions() {
        return emissions;
    }

    /** Returns the kg of the estimated lines that match; empty if there are none, or if a plugin failed. */
    public OptionalDouble total(Substance substance, Predicate<Emission> which) {
        return !failures.isEmpty()
                ? OptionalDouble.empty()
                : emissions.stream()
                        .filter(emission -> emission.substance() == substance && which.test(emission))
                        .flatMapToDouble(emission -> emission.kilograms().stream())
                        .reduce(Double::sum);
    }

    /** Returns the entries of a product; none if no plugin that ran provides it. */
    public List<Entry> product(String name) {
        return products.getOrDefault(name, List.of());
    }

    /** Returns the balances, all of which close. */
    public List<Balance> balances() {
        return balances;
    }

    /** Returns the plugins whose lines are lacking. While there are any, no total is complete. */
    public List<Failure> failures() {
        return failures;
    }

    /** Returns assumptions, corrections and warnings, a sentence each. */
    public List<String> notes() {
        return notes;
    }

    /** Returns the inputs that the plugins ignored or doubt, a sentence each. They are not among the notes. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns the data that cannot be true, such as more manure leaving than there is. Lines that depend on them are not estimated. */
    public List<String> contradictions() {
        return contradictions;
    }

    /** Returns the files of the plugins that ran. */
    public List<InventoryData.Input> inputs() {
        return inputs;
    }

    /**
     * Returns the rows of a declared table that have a number on which an estimated emission depends, as a spreadsheet numbers them.
     *
     * @param table its name, with {@code .csv}
     */
    public List<Integer> rowsUsed(String table) {
        Set<DataRow> used = influential().stream().map(DataRow.Cell::row).collect(Collectors.toSet());
        return rowsRead.getOrDefault(table, List.of()).stream()
                .filter(used::contains)
                .map(DataRow::number)
                .sorted()
                .toList();
    }

    /**
     * Returns what the user's tables change in the bundled ones without moving an emission, with what would use it. The first
     * call may run the plugins again several times. None is sought in a run with failures or contradictions.
     */
    public synchronized List<UnusedEdit> unusedEdits() {
        if (unusedEdits == null) {
            unusedEdits =
                    failures.isEmpty() && contradictions.isEmpty() ? EditAudit.of(inventory, tables, this) : List.of();
        }
        return unusedEdits;
    }

    synchronized Set<DataRow.Cell> influential() {
        if (influential == null) {
            influential = Influence.on(emissions.stream().map(Emission::figure).toList());
        }
        return influential;
    }

    boolean hasRead(TableSpec table) {
        return rowsRead.containsKey(table.file());
    }

    /** Returns the value of each option of the plugins that ran. */
    public Map<String, String> options() {
        return options;
    }
}
