package org.rumenkit.cli.internal.plot;

import java.util.List;
import java.util.stream.DoubleStream;
import org.rumenkit.cli.internal.plot.Plot.Point;
import org.rumenkit.cli.internal.plot.Plot.Series;
import org.rumenkit.tables.messages.Words;

/** Draws plots side by side on white, as SVG that stands alone or inside a web page. */
public final class Svg {
    /** From Okabe and Ito's palette for colour-blind readers. Shapes and dashes differ too, for print in grey. */
    private static final List<String> COLOURS =
            List.of("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#000000", "#E69F00", "#56B4E9");

    private static final List<String> MARKERS = List.of(
            "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0z",
            "m0-5l4.7 8.4h-9.4z",
            "m-3.6-3.6h7.2v7.2h-7.2z",
            "m0-5l5 5l-5 5l-5-5z");
    private static final List<String> DASHES = List.of("none", "7 3", "2 3", "9 3 2 3");
    private static final int MOST_COLUMNS = 3;
    private static final int WIDTH = 400;
    private static final int LEFT = 68;
    private static final int TOP = 36;
    private static final int SIDE = 310;
    private static final int BOTTOM = TOP + SIDE;
    private static final int LEGEND = BOTTOM + 62;
    private static final int LINE = 18;

    private final StringBuilder out = new StringBuilder();

    private Svg() {}

    /** Returns one picture of one or more plots, with a line of small print below them. */
    public static String of(List<Plot> plots, String caption) {
        int columns = plots.size() == 4 ? 2 : Math.max(1, Math.min(MOST_COLUMNS, plots.size()));
        int entries =
                plots.stream().mapToInt(plot -> plot.series().size()).max().orElse(0);
        int panel = LEGEND + LINE * ((entries + 1) / 2);
        int width = columns * WIDTH;
        int height = panel * ((plots.size() + columns - 1) / columns) + LINE;
        Svg svg = new Svg();
        svg.add("<svg xmlns='http://www.w3.org/2000/svg' width='" + width + "' height='" + height + "' viewBox='0 0 "
                + width + " " + height + "' font-family='sans-serif' font-size='12' fill='#222'>");
        svg.add("<rect width='100%' height='100%' fill='#fff'/>");
        for (int i = 0; i < plots.size(); i++) {
            svg.add("<g transform='translate(" + i % columns * WIDTH + " " + i / columns * panel + ")'>");
            svg.panel(plots.get(i));
            svg.add("</g>");
        }
        svg.text(10, height - 8, "font-size='10' fill='#555'", caption);
        svg.add("</svg>");
        return svg.out.toString();
    }

    /** Makes any text safe between the tags of SVG or HTML. */
    public static String escape(String text) {
        return Words.oneLine(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    private void panel(Plot plot) {
        List<Point> points = plot.series().stream()
                .flatMap(series -> series.points().stream())
                .filter(Point::isDrawn)
                .toList();
        Axis across = Axis.around(points.stream()
                .flatMapToDouble(
                        point -> plot.oneToOne() ? DoubleStream.of(point.x(), point.y()) : DoubleStream.of(point.x())));
        Axis up = plot.oneToOne() ? across : Axis.around(points.stream().mapToDouble(Point::y));
        frame(plot, across, up);
        if (plot.oneToOne()) {
            path("M" + at(LEFT, BOTTOM) + "L" + at(LEFT + SIDE, TOP), "stroke='#555' stroke-dasharray='5 4'");
            text(LEFT + SIDE, TOP - 3, "text-anchor='start' fill='#555'", "1:1");
        }
        int entries = 0;
        for (int i = 0; i < plot.series().size(); i++) {
            Series series = plot.series().get(i);
            if (!series.points().isEmpty()) {
                series(series, i, across, up);
                legend(series, i, entries++);
            }
        }
    }

    private void frame(Plot plot, Axis across, Axis up) {
        for (int tick = 0; tick <= across.steps(); tick++) {
            double x = LEFT + (double) SIDE * tick / across.steps();
            path("M" + at(x, TOP) + "v" + SIDE, "stroke='#e4e4e4'");
            text(x, BOTTOM + 17, "text-anchor='middle'", across.label(tick));
        }
        for (int tick = 0; tick <= up.steps(); tick++) {
            double y = BOTTOM - (double) SIDE * tick / up.steps();
            path("M" + at(LEFT, y) + "h" + SIDE, "stroke='#e4e4e4'");
            text(LEFT - 7, y + 4, "text-anchor='end'", up.label(tick));
        }
        path("M" + at(LEFT, TOP) + "v" + SIDE + "h" + SIDE, "fill='none' stroke='#222'");
        double middle = LEFT + SIDE / 2.0;
        text(middle, TOP - 13, "text-anchor='middle' font-size='14' font-weight='bold'", plot.title());
        text(middle, BOTTOM + 37, "text-anchor='middle'", plot.xLabel());
        text(-(TOP + SIDE / 2.0), 20, "text-anchor='middle' transform='rotate(-90)'", plot.yLabel());
    }

    private void series(Series series, int index, Axis across, Axis up) {
        StringBuilder route = new StringBuilder();
        boolean penDown = false;
        for (Point point : series.points()) {
            if (point.isDrawn()) {
                String place = at(LEFT + SIDE * across.place(point.x()), BOTTOM - SIDE * up.place(point.y()));
                if (series.joined()) {
                    route.append(penDown ? 'L' : 'M').append(place);
                } else {
                    marker(place, index, point.name());
                }
            }
            penDown = point.isDrawn();
        }
        if (!route.isEmpty()) {
            line(route.toString(), index);
        }
    }

    private void legend(Series series, int index, int entry) {
        int x = LEFT + entry % 2 * (SIDE / 2);
        int y = LEGEND + entry / 2 * LINE;
        if (series.joined()) {
            line("M" + at(x - 8, y - 4) + "h22", index);
        } else {
            marker(at(x + 6, y - 4), index, "");
        }
        text(x + 18, y, "text-anchor='start'", Words.shorten(series.name(), 20));
    }

    private void marker(String place, int index, String name) {
        String colour = COLOURS.get(index % COLOURS.size());
        add("<path d='M" + place + MARKERS.get(index % MARKERS.size()) + "' fill='" + colour
                + "' fill-opacity='0.6' stroke='" + colour + "'>"
                + (name.isEmpty() ? "" : "<title>" + escape(name) + "</title>") + "</path>");
    }

    private void line(String route, int index) {
        path(
                route,
                "fill='none' stroke-width='2' stroke-linejoin='round' stroke='" + COLOURS.get(index % COLOURS.size())
                        + "' stroke-dasharray='" + DASHES.get(index % DASHES.size()) + "'");
    }

    private void path(String route, String style) {
        add("<path d='" + route + "' " + style + "/>");
    }

    private void text(double x, double y, String style, String words) {
        add("<text x='" + Words.fixed(x, 1) + "' y='" + Words.fixed(y, 1) + "' " + style + ">" + escape(words)
                + "</text>");
    }

    private static String at(double x, double y) {
        return Words.fixed(x, 1) + " " + Words.fixed(y, 1);
    }

    private void add(String element) {
        out.append(element).append('\n');
    }
}
