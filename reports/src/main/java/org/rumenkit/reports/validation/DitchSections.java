package org.rumenkit.reports.validation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.rumenkit.reports.document.Document;
import org.rumenkit.reports.document.Grid;
import org.rumenkit.tables.messages.Words;

/** Every published ditch load above ours, for people. */
record DitchSections(DitchValidation validation) {
    private static final String KEY = "The published figures are those of tables 6 to 10 of EmissieRegistratie (2016),"
            + " factsheet Meemesten sloten. Ours stand under them. A * marks one that is off by more than both "
            + DitchValidation.MARGIN + "% and its rounding; its cause is under the table. Neither side has nickel in"
            + " nitrogen fertiliser.";

    void sections(Document document) {
        document.heading("Ditch loads");
        document.paragraph(KEY);
        validation.tables().forEach((table, results) -> {
            document.heading("Table " + table + ", in " + (results.get(0).line().unit() == 1 ? "kg" : "tonnes"));
            document.grid(Grid.of(rows(results)));
            InventorySections.remarks(results).forEach(document::paragraph);
        });
    }

    private static List<List<String>> rows(List<LineResult> results) {
        List<String> header = new ArrayList<>(List.of("line"));
        DitchValidation.YEARS.forEach(year -> header.add(year.toString()));
        List<List<String>> rows = new ArrayList<>(List.of(header));
        Map<String, List<LineResult>> lines = results.stream()
                .collect(Collectors.groupingBy(
                        result ->
                                result.line().substance() + ", " + result.line().name(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        lines.forEach((name, years) -> {
            rows.add(row(name, years, result -> shown(result.compared(), result.line())));
            rows.add(row(
                    "- ours", years, result -> (result.isMissed() ? "* " : "") + shown(result.ours(), result.line())));
        });
        return rows;
    }

    private static List<String> row(String name, List<LineResult> years, Function<LineResult, String> cell) {
        List<String> row = new ArrayList<>(List.of(name));
        for (int year : DitchValidation.YEARS) {
            row.add(years.stream()
                    .filter(result -> result.line().year() == year)
                    .map(cell)
                    .findFirst()
                    .orElse(""));
        }
        return row;
    }

    /** Keeps the digits that the line is printed with. */
    private static String shown(double kilograms, PublishedLine line) {
        return Words.fixed(kilograms / line.unit(), (int) Math.round(Math.log10(line.unit() / (2 * line.rounding()))));
    }
}
