package org.rumenkit.reports.inventory;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.rumenkit.inventory.Balance;
import org.rumenkit.inventory.Entry;
import org.rumenkit.inventory.Result;
import org.rumenkit.reports.document.Chart;

/** The way of excreted nitrogen from the animals to the air, the soil and out of agriculture, summed for a diagram. */
final class NitrogenLinks {
    private static final String PRODUCT = "nitrogen-flow";
    private static final String HOUSED = "housing and storage";
    private static final String SPREAD = "application";
    private static final String GRAZED = "grazing";
    private static final String AMMONIA = "NH3";

    /** Smaller groups of animals are drawn as one. */
    private static final double SMALLEST_SHARE = 0.01;

    private NitrogenLinks() {}

    /** Returns the links in kg N, of the categories whose balance is known. Every inner node passes on what it gets. */
    static List<Chart.Link> of(Result result) {
        Set<String> balanced = result.balances().stream().map(Balance::category).collect(Collectors.toSet());
        List<Entry> entries = result.product(PRODUCT).stream()
                .filter(entry -> balanced.contains(entry.label("category"))
                        && !entry.figure().isMissing())
                .toList();
        Map<String, Double> excreted = new LinkedHashMap<>();
        entries.stream()
                .filter(entry -> entry.label("flow").equals("excreted"))
                .forEach(entry ->
                        excreted.merge(entry.label("group"), entry.figure().value(), Double::sum));
        double least = SMALLEST_SHARE
                * excreted.values().stream().mapToDouble(Double::doubleValue).sum();

        Map<List<String>, Double> sums = new LinkedHashMap<>();
        for (Entry entry : entries) {
            double mass = entry.figure().value();
            String stage = entry.label("stage");
            String place = stage.equals(GRAZED) || stage.equals(SPREAD) ? stage : HOUSED;
            String flow = entry.label("flow");
            if (flow.equals("excreted")) {
                String group = entry.label("group");
                sums.merge(
                        List.of(excreted.getOrDefault(group, 0.0) < least ? "other animals" : group, place),
                        mass,
                        Double::sum);
            } else if (!flow.startsWith("supplied")) {
                sums.merge(List.of(place, destination(flow)), mass, Double::sum);
                if (place.equals(SPREAD)) {
                    sums.merge(List.of(HOUSED, SPREAD), mass, Double::sum);
                }
            }
        }
        return sums.entrySet().stream()
                .filter(sum -> sum.getValue() > 0)
                .map(sum -> new Chart.Link(
                        sum.getKey().get(0),
                        sum.getKey().get(1),
                        sum.getValue(),
                        sum.getKey().get(1).equals(AMMONIA)))
                .sorted(Comparator.comparingDouble(link -> -link.value()))
                .toList();
    }

    private static String destination(String flow) {
        return switch (flow) {
            case "N2O", "NO", "N2" -> "N2, N2O and NO";
            case "export", "incineration", "treatment" -> "export and processing";
            case "free range" -> "soil";
            default -> flow;
        };
    }
}
