package org.rumenkit.reports.validation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rumenkit.reports.document.Document;
import org.rumenkit.reports.document.Grid;
import org.rumenkit.reports.validation.PublishedLine.Kind;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.TableWriter;
import org.rumenkit.tables.messages.Words;

/** Every published line of the inventory beside ours, for people and for programs. */
record InventorySections(InventoryValidation validation) {
    private static final String KEY = "The published figures are those of Van Bruggen et al. (2014), WOt-technical"
            + " report 3. Under each year stands the published figure, then ours and the difference. A * marks a line"
            + " that is off by more than both 5% and its rounding, or a total that is beyond its limit; its cause is"
            + " under the table. NE is not estimated, for want of activity data.";
    private static final String CHOICES =
            "These choices are not in the report's text. They were read from its published"
                    + " totals, so those totals are no test of them. Under each year stands how far the other reading would move"
                    + " ours, as recorded for the bundled data, and that in % of the published total.";
    private static final String IN_VIEW =
            "Enteric CH4 is no blind test either: the default parameter set is fitted to the"
                    + " dairy factors of 1990 to 2003, and the later ones were in view. Nor is the NH3 of 2012: its exports and"
                    + " poultry phosphate were corrected from other tables of the report after it was seen to miss.";

    void sections(Document document) {
        choices(document);
        document.heading("The inventory");
        document.paragraph(KEY);
        validation.failures().forEach(document::paragraph);
        Map<String, List<LineResult>> tables = validation.lines().stream()
                .collect(
                        Collectors.groupingBy(result -> title(result.line()), LinkedHashMap::new, Collectors.toList()));
        tables.forEach((title, results) -> {
            document.heading(title);
            document.grid(Grid.of(rows(results)));
            remarks(results).forEach(document::paragraph);
        });
        new DitchSections(validation.ditches()).sections(document);
    }

    private void choices(Document document) {
        List<UntestedChoice> choices = UntestedChoice.load();
        List<String> header = new ArrayList<>(List.of("choice", "total"));
        PublishedLine.YEARS.forEach(year -> header.addAll(List.of(year.toString(), "%")));
        Map<List<String>, List<String>> rows = new LinkedHashMap<>();
        for (UntestedChoice choice : choices) {
            for (LineResult result : validation.lines()) {
                PublishedLine line = result.line();
                if (choice.moves(line)) {
                    String total = line.substance() + " " + line.name() + ", " + unit(line);
                    rows.computeIfAbsent(List.of(choice.name(), total), key -> new ArrayList<>(key))
                            .addAll(List.of(
                                    Words.fixed(choice.change(), 2),
                                    Words.fixed(100 * choice.change() * line.unit() / result.compared(), 1)));
                }
            }
        }
        document.heading("What the inventory's totals do not test");
        document.paragraph(CHOICES);
        document.grid(
                Grid.of(Stream.concat(Stream.of(header), rows.values().stream()).toList()));
        choices.stream()
                .map(choice -> "Instead of '" + choice.name() + "': " + choice.otherwise() + ".")
                .distinct()
                .forEach(document::paragraph);
        document.paragraph(IN_VIEW);
    }

    /** Writes a row for each line and year, in kg. */
    void table(Output output) {
        List<Column> columns = new ArrayList<>(List.of(Column.number("year")));
        Stream.of("table", "substance", "line", "kind").map(Column::text).forEach(columns::add);
        Stream.of("published_kg", "rounding_kg", "compared_kg", "predicted_kg", "error_pct", "tolerance_pct")
                .map(Column::number)
                .forEach(columns::add);
        Stream.of("status", "cause", "parameters", "untested").map(Column::text).forEach(columns::add);
        TableWriter table = output.table(columns);
        List<UntestedChoice> choices = UntestedChoice.load();
        for (LineResult result : validation.allLines()) {
            PublishedLine line = result.line();
            table.number(line.year())
                    .text(line.table())
                    .text(line.substance())
                    .text(line.name())
                    .text(Words.word(line.kind()))
                    .number(line.kilograms())
                    .number(line.rounding())
                    .number(result.compared())
                    .number(result.ours())
                    .number(result.difference())
                    .number(line.tolerance())
                    .text(result.status())
                    .text(result.cause())
                    .text(validation.parameters())
                    .text(choices.stream()
                            .filter(choice -> choice.moves(line))
                            .map(UntestedChoice::name)
                            .collect(Collectors.joining("; ")))
                    .endRow();
        }
    }

    private static String unit(PublishedLine line) {
        return line.unit() == 1e6 ? "million kg" : line.unit() == 1 ? "kg" : Words.number(line.unit()) + " kg";
    }

    private static String title(PublishedLine line) {
        return line.kind() == Kind.EXCRETION
                ? "Table " + line.table() + ": N excretion of a dairy cow, kg a year; ours is from her ration and milk"
                : "Table " + line.table() + ": " + line.substance() + ", " + unit(line);
    }

    private static List<List<String>> rows(List<LineResult> results) {
        List<String> header = new ArrayList<>(List.of("line"));
        PublishedLine.YEARS.forEach(year -> header.addAll(List.of(year.toString(), "ours", "%")));
        Map<String, List<String>> rows = new LinkedHashMap<>();
        for (LineResult result : results) {
            PublishedLine line = result.line();
            add(
                    rows,
                    line.name(),
                    line.kilograms() / line.unit(),
                    result.leftOut().isEmpty() ? ours(result) : List.of("", ""));
            if (!result.leftOut().isEmpty()) {
                add(rows, line.name() + ", less the NE lines", result.compared() / line.unit(), ours(result));
            }
        }
        return Stream.concat(Stream.of(header), rows.values().stream()).toList();
    }

    private static void add(Map<String, List<String>> rows, String name, double published, List<String> ours) {
        List<String> row = rows.computeIfAbsent(name, first -> new ArrayList<>(List.of(name)));
        row.add(Words.fixed(published, 1));
        row.addAll(ours);
    }

    private static List<String> ours(LineResult result) {
        return result.isEstimated()
                ? List.of(
                        Words.fixed(result.ours() / result.line().unit(), 2),
                        (result.isMissed() ? "* " : "") + Words.fixed(result.difference(), 1))
                : List.of("NE", Words.ABSENT);
    }

    /** Gives each cause once, after the lines that share it. */
    static List<String> remarks(List<LineResult> results) {
        Map<String, Map<String, List<String>>> causes = new LinkedHashMap<>();
        for (LineResult result : results) {
            if (result.isMissed()) {
                causes.computeIfAbsent(result.cause(), cause -> new LinkedHashMap<>())
                        .computeIfAbsent(result.line().name(), name -> new ArrayList<>())
                        .add(Integer.toString(result.line().year()));
            }
        }
        List<String> remarks = new ArrayList<>();
        causes.forEach((cause, lines) -> remarks.add(lines.entrySet().stream()
                .map(line -> line.getKey() + " (" + String.join(", ", line.getValue()) + ")")
                .collect(Collectors.joining("; ", "* ", ". " + cause))));
        return remarks;
    }
}
