package org.rumenkit.barn;

import java.util.ArrayList;
import java.util.List;

/**
 * Readings of one value that follow each other in a column of the log. Empty cells do not end a run.
 *
 * @param first its first row
 * @param last its last row
 * @param readings how many it has
 * @param span from its first reading to the column's next
 * @param hours for how long the value was logged
 * @param jump the distance to the nearer of the values before and after it; NaN if it is the whole column
 */
record Run(int first, int last, int readings, double value, Span span, double hours, double jump) {
    private static final double LONG_HOURS = Bundled.constant("dead_hours");
    private static final double LONG_READINGS = Bundled.constant("dead_readings");

    /** Returns a column's long runs, and its zeros however few, in order of time. */
    static List<Run> in(Log log, double[] values) {
        List<Run> runs = new ArrayList<>();
        int size = log.size();
        double before = Double.NaN;
        int row = 0;
        while (row < size && Double.isNaN(values[row])) {
            row++;
        }
        while (row < size) {
            int first = row;
            int last = row;
            int readings = 0;
            double value = values[first];
            for (; row < size && (values[row] == value || Double.isNaN(values[row])); row++) {
                if (values[row] == value) {
                    last = row;
                    readings++;
                }
            }
            if (value == 0 || readings >= LONG_READINGS) {
                double hours =
                        (double) (log.time(last) - log.time(first)) / Span.HOUR * readings / Math.max(1, readings - 1);
                Span span = new Span(log.time(first), row < size ? log.time(row) : log.time(last) + StampParser.DAY);
                double jump = nearer(value, before, row < size ? values[row] : Double.NaN);
                Run run = new Run(first, last, readings, value, span, hours, jump);
                if (value == 0 || run.isLong()) {
                    runs.add(run);
                }
            }
            before = value;
        }
        return runs;
    }

    private static double nearer(double value, double before, double after) {
        double in = Math.abs(value - before);
        double out = Math.abs(value - after);
        return Double.isNaN(in) || out < in ? out : in;
    }

    boolean isLong() {
        return readings >= LONG_READINGS && hours >= LONG_HOURS;
    }

    boolean isWholeColumn() {
        return Double.isNaN(jump);
    }
}
