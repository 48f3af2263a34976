package org.rumenkit.reports.document;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A chart, for a browser and for SVG alike. NaN is not drawn, and breaks a line. Labels hold their units. */
public sealed interface Chart {
    /** Returns what stands above it. */
    String title();

    /** An axis. Where its limits or its step are NaN, they follow the data. */
    record Scale(String label, double min, double max, double step) {
        /** An axis that follows the data. */
        public Scale(String label) {
            this(label, Double.NaN, Double.NaN, Double.NaN);
        }
    }

    /** A point of a line or a marker has y, and may have a name that shows under the pointer. A band uses low and high. */
    record Point(double x, double y, double low, double high, String name) {
        /** A point without a name. */
        public Point(double x, double y) {
            this(x, y, "");
        }

        /** A point with a name. */
        public Point(double x, double y, String name) {
            this(x, y, Double.NaN, Double.NaN, name);
        }

        /** Returns whether it has a place. */
        public boolean isDrawn() {
            return Double.isFinite(x) && Double.isFinite(y);
        }
    }

    /** How the points of a series are drawn. */
    enum Style {
        LINE,
        MARKERS,
        BAND
    }

    /**
     * A set of points, and one entry of the legend.
     *
     * @param colour its place among the colours, dashes and markers; null for its own place in the chart
     * @param muted whether it is grey and dashed, as a reference is
     */
    record Series(
            String name,
            List<Point> points,
            Style style,
            @Nullable Integer colour,
            boolean muted) {
        /** Returns points that are joined. */
        public static Series line(String name, List<Point> points) {
            return new Series(name, points, Style.LINE, null, false);
        }

        /** Returns points that stand alone. */
        public static Series markers(String name, List<Point> points) {
            return new Series(name, points.stream().filter(Point::isDrawn).toList(), Style.MARKERS, null, false);
        }
    }

    /** A shaded stretch of x, such as a meal. */
    record Span(double from, double to) {}

    /** Lines, markers and bands on two numeric axes. A series without points is left out, but uses up its colour. */
    record Lines(String title, Scale x, Scale y, List<Series> series, List<Span> spans) implements Chart {
        /** Gives each series its colour. */
        public Lines {
            List<Series> coloured = new ArrayList<>();
            for (Series one : series) {
                int colour = Objects.requireNonNullElse(one.colour(), coloured.size());
                coloured.add(new Series(one.name(), one.points(), one.style(), colour, one.muted()));
            }
            series = coloured.stream().filter(one -> !one.points().isEmpty()).toList();
        }

        /** A chart whose axes follow the data. */
        public Lines(String title, String xLabel, String yLabel, List<Series> series) {
            this(title, new Scale(xLabel), new Scale(yLabel), series, List.of());
        }

        /** Returns this chart with the line y = x across it, so that both axes cover the same range. */
        public Lines withOneToOne() {
            DoubleSummaryStatistics range = series.stream()
                    .flatMap(one -> one.points().stream())
                    .filter(Point::isDrawn)
                    .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                    .summaryStatistics();
            List<Point> ends = range.getCount() == 0
                    ? List.of()
                    : List.of(new Point(range.getMin(), range.getMin()), new Point(range.getMax(), range.getMax()));
            List<Series> all = new ArrayList<>(series);
            all.add(new Series("1:1", ends, Style.LINE, null, true));
            return new Lines(title, x, y, all, spans);
        }
    }

    /** The length of a bar, and the ends of its interval. */
    record Bar(double value, double low, double high) {
        /** A bar without an interval. */
        public Bar(double value) {
            this(value, Double.NaN, Double.NaN);
        }
    }

    /** A bar for each category. */
    record BarSeries(String name, List<Bar> values) {}

    /** Horizontal bars, side by side or stacked. */
    record Bars(String title, Scale axis, List<String> categories, List<BarSeries> series, boolean stacked)
            implements Chart {
        /** A chart with one bar for each category. */
        public Bars(String title, String axis, List<String> categories, List<Bar> bars) {
            this(title, new Scale(axis), categories, List.of(new BarSeries("", bars)), false);
        }
    }

    /** A positive amount between two nodes; one that is marked stands out. */
    record Link(String from, String to, double value, boolean marked) {}

    /** A Sankey diagram, with its nodes in the order in which the links name them. SVG has a bar for each link. */
    record Flow(String title, String unit, List<Link> links) implements Chart {}
}
