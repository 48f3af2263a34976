package org.rumenkit.inventory.totals;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.rumenkit.tables.messages.BadInputException;

/** Two runs, and how the first differs from the second. Immutable. */
public final class ScenarioComparison {
    private static final List<Dimension> PROCESS = List.of(Dimension.MODULE, Dimension.SUBSTANCE, Dimension.STAGE);
    private static final List<Dimension> SOURCE =
            List.of(Dimension.MODULE, Dimension.SUBSTANCE, Dimension.STAGE, Dimension.CATEGORY);

    private final ScenarioResult now;
    private final ScenarioResult before;

    /** The sources that one run estimates and the other lacks data for. */
    private final Set<List<String>> unmatched = new HashSet<>();

    ScenarioComparison(ScenarioResult now, ScenarioResult before) {
        this.now = now;
        this.before = before;
        findUnmatched(now.lines(), before.lines());
        findUnmatched(before.lines(), now.lines());
    }

    /** Returns the first run. */
    public ScenarioResult now() {
        return now;
    }

    /** Returns the run that it is compared with. */
    public ScenarioResult before() {
        return before;
    }

    /** Returns the change of each group that either run has, sorted by its labels. */
    public Map<List<String>, Change> changes(Grouping grouping) {
        if (grouping.dimensions().contains(Dimension.YEAR)) {
            throw new BadInputException("A comparison cannot be grouped by year. Leave it out of --by.");
        }
        Map<List<String>, Total> first = grouping.totals(now);
        Map<List<String>, Total> second = grouping.totals(before);
        Map<String, Double> wholes = new HashMap<>();
        Map<List<String>, Change> changes = new TreeMap<>(Grouping::compare);
        Stream.concat(first.keySet().stream(), second.keySet().stream())
                .distinct()
                .forEach(key -> {
                    String substance = key.get(grouping.dimensions().indexOf(Dimension.SUBSTANCE));
                    Total one = first.getOrDefault(key, now.total(substance, List.of()));
                    Total other = second.getOrDefault(key, before.total(substance, List.of()));
                    double whole = wholes.computeIfAbsent(
                            substance,
                            name -> before.total(name, before.lines()).kilograms());
                    changes.put(key, new Change(one, other, whole, isMatched(one) && isMatched(other)));
                });
        return changes;
    }

    private boolean isMatched(Total total) {
        return !total.lacksPlugin() && total.lines().stream().noneMatch(line -> unmatched.contains(line.get(SOURCE)));
    }

    private void findUnmatched(List<InventoryLine> some, List<InventoryLine> others) {
        Map<List<String>, List<InventoryLine>> sources = InventoryLine.group(others, SOURCE);
        Map<List<String>, List<InventoryLine>> processes = InventoryLine.group(others, PROCESS);
        InventoryLine.group(some, SOURCE).forEach((source, lines) -> {
            List<InventoryLine> match = sources.getOrDefault(source, List.of());
            List<InventoryLine> process = processes.getOrDefault(lines.get(0).get(PROCESS), List.of());
            boolean lacking = match.isEmpty()
                    ? !process.isEmpty() && missing(process) == process.size()
                    : missing(match) == match.size() || missing(match) > missing(lines);
            if (lacking && missing(lines) < lines.size()) {
                unmatched.add(source);
            }
        });
    }

    private static long missing(List<InventoryLine> lines) {
        return lines.stream().filter(line -> !line.isEstimated()).count();
    }
}
