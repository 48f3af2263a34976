package org.rumenkit.inventory.totals;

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
public record WarmingPotentials(String set, Map<String, Double> potentials) {
    /** What stands for the substance of a sum of greenhouse gases. */
    public static final String EQUIVALENTS = "CO2e";
    /** The set of a scenario that chose none. */
    public static final WarmingPotentials NONE = new WarmingPotentials("", Map.of());

    private static final String PRODUCT = "warming-potentials";

    static WarmingPotentials of(String typed, Result result) {
        List<Entry> entries = result.product(PRODUCT);
        List<String> sets = entries.stream()
                .map(entry -> entry.label("set").toUpperCase(Locale.ROOT))
                .toList();
        String set = TypedNames.one("set in " + PRODUCT + ".csv", typed, sets);
        Map<String, Double> potentials = new TreeMap<>();
        for (Entry entry : entries) {
            if (entry.label("set").equalsIgnoreCase(set)) {
                potentials.put(entry.label("substance"), entry.figure().value());
            }
        }
        for (Substance gas : List.of(Substance.CH4, Substance.N2O)) {
            if (!potentials.containsKey(gas.label().toLowerCase(Locale.ROOT))) {
                throw new BadInputException(
                        PRODUCT + ".csv has no row for " + gas.label() + " in the set " + set + ". Add one.");
            }
        }
        return new WarmingPotentials(set, potentials);
    }

    /** Returns whether this is a set at all. */
    public boolean isChosen() {
        return !set.isEmpty();
    }

    /** Returns kg CO2 per kg; NaN for a substance that is no greenhouse gas. */
    public double potential(String substance) {
        return substance.equals(EQUIVALENTS)
                ? 1
                : potentials.getOrDefault(substance.toLowerCase(Locale.ROOT), Double.NaN);
    }

    /** Returns whether a substance is a greenhouse gas of this set. */
    public boolean counts(String substance) {
        return !Double.isNaN(potential(substance));
    }

    /** Returns the lines of greenhouse gases, in CO2 equivalents. */
    List<InventoryLine> weigh(List<InventoryLine> lines) {
        return lines.stream()
                .filter(line -> counts(line.get(Dimension.SUBSTANCE)))
                .map(line -> line.weighted(potential(line.get(Dimension.SUBSTANCE))))
                .toList();
    }

    @Override
    public String toString() {
        return potentials.entrySet().stream()
                .map(entry -> entry.getKey().toUpperCase(Locale.ROOT) + " " + Words.number(entry.getValue()))
                .collect(Collectors.joining(", ", set + " (", ")"));
    }
}
