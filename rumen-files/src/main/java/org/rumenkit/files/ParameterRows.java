package org.rumenkit.files;

import static org.rumenkit.files.ParameterFile.FORMAT;
import static org.rumenkit.files.ParameterFile.PARAMETER;
import static org.rumenkit.files.ParameterFile.SET;
import static org.rumenkit.files.ParameterFile.SOURCE;
import static org.rumenkit.files.ParameterFile.STANDARD_ERROR;
import static org.rumenkit.files.ParameterFile.STATUS;
import static org.rumenkit.files.ParameterFile.UNIT;
import static org.rumenkit.files.ParameterFile.VALUE;
import static org.rumenkit.files.ParameterFile.VERSION;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.rumenkit.model.Parameter;
import org.rumenkit.model.Parameter.Status;
import org.rumenkit.model.ParameterSet;
import org.rumenkit.tables.Fault;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableException;
import org.rumenkit.tables.messages.Words;

/** Checks the rows of one parameter file and makes a set of them. */
final class ParameterRows {
    /** A file holds ten significant digits. */
    private static final double ROUNDING = 1e-9;

    private static final String FORMER = "-0.1";
    private static final String FORMER_EQUATIONS =
            " That gives the equations of release 0.1, which hardly respond to starch"
                    + " or concentrate. For that response, fit or edit a current set.";

    private final String file;
    private final ParameterSet defaults = ParameterSet.standard();
    private final Map<String, Row> rows = new LinkedHashMap<>();
    private String statedName = "";

    ParameterRows(String file) {
        this.file = file;
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    void add(Row row) {
        if (row.number(FORMAT) > VERSION) {
            // What looks like a fault in the rest of the file may be right in that format.
            String message = "The file has format " + row.text(FORMAT) + ", and this RumenKit reads format " + VERSION
                    + ". Use a newer RumenKit.";
            throw new TableException(List.of(new Fault(file, row.rowNumber(), FORMAT.name(), message)));
        }
        if (statedName.isEmpty()) {
            statedName = row.text(SET);
        } else if (row.has(SET) && !row.text(SET).equals(statedName)) {
            row.fault(SET, "Earlier rows name the set " + Words.quote(statedName) + ". Give all rows one name.");
        }
        if (row.has(STATUS) && status(row).isEmpty()) {
            row.fault(STATUS, Words.quote(row.text(STATUS)) + " is no status. Use published, assumed or fitted.");
        }
        if (row.has(PARAMETER)) {
            defaults.find(row.text(PARAMETER)).ifPresentOrElse(known -> add(row, known), () -> refuseName(row));
        }
    }

    private void refuseName(Row row) {
        row.fault(PARAMETER, ParameterFile.unknown(row.text(PARAMETER)));
    }

    private void add(Row row, Parameter known) {
        Row earlier = rows.putIfAbsent(known.name(), row);
        if (earlier != null) {
            row.fault(PARAMETER, "Row " + earlier.rowNumber() + " already sets " + known.name() + ". Remove one.");
        }
        double value = row.number(VALUE);
        if (row.has(UNIT)
                && !row.text(UNIT).replace(" ", "").equals(known.unit().replace(" ", ""))) {
            String fault =
                    known.name() + " is in " + Words.quote(known.unit()) + ", not " + Words.quote(row.text(UNIT));
            row.fault(UNIT, fault + ". Convert the value and correct the unit.");
        } else if (value < known.minimum() || value > known.maximum()) {
            String bounds = Words.number(known.minimum()) + " to " + Words.number(known.maximum());
            String fault = row.text(VALUE) + " is outside the bounds of " + known.name();
            row.fault(VALUE, fault + ". Give a value from " + bounds + " (" + known.unit() + ").");
        }
    }

    private static Optional<Status> status(Row row) {
        for (Status status : Status.values()) {
            if (status.name().equalsIgnoreCase(row.text(STATUS))) {
                return Optional.of(status);
            }
        }
        return Optional.empty();
    }

    /** Call this only when no row has a fault. */
    ParameterFile toFile(String fallbackName, Consumer<String> warnings) {
        String stated = statedName.isEmpty() ? fallbackName : statedName;
        ParameterSet beneath = ParameterSet.named(stated)
                .filter(named -> named.name().endsWith(FORMER))
                .orElseGet(() -> ParameterSet.beneath(rows.keySet()));
        boolean former = !beneath.equals(defaults);
        // The sets that release 0.1 wrote under the same names have a suffix now.
        Optional<ParameterSet> namesake = former
                ? ParameterSet.named(stated + FORMER).or(() -> ParameterSet.named(stated))
                : ParameterSet.named(stated);
        ParameterSet set = beneath;
        Map<String, Double> standardErrors = new HashMap<>();
        for (Row row : rows.values()) {
            Parameter original = namesake.orElse(beneath).get(row.text(PARAMETER));
            set = apply(row, original, namesake.isPresent(), set);
            if (row.has(STANDARD_ERROR)) {
                standardErrors.put(original.name(), row.number(STANDARD_ERROR));
            }
        }
        int all = defaults.parameters().size();
        if (rows.size() < all) {
            warnings.accept("The file sets " + rows.size() + " of the " + all
                    + " parameters. The others keep their values in the set " + beneath.name() + "."
                    + (former ? FORMER_EQUATIONS : ""));
        }
        String name = namesake.map(ParameterSet::name).orElse(stated);
        if (namesake.isPresent() && !hasSameValues(set, namesake.get())) {
            name += "+edited";
            warnings.accept("The values differ from the bundled set " + namesake.get() + ", so results are named "
                    + name + ". Give the set your own name in the column set.");
        }
        return new ParameterFile(set.withName(name), standardErrors);
    }

    private ParameterSet apply(Row row, Parameter original, boolean copyOfBundled, ParameterSet set) {
        double value = row.number(VALUE);
        if (Math.abs(value - original.value()) <= ROUNDING * Math.abs(value)) {
            String source = row.has(SOURCE) ? row.text(SOURCE) : original.source();
            return set.with(original.name(), original.value(), status(row).orElse(original.status()), source);
        }
        Status status = status(row).orElse(Status.ASSUMED);
        // Whoever edits a value in an exported file tends to leave the credit for the old value beside it.
        if (row.text(SOURCE).equals(original.source()) && (copyOfBundled || status == Status.PUBLISHED)) {
            return set.with(original.name(), value, Status.ASSUMED, file);
        }
        return set.with(original.name(), value, status, row.has(SOURCE) ? row.text(SOURCE) : file);
    }

    private static boolean hasSameValues(ParameterSet first, ParameterSet second) {
        return first.parameters().stream()
                .allMatch(parameter ->
                        parameter.value() == second.get(parameter.name()).value());
    }
}
