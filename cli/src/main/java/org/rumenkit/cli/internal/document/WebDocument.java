package org.rumenkit.cli.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rumenkit.cli.internal.plot.Chart;
import org.rumenkit.cli.internal.plot.Plot;
import org.rumenkit.cli.internal.plot.Svg;
import org.rumenkit.cli.internal.text.Text;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Transcript;
import org.rumenkit.tables.messages.BadInputException;

/** A report as one web page that needs no other file. Its charts stand together under the title. */
public final class WebDocument implements Document, Transcript {
    /** A browser takes many seconds to lay out more. */
    private static final int MOST_ROWS = 20_000;

    private static final int MOST_CHARTS = 24;
    private static final int LONGEST_UNBROKEN = 40;
    private static final Pattern FIGURE = Pattern.compile("[-+<]*\\d[-+/:%*.\\de ]*|-|NE|FAILED|failed|n/c|");
    private static final String POLICY =
            "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

    private final String title;
    private final StringBuilder lead = new StringBuilder();
    private final StringBuilder body = new StringBuilder();
    private final List<Chart> charts = new ArrayList<>();
    private final List<List<String>> openTable = new ArrayList<>();
    private int rowCount;

    public WebDocument(String title) {
        this.title = title;
    }

    /** Adds a paragraph between the title and the charts, of a class of {@code report.css}. */
    public void lead(String style, String text) {
        lead.append("<p class=\"" + style + "\">" + Svg.escape(text) + "</p>\n");
    }

    public void chart(Chart chart) {
        charts.add(chart);
    }

    @Override
    public void plots(Supplier<List<Plot>> plots) {
        plots.get().forEach(plot -> chart(plot.chart(List.of())));
    }

    @Override
    public void heading(String heading) {
        closeTable();
        body.append(element("h2", heading));
    }

    @Override
    public void paragraph(String text) {
        closeTable();
        body.append(element("p", text));
    }

    /** A row with one cell heads the rows under it. The second line of a column's heading is its unit. */
    @Override
    public void table(List<List<String>> rows) {
        closeTable();
        rows.forEach(this::row);
        closeTable();
    }

    /** Takes text that was laid out for a terminal, where a heading is a line at the margin that is no sentence. */
    @Override
    public void text(String text) {
        for (String paragraph : Text.unwrap(text)) {
            if (paragraph.startsWith(" ") || paragraph.endsWith(".")) {
                paragraph(paragraph.strip());
            } else {
                heading(paragraph);
            }
        }
    }

    @Override
    public void columns(List<Column> columns) {
        closeTable();
        row(columns.stream().map(column -> column.name() + "\n" + column.unit()).toList());
    }

    @Override
    public void row(List<String> cells) {
        if (++rowCount > MOST_ROWS) {
            throw new BadInputException(
                    "A report holds at most " + MOST_ROWS + " rows. End --output in .csv or .xlsx, or ask for less.");
        }
        openTable.add(cells);
    }

    private void closeTable() {
        if (openTable.isEmpty()) {
            return;
        }
        List<String> header = openTable.get(0);
        List<List<String>> rows = openTable.subList(1, openTable.size());
        List<String> classes =
                IntStream.range(0, header.size()).mapToObj(i -> style(rows, i)).toList();
        body.append("<div class=\"table\"><table>\n<thead><tr>");
        for (int i = 0; i < header.size(); i++) {
            String[] lines = header.get(i).strip().split("\n", 2);
            String unit = lines.length == 1 ? "" : element("small", lines[1]);
            body.append("<th" + classes.get(i) + ">" + Svg.escape(lines[0]) + unit + "</th>");
        }
        body.append("</tr></thead>\n");
        for (List<String> row : rows) {
            body.append(row.size() < header.size() ? "<tr class=\"section\">" : "<tr>");
            for (int i = 0; i < row.size(); i++) {
                body.append("<td" + classes.get(i) + ">" + Svg.escape(row.get(i)) + "</td>");
            }
            body.append("</tr>\n");
        }
        body.append("</table></div>\n");
        openTable.clear();
    }

    /** Figures stand on the right, names on the left, and long texts wrap. */
    private static String style(List<List<String>> rows, int column) {
        List<String> cells = rows.stream()
                .filter(row -> column < row.size())
                .map(row -> row.get(column))
                .toList();
        if (cells.stream().anyMatch(cell -> cell.length() > LONGEST_UNBROKEN)) {
            return " class=\"text long\"";
        }
        boolean figures = column > 0
                && cells.stream().allMatch(cell -> FIGURE.matcher(cell.strip()).matches());
        return figures ? "" : " class=\"text\"";
    }

    private static String element(String tag, String text) {
        return "<" + tag + ">" + Svg.escape(text) + "</" + tag + ">\n";
    }

    private String figures() {
        if (charts.isEmpty()) {
            return "";
        }
        String data = charts.stream().limit(MOST_CHARTS).map(Web::chart).collect(Collectors.joining(",\n", "[", "]"));
        return "<div id=\"charts\"><noscript>The charts need JavaScript.</noscript></div>\n"
                + (charts.size() > MOST_CHARTS
                        ? element("p", "Only the first " + MOST_CHARTS + " of " + charts.size() + " charts are drawn.")
                        : "")
                + "<script type=\"application/json\" id=\"chart-data\">" + data + "</script>\n";
    }

    private static String inline(String tag, String... files) {
        return Stream.of(files)
                .map(file -> "<" + tag + ">\n" + Web.file(file).orElseThrow() + "</" + tag + ">\n")
                .collect(Collectors.joining());
    }

    @Override
    public String toString() {
        closeTable();
        return """
                <!doctype html>
                <html lang="en">
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="%s">
                <link rel="icon" href="data:,">
                """.replace("%s", POLICY)
                + element("title", title)
                + inline("style", "base.css", "report.css")
                + element("h1", title)
                + lead
                + figures()
                + body
                + (charts.isEmpty() ? "" : inline("script", Web.CHART_LIBRARY, "charts.js", "report.js"))
                + "</html>\n";
    }
}
