package org.rumenkit.inventory.totals;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * One sum through the years, which tells a change in emissions from a change in what is estimated. A source is a
 * substance from one category at one stage. Immutable.
 */
public final class Trend {
    private static final List<Dimension> SOURCE =
            List.of(Dimension.MODULE, Dimension.CATEGORY, Dimension.STAGE, Dimension.SUBSTANCE);
    private static final List<Dimension> PART = List.of(Dimension.SECTOR, Dimension.REGION, Dimension.DETAIL);

    private final SortedMap<Integer, Total> totals;
    private final SortedSet<Integer> partial = new TreeSet<>();
    private final Set<List<String>> throughout = new HashSet<>();

    Trend(SortedMap<Integer, Total> totals) {
        this.totals = Collections.unmodifiableSortedMap(totals);
        Map<List<String>, Map<Integer, List<InventoryLine>>> sources = new HashMap<>();
        int summed = 0;
        for (Map.Entry<Integer, Total> year : totals.entrySet()) {
            if (!Double.isNaN(year.getValue().kilograms())) {
                summed++;
                InventoryLine.group(year.getValue().lines(), SOURCE)
                        .forEach((source, lines) -> sources.computeIfAbsent(source, absent -> new TreeMap<>())
                                .put(year.getKey(), lines));
            }
        }
        for (Map.Entry<List<String>, Map<Integer, List<InventoryLine>>> source : sources.entrySet()) {
            Set<Integer> lacking = lacking(source.getValue());
            partial.addAll(lacking);
            if (lacking.isEmpty() && source.getValue().size() == summed) {
                throughout.add(source.getKey());
            }
        }
    }

    /** Returns the years that lack a part of a source which another year has. */
    private static Set<Integer> lacking(Map<Integer, List<InventoryLine>> years) {
        Set<List<String>> estimated = years.values().stream()
                .flatMap(lines -> parts(lines, true).stream())
                .collect(Collectors.toSet());
        boolean wholeOnce =
                years.values().stream().anyMatch(lines -> parts(lines, false).isEmpty());
        Set<Integer> lacking = new HashSet<>();
        years.forEach((year, lines) -> {
            Set<List<String>> gaps = parts(lines, false);
            boolean blank = parts(lines, true).isEmpty() && !estimated.isEmpty();
            if (blank || (wholeOnce && !gaps.isEmpty()) || !Collections.disjoint(gaps, estimated)) {
                lacking.add(year);
            }
        });
        return lacking;
    }

    private static Set<List<String>> parts(List<InventoryLine> lines, boolean estimated) {
        return lines.stream()
                .filter(line -> line.isEstimated() == estimated)
                .map(line -> line.get(PART))
                .collect(Collectors.toSet());
    }

    /** Returns the sum of each year that has one, with what it lacks. */
    public SortedMap<Integer, Total> totals() {
        return totals;
    }

    /** Returns the years whose sum lacks lines that another year has, and so cannot be compared with it. */
    public SortedSet<Integer> partialYears() {
        return Collections.unmodifiableSortedSet(partial);
    }

    /** Returns a year's sum in kg; NaN if it has none, or is {@linkplain #partialYears partial}. */
    public double comparable(int year) {
        Total total = totals.get(year);
        return total == null || partial.contains(year) ? Double.NaN : total.kilograms();
    }

    /** Returns a year's kg from the sources that are estimated alike in every year with a sum; NaN if there are none. */
    public double common(int year) {
        Total total = totals.get(year);
        if (total == null) {
            return Double.NaN;
        }
        List<InventoryLine> lines = total.lines().stream()
                .filter(line -> throughout.contains(line.get(SOURCE)))
                .toList();
        return new Total(total.substance(), lines, total.lacksPlugin()).kilograms();
    }
}
