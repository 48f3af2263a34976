package org.rumenkit.inventory.totals;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rumenkit.inventory.Emission;
import org.rumenkit.inventory.Failure;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.Substance;
import org.rumenkit.tables.messages.Words;

/**
 * One line of the results: an emission, or the place of a plugin that failed.
 *
 * @param weight what a kg of the figure counts for: 1, or a warming potential
 */
public record InventoryLine(Map<Dimension, String> labels, Figure figure, boolean failed, double weight) {
    static InventoryLine of(int year, Emission emission) {
        Map<Dimension, String> labels = new EnumMap<>(Dimension.class);
        labels.put(Dimension.YEAR, String.valueOf(year));
        labels.put(Dimension.REGION, emission.region());
        labels.put(Dimension.SECTOR, Words.word(emission.sector()));
        labels.put(Dimension.MODULE, emission.module());
        labels.put(Dimension.CATEGORY, emission.category());
        labels.put(Dimension.STAGE, Words.word(emission.stage()));
        labels.put(Dimension.SUBSTANCE, emission.substance().label());
        labels.put(Dimension.METHOD, emission.method());
        labels.put(Dimension.CODE, emission.code());
        labels.put(Dimension.GROUP, emission.group());
        labels.put(Dimension.DETAIL, emission.detail());
        return new InventoryLine(labels, emission.figure(), false, 1);
    }

    /** Returns a line for each substance that is lacking; one without a substance if those are not known. */
    static List<InventoryLine> of(int year, Failure failure) {
        Figure lacking = Figure.missing(failure.plugin(), "The plugin failed: " + failure.reason());
        List<String> substances = failure.substances().isEmpty()
                ? List.of("")
                : failure.substances().stream().map(Substance::label).toList();
        return substances.stream()
                .map(substance -> Map.of(
                        Dimension.YEAR,
                        String.valueOf(year),
                        Dimension.MODULE,
                        failure.plugin(),
                        Dimension.SUBSTANCE,
                        substance))
                .map(labels -> new InventoryLine(labels, lacking, true, 1))
                .toList();
    }

    /** Groups lines by some dimensions, in the order in which they first appear. */
    public static Map<List<String>, List<InventoryLine>> group(List<InventoryLine> lines, List<Dimension> dimensions) {
        return lines.stream()
                .collect(Collectors.groupingBy(line -> line.get(dimensions), LinkedHashMap::new, Collectors.toList()));
    }

    /** Returns the lines that have a label. */
    public static List<InventoryLine> where(List<InventoryLine> lines, Dimension dimension, String value) {
        return lines.stream().filter(line -> line.get(dimension).equals(value)).toList();
    }

    /** Returns the labels that occur, in order. */
    public static List<String> distinct(List<InventoryLine> lines, Dimension dimension) {
        return lines.stream().map(line -> line.get(dimension)).distinct().toList();
    }

    /** Returns a label, which may be empty. */
    public String get(Dimension dimension) {
        return labels.getOrDefault(dimension, "");
    }

    /** Returns some labels. */
    public List<String> get(List<Dimension> dimensions) {
        return dimensions.stream().map(this::get).toList();
    }

    /** Returns the substances that have lines, in their usual order. */
    public static List<String> substances(List<InventoryLine> lines) {
        return Stream.of(Substance.values())
                .map(Substance::label)
                .filter(distinct(lines, Dimension.SUBSTANCE)::contains)
                .toList();
    }

    /** Returns whether there are data for it. */
    public boolean isEstimated() {
        return !figure.isMissing();
    }

    /** Returns the kg, times the weight; NaN if it is not estimated. */
    public double kilograms() {
        return isEstimated() ? figure.value() * weight : Double.NaN;
    }

    /** Returns why it is not estimated, or nothing. */
    public String note() {
        return figure.whyMissing().orElse("");
    }

    InventoryLine weighted(double potential) {
        return new InventoryLine(labels, figure, failed, potential);
    }
}
