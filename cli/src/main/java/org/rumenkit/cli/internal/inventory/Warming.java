package org.rumenkit.cli.internal.inventory;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.rumenkit.inventory.Entry;
import org.rumenkit.inventory.Result;
import org.rumenkit.inventory.Substance;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;

/** One set of global warming potentials, by the substance's name in lower case. */
record Warming(String set, Map<String, Double> potentials) {
    static final String EQUIVALENTS = "CO2e";
    static final Warming NONE = new Warming("", Map.of());

    static Warming of(String typed, Result result) {
        List<Entry> entries = result.product(Reporting.POTENTIALS);
        List<String> sets = entries.stream()
                .map(entry -> entry.label("set").toUpperCase(Locale.ROOT))
                .toList();
        String set = Choices.one("set in " + Reporting.POTENTIALS + ".csv", typed, sets);
        Map<String, Double> potentials = new TreeMap<>();
        for (Entry entry : entries) {
            if (entry.label("set").equalsIgnoreCase(set)) {
                potentials.put(entry.label("substance"), entry.figure().value());
            }
        }
        for (Substance gas : List.of(Substance.CH4, Substance.N2O)) {
            if (!potentials.containsKey(gas.label().toLowerCase(Locale.ROOT))) {
                throw new BadInputException(Reporting.POTENTIALS + ".csv has no row for " + gas.label() + " in the set "
                        + set + ". Add one.");
            }
        }
        return new Warming(set, potentials);
    }

    boolean isChosen() {
        return !set.isEmpty();
    }

    /** Returns kg CO2 per kg; NaN for a substance that is no greenhouse gas. */
    double potential(String substance) {
        return substance.equals(EQUIVALENTS)
                ? 1
                : potentials.getOrDefault(substance.toLowerCase(Locale.ROOT), Double.NaN);
    }

    boolean counts(String substance) {
        return !Double.isNaN(potential(substance));
    }

    /** Returns the lines of greenhouse gases, in CO2 equivalents. */
    List<Line> weigh(List<Line> lines) {
        return lines.stream()
                .filter(line -> counts(line.get(Field.SUBSTANCE)))
                .map(line -> line.weighted(potential(line.get(Field.SUBSTANCE))))
                .toList();
    }

    @Override
    public String toString() {
        return potentials.entrySet().stream()
                .map(entry -> entry.getKey().toUpperCase(Locale.ROOT) + " " + Words.number(entry.getValue()))
                .collect(Collectors.joining(", ", set + " (", ")"));
    }
}
