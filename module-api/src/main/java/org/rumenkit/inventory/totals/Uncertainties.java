package org.rumenkit.inventory.totals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rumenkit.inventory.Entry;
import org.rumenkit.inventory.Result;
import org.rumenkit.tables.messages.Words;

/**
 * IPCC approach 1. The lines that fall under one row of the table share its error, so they are added before it is
 * applied; the rows are independent of each other.
 */
public final class Uncertainties {
    private static final String PRODUCT = "uncertainties";

    /** In rising order of how much a filled key says. */
    private static final List<Dimension> KEYS =
            List.of(Dimension.METHOD, Dimension.STAGE, Dimension.GROUP, Dimension.CATEGORY);

    /**
     * The uncertainty of a total.
     *
     * @param percent of the covered part; NaN if nothing is covered
     * @param covered the part of the total whose uncertainty is known, in %
     */
    public record Estimate(double percent, double covered) {}

    private final List<Entry> rows;

    Uncertainties(Result result) {
        rows = result.product(PRODUCT);
    }

    /** Returns the uncertainty of a total. */
    public Estimate of(Total total) {
        if (Double.isNaN(total.kilograms())) {
            return new Estimate(Double.NaN, Double.NaN);
        }
        Map<Entry, Double> sources = new LinkedHashMap<>();
        for (InventoryLine line : total.lines()) {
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
    List<String> warnings(List<InventoryLine> lines) {
        List<String> warnings = new ArrayList<>();
        for (Entry row : rows) {
            List<InventoryLine> near = lines.stream()
                    .filter(line -> fits(row, Dimension.SUBSTANCE, line) && fits(row, Dimension.STAGE, line))
                    .toList();
            for (Dimension dimension : List.of(Dimension.GROUP, Dimension.CATEGORY)) {
                if (!near.isEmpty() && near.stream().noneMatch(line -> fits(row, dimension, line))) {
                    warnings.add(PRODUCT + ".csv names the " + dimension.word() + " "
                            + Words.quote(row.label(dimension.word()))
                            + ", which no line of its substance and stage has.");
                }
            }
        }
        return warnings;
    }

    private Optional<Entry> rowOf(InventoryLine line) {
        return rows.stream()
                .filter(row ->
                        fits(row, Dimension.SUBSTANCE, line) && KEYS.stream().allMatch(key -> fits(row, key, line)))
                .max(Comparator.comparingInt(Uncertainties::specificity))
                .filter(row -> !row.figure().isMissing());
    }

    private static boolean fits(Entry row, Dimension dimension, InventoryLine line) {
        String wanted = row.label(dimension.word());
        String actual = line.get(dimension).toLowerCase(Locale.ROOT);
        return wanted.isEmpty()
                || (dimension == Dimension.METHOD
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
