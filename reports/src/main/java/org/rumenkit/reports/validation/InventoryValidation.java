package org.rumenkit.reports.validation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.rumenkit.inventory.Emission;
import org.rumenkit.inventory.Entry;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.Inventory;
import org.rumenkit.inventory.Plugins;
import org.rumenkit.inventory.Result;
import org.rumenkit.model.RumenModel;
import org.rumenkit.reports.validation.PublishedLine.Kind;
import org.rumenkit.tables.messages.Words;

/**
 * The inventory on its bundled data against the published one.
 *
 * @param failures a sentence for each plugin that did not run
 */
record InventoryValidation(String parameters, List<LineResult> lines, DitchValidation ditches, List<String> failures) {

    static InventoryValidation of(RumenModel model) {
        return of(
                Inventory.of(Plugins.load()).withService(model),
                model.parameters().name());
    }

    static InventoryValidation of(Inventory inventory, String parameters) {
        List<PublishedLine> published = PublishedLine.load();
        List<LineResult> lines = new ArrayList<>();
        Set<String> failures = new LinkedHashSet<>();
        Consumer<Result> noteFailures = result -> result.failures().forEach(failure -> failures.add(failure.message()));
        for (int year : PublishedLine.YEARS) {
            Result result = inventory.run(year);
            noteFailures.accept(result);
            List<PublishedLine> ofYear =
                    published.stream().filter(line -> line.year() == year).toList();
            List<PublishedLine> gaps = ofYear.stream()
                    .filter(line ->
                            line.kind() == Kind.DETAIL && !missing(line, result).isEmpty())
                    .toList();
            ofYear.forEach(line -> lines.add(compare(line, result, gaps)));
        }
        DitchValidation ditches = DitchValidation.of(inventory, noteFailures);
        return new InventoryValidation(parameters, lines, ditches, List.copyOf(failures));
    }

    /** Returns the lines to air, and then those to ditches. */
    List<LineResult> allLines() {
        return Stream.concat(lines.stream(), ditches.lines().stream()).toList();
    }

    /** Returns a check for each total and year, and for each table of ditch loads. */
    List<Check> checks() {
        Stream<Check> totals = lines.stream()
                .filter(result -> !Double.isNaN(result.line().tolerance()))
                .map(InventoryValidation::check);
        return Stream.concat(totals, ditches.checks().stream()).toList();
    }

    private static Check check(LineResult result) {
        PublishedLine line = result.line();
        String name = line.substance() + " " + line.name() + ", " + line.year();
        return new Check(
                name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "_"),
                name + ", within " + Words.number(line.tolerance()) + "% of table " + line.table(),
                result.difference(),
                "%",
                Math.abs(result.difference()) <= line.tolerance(),
                !line.cause().isEmpty());
    }

    /** A detail that lacks any of its activity data is left out of a sum on both sides. */
    private static LineResult compare(PublishedLine line, Result result, List<PublishedLine> gaps) {
        if (line.kind() == Kind.EXCRETION) {
            return new LineResult(line, line.kilograms(), excretion(result), List.of());
        } else if (gaps.contains(line)) {
            return new LineResult(line, Double.NaN, Double.NaN, List.of());
        }
        List<PublishedLine> leftOut = gaps.stream()
                .filter(gap -> missing(gap, result).stream().anyMatch(line.coverage()::holds))
                .toList();
        double ours = result.emissions().stream()
                .filter(line.coverage()::holds)
                .filter(emission ->
                        leftOut.stream().noneMatch(gap -> gap.coverage().holds(emission)))
                .flatMapToDouble(emission -> emission.kilograms().stream())
                .reduce(Double::sum)
                .orElse(Double.NaN);
        boolean mayLackAPlugin =
                line.kind() != Kind.DETAIL && !result.failures().isEmpty();
        return new LineResult(
                line,
                line.kilograms()
                        - leftOut.stream().mapToDouble(PublishedLine::kilograms).sum(),
                mayLackAPlugin ? Double.NaN : ours,
                leftOut.stream().map(PublishedLine::name).toList());
    }

    private static List<Emission> missing(PublishedLine line, Result result) {
        return result.emissions().stream()
                .filter(emission ->
                        emission.figure().isMissing() && line.coverage().holds(emission))
                .toList();
    }

    private static double excretion(Result result) {
        return result.product("dairy-cows").stream()
                .filter(entry -> entry.labels().equals(Map.of("region", "NL", "quantity", "N excretion")))
                .map(Entry::figure)
                .filter(figure -> !figure.isMissing())
                .mapToDouble(Figure::value)
                .findFirst()
                .orElse(Double.NaN);
    }
}
