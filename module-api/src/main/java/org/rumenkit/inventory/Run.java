package org.rumenkit.inventory;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rumenkit.tables.Fault;
import org.rumenkit.tables.Names;
import org.rumenkit.tables.TableException;
import org.rumenkit.tables.TableFolder;

/** The state of one run of an {@link Inventory}. */
final class Run {
    private enum Outcome {
        DONE,
        FAILED,
        BAD_DATA
    }

    /** All that a plugin's results follow from, among runs of one inventory on one folder. */
    record Step(String plugin, List<String> options, List<Context> providers, List<TableRows> tables, boolean folder) {}

    final int year;
    final int factorYear;
    final Inventory inventory;
    final RunTables tables;
    final List<Object> services;
    final List<Emission> emissions = new ArrayList<>();
    final Map<String, List<Entry>> products = new HashMap<>();
    final List<Balance> balances = new ArrayList<>();
    final List<Failure> failures;
    final Set<String> notes = new LinkedHashSet<>();
    final Set<String> warnings = new LinkedHashSet<>();
    final Set<String> contradictions = new LinkedHashSet<>();
    final List<InventoryData.Input> inputs = new ArrayList<>();
    final Map<String, List<DataRow>> rowsRead = new HashMap<>();
    final Map<String, String> optionsUsed = new HashMap<>();

    private final InventoryData data;
    private final List<Declaration> declarations;
    private final Map<String, Outcome> outcomes = new HashMap<>();
    private final Map<Step, Context> taken;
    private final Map<String, Context> providers = new HashMap<>();
    private final List<String> running = new ArrayList<>();
    private final Set<Fault> faults = new LinkedHashSet<>();
    private final Set<Fault> slips = new LinkedHashSet<>();

    /** The steps that were taken before are not taken again, and give no notes. */
    Run(Inventory inventory, RunTables tables, Map<Step, Context> taken) {
        this.taken = taken;
        this.inventory = inventory;
        this.tables = tables;
        this.year = tables.year;
        this.factorYear = tables.factorYear;
        this.data = inventory.data;
        this.services = inventory.services;
        this.declarations = inventory.plugins.declarations();
        this.failures = new ArrayList<>(inventory.plugins.failures());
    }

    Result result() {
        data.folder().filter(folder -> taken.isEmpty()).ifPresent(this::checkFolder);
        for (Declaration declaration : declarations) {
            if (isChosen(declaration) && (!declaration.emits().isEmpty() || !inventory.modules.isEmpty())) {
                visit(declaration);
            }
        }
        if (!faults.isEmpty()) {
            // A slip in one table is often why another is refused, whose advice would then mend the wrong one.
            throw new TableException(
                    Stream.concat(slips.stream(), faults.stream()).toList());
        }
        DataTable codes = table(ReportingCodes.TABLE);
        inputs.add(tables.input(ReportingCodes.class, ReportingCodes.TABLE.file()));
        emissions.replaceAll(emission -> ReportingCodes.apply(codes, emission));
        return new Result(this);
    }

    DataTable table(TableSpec spec) {
        slips.addAll(tables.all(spec).slips());
        DataTable table = tables.table(spec, notes::add, warnings::add);
        rowsRead.put(spec.file(), table.rows());
        return table;
    }

    String option(Declaration declaration, String name) {
        return inventory.options.getOrDefault(name, defaultOf(declaration, name));
    }

    List<String> needs(Declaration declaration) {
        Stream<String> needed = declaration.needs().stream()
                .filter(need -> need.option().isEmpty()
                        || !option(declaration, need.option()).equals(defaultOf(declaration, need.option())))
                .map(Declaration.Need::product);
        return Stream.concat(needed, declaration.uses().stream()).toList();
    }

    private static String defaultOf(Declaration declaration, String name) {
        return declaration.options().stream()
                .filter(option -> option.name().equals(name))
                .map(option -> option.choices().get(0))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("its declaration has no option " + name));
    }

    private boolean isChosen(Declaration declaration) {
        return inventory.modules.isEmpty() || inventory.modules.contains(declaration.id());
    }

    private Outcome visit(Declaration declaration) {
        Outcome outcome = outcomes.get(declaration.id());
        if (outcome == null) {
            running.add(declaration.id());
            outcome = prepare(declaration);
            running.remove(declaration.id());
            outcome = outcome == Outcome.DONE ? execute(declaration) : outcome;
            outcomes.put(declaration.id(), outcome);
        }
        return outcome;
    }

    /** Runs what a plugin needs. */
    private Outcome prepare(Declaration declaration) {
        for (String product : needs(declaration)) {
            Optional<Declaration> provider = declarations.stream()
                    .filter(d -> d.provides().contains(product))
                    .findFirst();
            if (provider.isEmpty() && declaration.uses().contains(product)) {
                continue;
            } else if (provider.isEmpty()) {
                return fail(declaration, "it needs " + product + ", which no plugin provides");
            }
            String id = provider.get().id();
            if (running.contains(id)) {
                String circle = String.join(" needs ", running.subList(running.indexOf(id), running.size()));
                return fail(declaration, "its needs form a circle: " + circle + " needs " + id);
            }
            Outcome outcome = visit(provider.get());
            if (outcome != Outcome.DONE) {
                return outcome == Outcome.BAD_DATA
                        ? outcome
                        : fail(declaration, "it needs " + product + " from " + id + ", which failed");
            }
        }
        return Outcome.DONE;
    }

    private Outcome execute(Declaration declaration) {
        Context context = new Context(declaration, this);
        try {
            if (!readTables(declaration, context)) {
                return Outcome.BAD_DATA;
            }
            Plugins.files(declaration).forEach((name, owner) -> inputs.add(tables.input(owner, name)));
            Step step = step(declaration);
            if (!taken.containsKey(step)) {
                inventory.plugins.plugin(declaration.id()).run(context);
            }
            context = taken.getOrDefault(step, context);
            taken.put(step, context);
        } catch (TableException e) {
            faults.addAll(e.faults());
            return Outcome.BAD_DATA;
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            return fail(declaration, Failure.describe(e));
        }
        declaration.options().forEach(option -> optionsUsed.put(option.name(), option(declaration, option.name())));
        context.products.forEach((name, entries) -> products.put(name, List.copyOf(entries)));
        for (String product : declaration.provides()) {
            providers.put(product, context);
        }
        warnings.addAll(context.warnings);
        contradictions.addAll(context.contradictions);
        balances.addAll(context.balances);
        if (isChosen(declaration)) {
            emissions.addAll(context.emissions.values());
        }
        return Outcome.DONE;
    }

    private Step step(Declaration declaration) {
        return new Step(
                declaration.id(),
                declaration.options().stream()
                        .map(option -> option(declaration, option.name()))
                        .toList(),
                needs(declaration).stream()
                        .flatMap(product -> Stream.ofNullable(providers.get(product)))
                        .toList(),
                declaration.tables().stream().map(tables::all).toList(),
                tables.folder(declaration).isPresent());
    }

    /** Reads every table first, so that the faults of all are listed at once. */
    private boolean readTables(Declaration declaration, Context context) {
        boolean sound = true;
        for (TableSpec spec : declaration.tables()) {
            try {
                context.table(spec);
            } catch (TableException e) {
                faults.addAll(e.faults());
                sound = false;
            }
        }
        return sound;
    }

    private Outcome fail(Declaration declaration, String reason) {
        failures.add(new Failure(declaration.id(), reason, declaration.emits()));
        return Outcome.FAILED;
    }

    /** A misnamed table would otherwise leave the bundled one in force without a word. */
    private void checkFolder(Path folder) {
        Set<String> known = inventory.plugins.files().keySet();
        try (Stream<Path> files = Files.list(folder)) {
            List<String> names = files.map(file -> String.valueOf(file.getFileName()))
                    .sorted()
                    .toList();
            List<String> others = names.stream()
                    .filter(name -> known.stream().noneMatch(table -> TableFolder.standsFor(Path.of(name), table)))
                    .toList();
            for (String name : others) {
                if (name.toLowerCase(Locale.ROOT).matches("[^.~].*\\.(csv|tsv|xlsx?)(\\.txt)?")) {
                    String hint = Names.nearest(name, known)
                            .map(near -> " Should it be " + near + "?")
                            .orElse("");
                    notes.add(folder.resolve(name) + " is no table of any plugin, and was not read." + hint);
                }
            }
            if (others.size() == names.size()) {
                throw InventoryData.fault(
                        folder, "The folder holds no table of any plugin. 'rumenkit init' writes them.");
            }
        } catch (IOException e) {
            throw InventoryData.fault(folder, "The folder cannot be read. Check its permissions.");
        }
    }
}
