package org.rumenkit.inventory.totals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The labels by which lines are summed. Substances stay apart, unless greenhouse gases can be added as CO2 equivalents. */
public final class Grouping {
    private final List<Dimension> dimensions;
    private final boolean equivalents;

    private Grouping(List<Dimension> asked) {
        Set<Dimension> all = new LinkedHashSet<>(asked);
        equivalents = all.add(Dimension.SUBSTANCE);
        dimensions = List.copyOf(all);
    }

    /** Groups by these labels. Without the substance among them, a run with warming potentials adds up its gases. */
    public static Grouping by(List<Dimension> dimensions) {
        return new Grouping(dimensions);
    }

    /** Returns this with the year among the labels, in the first place unless it is there already. */
    public Grouping withYear() {
        List<Dimension> asked = new ArrayList<>(dimensions);
        if (equivalents) {
            asked.remove(Dimension.SUBSTANCE);
        }
        if (!asked.contains(Dimension.YEAR)) {
            asked.add(0, Dimension.YEAR);
        }
        return new Grouping(asked);
    }

    /** Returns the labels in the key of each group, of which one is the substance. */
    public List<Dimension> dimensions() {
        return dimensions;
    }

    /** Returns the total of each group, sorted by its labels. */
    public Map<List<String>, Total> totals(ScenarioResult run) {
        int place = dimensions.indexOf(Dimension.SUBSTANCE);
        Map<List<String>, List<InventoryLine>> groups = new HashMap<>();
        for (InventoryLine line : run.lines()) {
            List<String> key = new ArrayList<>(line.get(dimensions));
            if (equivalents && run.warming().counts(key.get(place))) {
                key.set(place, WarmingPotentials.EQUIVALENTS);
            }
            groups.computeIfAbsent(key, absent -> new ArrayList<>()).add(line);
        }
        Map<List<String>, Total> totals = new TreeMap<>(Grouping::compare);
        groups.forEach((key, lines) -> totals.put(key, run.total(key.get(place), lines)));
        return totals;
    }

    static int compare(List<String> some, List<String> others) {
        return Arrays.compare(some.toArray(new String[0]), others.toArray(new String[0]));
    }
}
