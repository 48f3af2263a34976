package org.rumenkit.reports.manure;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.rumenkit.manure.Housing;
import org.rumenkit.manure.Printed;
import org.rumenkit.manure.Standard;
import org.rumenkit.manure.Standards;
import org.rumenkit.reports.Remarks;
import org.rumenkit.reports.Report;
import org.rumenkit.reports.document.Document;
import org.rumenkit.reports.document.Grid;
import org.rumenkit.reports.document.Listing;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;

/** The standards of Groenestein et al. (2005), or the check that each printed kg follows from its excretion and percentage. */
public final class StandardsReport extends Report {
    private final List<Standard> standards;
    private final boolean check;

    private StandardsReport(List<Standard> standards, boolean check) {
        super("Standards for the nitrogen in manure", "");
        this.standards = standards;
        this.check = check;
    }

    /**
     * Lists those with a number, a housing code or words of a name; all for an empty text.
     *
     * @throws BadInputException if none fits
     */
    public static StandardsReport of(String search) {
        List<Standard> found = Standards.search(search);
        if (found.isEmpty()) {
            throw new BadInputException("No category or system fits " + Words.quote(search)
                    + ". Try fewer words; 'rumenkit manure-n --list' shows them all.");
        }
        return new StandardsReport(found, false);
    }

    /** Checks every printed kg. */
    public static StandardsReport check() {
        return new StandardsReport(
                Standards.all().stream()
                        .filter(row -> row.printed().isPresent())
                        .toList(),
                true);
    }

    /** Adds the columns that name a standard. */
    static <T> Listing<T> named(Listing<T> table, Function<T, Standard> standard) {
        Function<T, Housing> housing = standard.andThen(Standard::housing);
        return table.text("number", row -> standard.apply(row).category().number())
                .text("category", row -> standard.apply(row).category().name())
                .text("system", housing.andThen(Housing::system))
                .text("code", housing.andThen(Housing::code))
                .text("manure", housing.andThen(Housing::manure))
                .number("cycle_weeks", 0, row -> weeks(housing.apply(row)))
                .text("outdoor_run", housing.andThen(Housing::outdoorRun));
    }

    private static double weeks(Housing housing) {
        return housing.cycleWeeks().isEmpty() ? Double.NaN : Double.parseDouble(housing.cycleWeeks());
    }

    @Override
    protected void tabulate(Output output, Remarks remarks) {
        Listing<Standard> table = named(new Listing<>(standards), row -> row)
                .number("excretion_kg_yr", figure(Printed::excretion))
                .number("loss_kg_yr", figure(Printed::loss))
                .number("loss_pct", figure(Printed::lossPercent));
        if (check) {
            table.number("computed_kg_yr", figure(Printed::computedLoss))
                    .number("rounding_kg_yr", figure(Printed::rounding))
                    .text("rounds_to_printed", row -> printed(row).roundsToPrinted() ? "yes" : "no")
                    .text("follows", row -> printed(row).follows() ? "yes" : "no")
                    .text("source", Standard::source);
        } else {
            table.text("category_dutch", row -> row.category().dutch())
                    .text("system_dutch", row -> row.housing().dutch())
                    .text("system_if_liquid_removed", Standard::conventional)
                    .text("source", Standard::source)
                    .text("note", Standard::note);
        }
        table.write(output::table);
    }

    @Override
    protected void describe(Document document, Remarks remarks) {
        if (!check) {
            document.grid(grid(
                    standards,
                    new Grid("", "excretion", "loss", "loss %"),
                    printed -> Stream.of(printed.excretion(), printed.loss(), printed.lossPercent())));
            document.list(List.of(
                    "Excretion and loss are in kg N per animal place per year, for 2006 (Groenestein et al., 2005).",
                    "* Only if the scrubber's liquid is added to the manure; otherwise the conventional system"
                            + " applies.",
                    "--format csv adds the Dutch names of the systems, and each row's table and notes."));
            return;
        }
        document.paragraph("In " + where(Printed::follows).size() + " of " + standards.size()
                + " rows the printed kg follows from the excretion and the percentage within rounding.");
        gaps("Rows where it does not: ", where(printed -> !printed.follows()), document);
        gaps(
                "Rows where it does only because the percentage is rounded too: ",
                where(printed -> printed.follows() && !printed.roundsToPrinted()),
                document);
        document.paragraph("Figures are in kg N per animal place per year. * marks a chemical scrubber.");
    }

    @Override
    protected void remark(Remarks remarks) {
        if (check && where(Printed::follows).size() < standards.size()) {
            remarks.fail("Some printed figures do not follow from the excretion and the percentage.");
        }
    }

    private List<Standard> where(Predicate<Printed> test) {
        return standards.stream().filter(row -> test.test(printed(row))).toList();
    }

    private static void gaps(String title, List<Standard> rows, Document document) {
        document.paragraph(title + (rows.isEmpty() ? "none" : rows.size()) + ".");
        if (!rows.isEmpty()) {
            document.grid(grid(
                    rows,
                    new Grid("", "printed", "computed", "rounding"),
                    printed -> Stream.of(
                            printed.loss(),
                            printed.computedLoss().stripTrailingZeros(),
                            printed.rounding().stripTrailingZeros())));
        }
    }

    /** Sets the rows under a line for each category. */
    private static Grid grid(List<Standard> rows, Grid grid, Function<Printed, Stream<BigDecimal>> figures) {
        String before = "";
        for (Standard row : rows) {
            String category = row.category() + " (" + row.category().dutch() + ")";
            if (!category.equals(before)) {
                grid.row(category, "", "", "");
                before = category;
            }
            String housing = "  " + (row.housing().toString().isEmpty() ? "any system" : row.housing())
                    + (row.hasScrubber() ? " *" : "");
            row.printed()
                    .ifPresentOrElse(
                            printed -> grid.row(Stream.concat(
                                            Stream.of(housing),
                                            figures.apply(printed).map(BigDecimal::toPlainString))
                                    .toList()),
                            () -> grid.note("no standard: give your own excretion_kg_yr and loss_pct"));
        }
        return grid;
    }

    private static Printed printed(Standard row) {
        return row.printed().orElseThrow();
    }

    private static ToDoubleFunction<Standard> figure(Function<Printed, BigDecimal> figure) {
        return row -> row.printed().map(figure).map(BigDecimal::doubleValue).orElse(Double.NaN);
    }
}
