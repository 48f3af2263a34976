package org.rumenkit.reports.validation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.rumenkit.inventory.Inventory;
import org.rumenkit.inventory.Result;
import org.rumenkit.reports.internal.parts.PublishedTables;
import org.rumenkit.reports.validation.PublishedLine.Kind;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;

/** The ditch loads on their bundled data against tables 6 to 10 of EmissieRegistratie (2016). */
record DitchValidation(List<LineResult> lines) {
    static final List<Integer> YEARS = List.of(1985, 1990, 1995, 2000, 2005, 2010, 2013, 2014);

    /** % by which a figure may be off, if that is more than its rounding. */
    static final int MARGIN = 2;

    private static final Column GROUP = Column.text("group");
    private static final Column DETAIL = Column.text("detail");
    private static final Column CAUSE_YEAR = Column.number("cause_year");
    private static final Column CAUSE = Column.text("cause");

    static DitchValidation of(Inventory inventory, Consumer<Result> runs) {
        // As text, because the printed digits give the rounding.
        List<Column> figures =
                YEARS.stream().map(year -> Column.text("published_" + year)).toList();
        List<Column> columns = new ArrayList<>(List.of(
                PublishedLine.TABLE,
                PublishedLine.SUBSTANCE,
                PublishedLine.LINE,
                PublishedLine.KIND,
                PublishedLine.UNIT,
                GROUP,
                DETAIL,
                CAUSE_YEAR,
                CAUSE));
        columns.addAll(figures);
        List<Row> rows = PublishedTables.rows("ditch-loads.csv", columns).toList();
        List<Result> results = YEARS.stream()
                .map(inventory.withModules(List.of("ditch-loads"))::run)
                .toList();
        results.forEach(runs);
        List<LineResult> lines = new ArrayList<>();
        for (Row row : rows) {
            for (int i = 0; i < YEARS.size(); i++) {
                if (row.has(figures.get(i))) {
                    BigDecimal printed = new BigDecimal(row.text(figures.get(i)));
                    lines.add(compare(line(row, YEARS.get(i), printed), results.get(i)));
                }
            }
        }
        return new DitchValidation(lines);
    }

    Map<String, List<LineResult>> tables() {
        return lines.stream()
                .collect(Collectors.groupingBy(
                        result -> result.line().table(), LinkedHashMap::new, Collectors.toList()));
    }

    /** Returns a check for each table, which counts its misses and fails on any that has no recorded cause. */
    List<Check> checks() {
        List<Check> checks = new ArrayList<>();
        tables().forEach((table, results) -> {
            List<LineResult> missed =
                    results.stream().filter(LineResult::isMissed).toList();
            checks.add(new Check(
                    table.replace(' ', '_'),
                    "Table " + table + ", within " + MARGIN + "% or rounding, or explained",
                    missed.size(),
                    "missed",
                    missed.stream().noneMatch(result -> result.line().cause().isEmpty())));
        });
        return checks;
    }

    private static PublishedLine line(Row row, int year, BigDecimal printed) {
        double unit = row.number(PublishedLine.UNIT);
        return new PublishedLine(
                year,
                "ditch " + row.text(PublishedLine.TABLE),
                row.text(PublishedLine.LINE),
                Kind.valueOf(row.text(PublishedLine.KIND).toUpperCase(Locale.ROOT)),
                new Coverage(
                        row.text(PublishedLine.SUBSTANCE),
                        List.of(),
                        List.of("ditch"),
                        PublishedLine.list(row, GROUP),
                        List.of(),
                        PublishedLine.list(row, DETAIL),
                        List.of()),
                unit,
                printed.doubleValue() * unit,
                printed.ulp().doubleValue() / 2 * unit,
                Double.NaN,
                row.number(CAUSE_YEAR) == year ? row.text(CAUSE) : "");
    }

    private static LineResult compare(PublishedLine line, Result result) {
        double ours = result.emissions().stream()
                .filter(line.coverage()::holds)
                .flatMapToDouble(emission -> emission.kilograms().stream())
                .reduce(Double::sum)
                .orElse(Double.NaN);
        return new LineResult(line, line.kilograms(), ours, List.of(), MARGIN);
    }
}
