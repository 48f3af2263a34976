package org.rumenkit.inventory;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a plugin reads from and writes to during a run. It allows only what the plugin has declared. */
public final class Context {
    private static final double CLOSED = 1e-9;

    final Map<String, Emission> emissions = new LinkedHashMap<>();
    final Map<String, List<Entry>> products = new LinkedHashMap<>();
    final List<Balance> balances = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    final List<String> contradictions = new ArrayList<>();

    private final Declaration declaration;
    private final Run run;
    private final Map<String, DataTable> tables = new HashMap<>();

    Context(Declaration declaration, Run run) {
        this.declaration = declaration;
        this.run = run;
        declaration.provides().forEach(product -> products.put(product, new ArrayList<>()));
    }

    /** Returns the year of the inventory. */
    public int year() {
        return run.year;
    }

    /** Returns the year whose factors apply: the year before in a provisional estimate. Tables follow this by themselves. */
    public int factorYear() {
        return run.factorYear;
    }

    /** Returns the rows of a declared table for this run. */
    public DataTable table(TableSpec spec) {
        declared(
                declaration.tables().stream().anyMatch(table -> table.file().equals(spec.file())),
                "reads",
                spec.file());
        return tables.computeIfAbsent(spec.file(), file -> run.table(spec));
    }

    /** Returns the user's data folder, for a plugin that {@linkplain Declaration#ownFiles() reads files by itself}. */
    public Optional<Path> dataFolder() {
        return run.tables.folder(declaration);
    }

    /** Returns the value of a declared option. */
    public String option(String name) {
        return run.option(declaration, name);
    }

    /** Returns an object that the caller handed to the whole run, such as the rumen model, by its type; see {@link Inventory#withService}. */
    public <T> Optional<T> service(Class<T> type) {
        return run.services.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    /** Returns the entries of a product that this plugin needs or uses. */
    public List<Entry> need(String product) {
        declared(run.needs(declaration).contains(product), "needs", product);
        return run.products.getOrDefault(product, List.of());
    }

    /** Returns the figure that has exactly these labels in such a product, if there is one. */
    public Optional<Figure> find(String product, Map<String, String> labels) {
        return need(product).stream()
                .filter(entry -> entry.labels().equals(labels))
                .map(Entry::figure)
                .findFirst();
    }

    /** Adds an entry to a product that this plugin provides. */
    public void provide(String product, Map<String, String> labels, Figure figure) {
        declared(products.containsKey(product), "provides", product);
        products.computeIfAbsent(product, name -> new ArrayList<>()).add(new Entry(labels, figure));
    }

    /** Adds a line to the inventory. A source without data is emitted too, with a missing figure. */
    public void emit(Emission emission) {
        declared(
                declaration.emits().contains(emission.substance()),
                "emits",
                emission.substance().label());
        Emission own = emission.by(declaration.id());
        if (emissions.putIfAbsent(own.key(), own) != null) {
            throw new IllegalStateException("it emits this line twice: " + own.key());
        }
    }

    /** Records a balance, which must close to 1e-9. */
    public void balance(Balance balance) {
        if (!(Math.abs(balance.gap()) <= CLOSED)) {
            throw new IllegalStateException("the " + balance.name() + " balance of " + balance.category()
                    + " does not close: " + balance.gap() + " of the input is unaccounted for");
        }
        balances.add(balance);
    }

    /** Tells the user of an assumption or a correction, in a sentence. */
    public void note(String sentence) {
        run.notes.add(sentence);
    }

    /** Tells the user of an input that is ignored or probably not meant, and of what to do about it. */
    public void warn(String sentence) {
        warnings.add(sentence);
    }

    /**
     * Reports data that cannot be true, and returns the missing figure to go on with. The lines that depend on it are not
     * estimated and the others stand, but the run {@linkplain Result#contradictions() does not count as a success}.
     */
    public Figure contradiction(String label, String sentence) {
        contradictions.add(sentence);
        return Figure.missing(label, sentence);
    }

    private static void declared(boolean isDeclared, String verb, String what) {
        if (!isDeclared) {
            throw new IllegalStateException("its declaration does not say that it " + verb + " " + what);
        }
    }
}
