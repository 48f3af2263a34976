package org.rumenkit.reports.internal.render;

import java.util.List;
import java.util.function.Consumer;
import org.rumenkit.tables.messages.Words;

/** The canvas of one chart: a title, a frame from {@link #TOP} to {@link #BOTTOM}, and a legend under it. */
final class SvgPanel {
    static final int WIDTH = 400;
    static final int TOP = 48;
    static final int BOTTOM = TOP + 310;
    static final int RIGHT = 378;
    static final String GRID_LINE = "stroke='#e4e4e4'";

    /** From Okabe and Ito's palette for colour-blind readers. */
    private static final List<String> COLOURS =
            List.of("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#000000", "#E69F00", "#56B4E9");

    private static final int TITLE_LETTERS = 42;
    private static final int LEGEND = BOTTOM + 62;
    private static final int LINE = 18;

    private final StringBuilder svg = new StringBuilder();
    private int entries;

    SvgPanel(String title) {
        List<String> lines =
                TextLines.split(Words.shorten(title, 2 * TITLE_LETTERS - 10), TITLE_LETTERS, TITLE_LETTERS);
        for (int i = 0; i < lines.size(); i++) {
            double y = TOP - 12 - 16 * (lines.size() - 1 - i);
            text(210, y, "text-anchor='middle' font-size='14' font-weight='bold'", lines.get(i));
        }
    }

    static String colour(int index) {
        return COLOURS.get(index % COLOURS.size());
    }

    static String at(double x, double y) {
        return Words.fixed(x, 1) + " " + Words.fixed(y, 1);
    }

    /** Draws the horizontal axis with its grid, and the edge on its left. */
    void frame(SvgAxis across, String label) {
        for (double tick : across.ticks()) {
            path("M" + at(across.place(tick), TOP) + "V" + BOTTOM, GRID_LINE);
            text(across.place(tick), BOTTOM + 17, "text-anchor='middle'", Words.number(tick));
        }
        path("M" + at(across.from(), TOP) + "V" + BOTTOM + "H" + RIGHT, "fill='none' stroke='#222'");
        text((across.from() + RIGHT) / 2, BOTTOM + 37, "text-anchor='middle'", label);
    }

    /** Adds a name to the legend, and has its key drawn at the place that is handed over. */
    void legend(String name, Consumer<String> key) {
        if (!name.isEmpty()) {
            int x = 48 + entries % 2 * 175;
            int y = LEGEND + entries / 2 * LINE;
            key.accept(at(x + 3, y - 4));
            text(x + 18, y, "", Words.shorten(name, 26));
            entries++;
        }
    }

    void path(String route, String style) {
        svg.append("<path d='" + route + "' " + style + "/>\n");
    }

    /** As {@link #path}, with a name that a browser shows under the pointer. */
    void namedPath(String route, String style, String name) {
        svg.append("<path d='" + route + "' " + style + ">");
        svg.append(name.isEmpty() ? "" : Markup.element("title", "", name)).append("</path>\n");
    }

    void text(double x, double y, String style, String words) {
        String place = "x='" + Words.fixed(x, 1) + "' y='" + Words.fixed(y, 1) + "' ";
        svg.append(Markup.element("text", place + style, words)).append('\n');
    }

    int height() {
        return LEGEND + LINE * ((entries + 1) / 2) - 8;
    }

    @Override
    public String toString() {
        return svg.toString();
    }
}
