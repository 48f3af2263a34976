package org.rumenkit.cli.internal.inventory;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.rumenkit.inventory.Emission;
import org.rumenkit.inventory.Failure;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.Stage;
import org.rumenkit.inventory.Substance;
import org.rumenkit.tables.messages.Words;

/**
 * One line of the results: an emission, or the place of a plugin that failed.
 *
 * @param weight what a kg of the figure counts for: 1, or a warming potential
 */
record Line(Map<Field, String> labels, Figure figure, boolean failed, double weight) {
    static Line of(int year, Emission emission) {
        Map<Field, String> labels = new EnumMap<>(Field.class);
        labels.put(Field.YEAR, String.valueOf(year));
        labels.put(Field.REGION, emission.region());
        labels.put(Field.SECTOR, Words.word(emission.sector()));
        labels.put(Field.MODULE, emission.module());
        labels.put(Field.CATEGORY, emission.category());
        labels.put(Field.STAGE, Words.word(emission.stage()));
        labels.put(Field.SUBSTANCE, emission.substance().label());
        labels.put(Field.METHOD, emission.method());
        labels.put(Field.CODE, emission.code());
        labels.put(Field.GROUP, emission.group());
        labels.put(Field.DETAIL, emission.detail());
        return new Line(labels, emission.figure(), false, 1);
    }

    /** Returns a line for each substance that is lacking; one without a substance if those are not known. */
    static List<Line> of(int year, Failure failure) {
        Figure lacking = Figure.missing(failure.plugin(), "The plugin failed: " + failure.reason());
        List<String> substances = failure.substances().isEmpty()
                ? List.of("")
                : failure.substances().stream().map(Substance::label).toList();
        return substances.stream()
                .map(substance -> Map.of(
                        Field.YEAR, String.valueOf(year), Field.MODULE, failure.plugin(), Field.SUBSTANCE, substance))
                .map(labels -> new Line(labels, lacking, true, 1))
                .toList();
    }

    /** Groups lines by some fields, in the order in which they first appear. */
    static Map<List<String>, List<Line>> group(List<Line> lines, List<Field> fields) {
        return lines.stream()
                .collect(Collectors.groupingBy(line -> line.get(fields), LinkedHashMap::new, Collectors.toList()));
    }

    static List<Line> where(List<Line> lines, Field field, String value) {
        return lines.stream().filter(line -> line.get(field).equals(value)).toList();
    }

    static List<String> distinct(List<Line> lines, Field field) {
        return lines.stream().map(line -> line.get(field)).distinct().toList();
    }

    String get(Field field) {
        return labels.getOrDefault(field, "");
    }

    List<String> get(List<Field> fields) {
        return fields.stream().map(this::get).toList();
    }

    boolean isDitch() {
        return get(Field.STAGE).equals(Words.word(Stage.DITCH));
    }

    boolean isEstimated() {
        return !figure.isMissing();
    }

    /** NaN if it is not estimated. */
    double kilograms() {
        return isEstimated() ? figure.value() * weight : Double.NaN;
    }

    String note() {
        return figure.whyMissing().orElse("");
    }

    Line weighted(double potential) {
        return new Line(labels, figure, failed, potential);
    }
}
