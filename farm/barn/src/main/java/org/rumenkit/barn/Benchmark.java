package org.rumenkit.barn;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Comparable farms, held against the one with the lowest emission (section 3.3).
 *
 * @param emissions of one gas by farm, kg per animal place per year; at least one
 */
public record Benchmark(Map<String, Double> emissions) {
    /** Copies the map in its order, and throws {@link IllegalArgumentException} unless all emissions are above 0. */
    public Benchmark {
        emissions = Collections.unmodifiableMap(new LinkedHashMap<>(emissions));
        if (emissions.isEmpty() || !emissions.values().stream().allMatch(emission -> emission > 0)) {
            throw new IllegalArgumentException("A benchmark needs a farm, and emissions above 0");
        }
    }

    /** Returns the number of farms and their mean, lowest and highest emission. */
    public DoubleSummaryStatistics statistics() {
        return emissions.values().stream().mapToDouble(Double::doubleValue).summaryStatistics();
    }

    /** Returns the farm with the lowest emission; of equals, the first. */
    public String best() {
        return Collections.min(emissions.entrySet(), Map.Entry.comparingByValue())
                .getKey();
    }

    /** Returns the farm with the highest emission; of equals, the first. */
    public String worst() {
        return Collections.max(emissions.entrySet(), Map.Entry.comparingByValue())
                .getKey();
    }

    /** Returns by how much a farm's emission must fall to equal the best, %; NaN if it is not in this group. */
    public double reduction(String farm) {
        return 100 * (1 - statistics().getMin() / emissions.getOrDefault(farm, Double.NaN));
    }
}
