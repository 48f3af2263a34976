package org.rumenkit.reports.inventory;

import java.util.List;
import java.util.stream.Collectors;
import org.rumenkit.inventory.totals.CategoryRows;
import org.rumenkit.inventory.totals.CategoryRows.InTable;
import org.rumenkit.inventory.totals.CategoryRows.Status;
import org.rumenkit.reports.Remarks;
import org.rumenkit.reports.Report;
import org.rumenkit.reports.document.Document;
import org.rumenkit.reports.document.Listing;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.messages.Words;

/** The tables in which an animal category has rows, and those in which it still needs some. */
public final class CategoryReport extends Report {
    private final CategoryRows rows;

    private CategoryReport(CategoryRows rows) {
        super("The rows of " + rows.category() + " in " + rows.year(), "");
        this.rows = rows;
    }

    /** Lists each table, and the columns to fill. */
    public static CategoryReport of(CategoryRows rows) {
        return new CategoryReport(rows);
    }

    @Override
    protected void describe(Document document, Remarks remarks) {
        document.grid(listing().grid());
        document.paragraph(
                "Its peers are the " + rows.peers() + " other categories "
                        + (rows.group().isEmpty() ? "" : "of " + rows.group() + " ")
                        + "that have animals. Rows are needed if all of them have some, and usual if most have. Amounts other than the number of animals are optional.");
        List<String> lacking = rows.tables().stream()
                .filter(table -> table.status() == Status.NEEDED || table.status() == Status.USUAL)
                .map(table -> table.table().file() + ": " + columns(table))
                .toList();
        if (lacking.isEmpty()) {
            document.paragraph("It has rows in every table in which most of its peers have.");
        } else {
            document.heading("Rows to add");
            document.list(lacking);
            document.paragraph("'rumenkit init DIR --category NAME --like OTHER' copies the rows of another category.");
        }
    }

    @Override
    protected void tabulate(Output output, Remarks remarks) {
        listing().write(output::table);
    }

    private Listing<InTable> listing() {
        return new Listing<>(rows.tables())
                .text("category", table -> rows.category())
                .number("year", 0, table -> rows.year())
                .text("table", "table", table -> table.table().file())
                .text("status", "status", table -> Words.word(table.status()))
                .number("rows", "rows", 0, InTable::rows)
                .number("peers_with_rows", "peers with rows", 0, InTable::peers)
                .number("peers", 0, table -> rows.peers())
                .text("columns", CategoryReport::columns);
    }

    private static String columns(InTable table) {
        return table.table().columns().stream()
                .filter(column -> !List.of("year", "source", "note").contains(column.name()))
                .map(Column::heading)
                .collect(Collectors.joining(", "));
    }
}
