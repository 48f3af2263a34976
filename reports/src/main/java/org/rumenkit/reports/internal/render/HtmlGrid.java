package org.rumenkit.reports.internal.render;

import java.util.List;
import java.util.stream.IntStream;
import org.rumenkit.reports.document.Grid;

/** Lays out a grid as an HTML table. Its sections share one table, so that their columns line up. */
final class HtmlGrid {
    private static final int LONGEST_UNBROKEN = 40;

    private HtmlGrid() {}

    static String of(Grid grid) {
        List<String> classes = IntStream.range(0, grid.headings().size())
                .mapToObj(i -> style(grid, i))
                .toList();
        StringBuilder html = new StringBuilder("<div class=\"table\"><table>\n<thead><tr>");
        for (int i = 0; i < classes.size(); i++) {
            String[] lines = grid.headings().get(i).strip().split("\n", 2);
            html.append(("<th " + classes.get(i)).strip() + ">" + Markup.escape(lines[0]));
            html.append(lines.length == 1 ? "" : Markup.element("small", "", lines[1]))
                    .append("</th>");
        }
        html.append("</tr></thead>\n");

        for (Grid.Row row : grid.rows()) {
            if (row.kind() == Grid.Kind.NOTE) {
                String span = "class=\"text long note\" colspan=\"" + classes.size() + "\"";
                html.append("<tr>" + Markup.element("td", span, row.cells().get(0)) + "</tr>\n");
            } else if (row.kind() != Grid.Kind.GAP) {
                html.append(row.kind() == Grid.Kind.SECTION ? "<tr class=\"section\">" : "<tr>");
                for (int i = 0; i < row.cells().size(); i++) {
                    html.append(Markup.element("td", classes.get(i), row.cells().get(i)));
                }
                html.append("</tr>\n");
            }
        }
        return html + "</table></div>\n";
    }

    private static String style(Grid grid, int column) {
        if (grid.cells(column).anyMatch(cell -> cell.length() > LONGEST_UNBROKEN)) {
            return "class=\"text long\"";
        }
        return grid.hasFigures(column) ? "" : "class=\"text\"";
    }
}
