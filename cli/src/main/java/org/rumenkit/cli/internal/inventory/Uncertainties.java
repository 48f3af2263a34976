package org.rumenkit.cli.internal.inventory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rumenkit.inventory.Entry;
import org.rumenkit.tables.messages.Words;

/**
 * IPCC approach 1. The lines that fall under one row of the table share its error, so they are added before it is
 * applied; the rows are independent of each other.
 */
record Uncertainties(List<Entry> rows) {
    /** In rising order of how much a filled key says. */
    private static final List<Field> KEYS = List.of(Field.METHOD, Field.STAGE, Field.GROUP, Field.CATEGORY);

    /**
     * The uncertainty of a total.
     *
     * @param percent of the covered part; NaN if nothing is covered
     * @param covered the part of the total whose uncertainty is known, in %
     */
    record Estimate(double percent, double covered) {
        List<String> shown() {
            return List.of(Words.fixed(percent, 1), Words.fixed(covered, 1));
        }
    }

    Estimate of(Total total) {
        if (Double.isNaN(total.kilograms())) {
            return new Estimate(Double.NaN, Double.NaN);
        }
        Map<Entry, Double> sources = new LinkedHashMap<>();
        for (Line line : total.lines()) {
            if (line.isEstimated()) {
                rowOf(line).ifPresent(row -> sources.merge(row, line.kilograms(), Double::sum));
            }
        }
        double covered = 0;
        double error = 0;
        for (Map.Entry<Entry, Double> source : sources.entrySet()) {
            covered += source.getValue();
            error = Math.hypot(
                    error, source.getValue() * source.getKey().figure().value());
        }
        return new Estimate(error / covered, 100 * covered / total.kilograms());
    }

    /** Names the rows that fit no line although their substance was computed, which is how a mistyped key shows. */
    List<String> warnings(List<Line> lines) {
        List<String> warnings = new ArrayList<>();
        for (Entry row : rows) {
            List<Line> near = lines.stream()
                    .filter(line -> fits(row, Field.SUBSTANCE, line) && fits(row, Field.STAGE, line))
                    .toList();
            for (Field field : List.of(Field.GROUP, Field.CATEGORY)) {
                if (!near.isEmpty() && near.stream().noneMatch(line -> fits(row, field, line))) {
                    warnings.add(Reporting.UNCERTAINTIES + ".csv names the " + field.word() + " "
                            + Words.quote(row.label(field.word())) + ", which no line of its substance and stage has.");
                }
            }
        }
        return warnings;
    }

    private Optional<Entry> rowOf(Line line) {
        return rows.stream()
                .filter(row -> fits(row, Field.SUBSTANCE, line) && KEYS.stream().allMatch(key -> fits(row, key, line)))
                .max(Comparator.comparingInt(Uncertainties::specificity))
                .filter(row -> !row.figure().isMissing());
    }

    private static boolean fits(Entry row, Field field, Line line) {
        String wanted = row.label(field.word());
        String actual = line.get(field).toLowerCase(Locale.ROOT);
        return wanted.isEmpty()
                || (field == Field.METHOD
                        ? Stream.of(wanted.split("\\|")).map(String::strip).anyMatch(actual::contains)
                        : actual.equals(wanted));
    }

    private static int specificity(Entry row) {
        return KEYS.stream()
                .filter(key -> !row.label(key.word()).isEmpty())
                .mapToInt(key -> 1 << KEYS.indexOf(key))
                .sum();
    }
}
