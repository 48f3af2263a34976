package org.rumenkit.barn;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** How a column of the log moves from hour to hour, against which a run of one value is judged. Zeros are passed over. */
final class Movement {
    private static final double MOVING_SHARE = Bundled.constant("moving_share");
    private static final double MOST_HOURLY_STEPS = Bundled.constant("dead_hourly_steps");
    private static final double FLICKER_STEPS = Bundled.constant("dead_flicker_steps");

    private final double resolution;
    private final double level;
    /** Rows about an hour apart, and the changes and steps that were seen up to each. */
    private final int[] rows;

    private final int[] changes;
    private final double[] steps;

    /** Measures the rows of a column that are {@code measured}, which an error code is not. */
    Movement(Log log, double[] values, IntPredicate measured) {
        resolution = smallestStep(values, log.size());
        int[] hourly = new int[log.size()];
        int count = 0;
        for (int row = 0; row < log.size(); row++) {
            if ((count == 0 || log.time(row) - log.time(hourly[count - 1]) >= Span.HOUR)
                    && Double.isFinite(values[row])
                    && values[row] != 0
                    && measured.test(row)) {
                hourly[count++] = row;
            }
        }
        rows = Arrays.copyOf(hourly, count);
        level = Arrays.stream(rows)
                .mapToDouble(row -> Math.abs(values[row]))
                .average()
                .orElse(0);
        changes = new int[count];
        steps = new double[count];
        for (int i = 1; i < count; i++) {
            double change = Math.abs(values[rows[i]] - values[rows[i - 1]]);
            changes[i] = changes[i - 1] + (change > 0 ? 1 : 0);
            steps[i] = steps[i - 1] + weight(Math.round(change / resolution));
        }
    }

    private static double weight(long steps) {
        return steps == 1 ? FLICKER_STEPS : Math.min(MOST_HOURLY_STEPS, (double) steps);
    }

    /** A column of one value is taken to be exact to its first digit. */
    private static double smallestStep(double[] values, int size) {
        double smallest = Double.POSITIVE_INFINITY;
        double last = Double.NaN;
        for (int row = 0; row < size; row++) {
            if (Double.isFinite(values[row]) && values[row] != 0) {
                double step = Math.abs(values[row] - last);
                smallest = step > 0 && step < smallest ? step : smallest;
                last = values[row];
            }
        }
        return Double.isFinite(smallest) ? smallest : Math.pow(10, Math.floor(Math.log10(Math.abs(last))));
    }

    /** Returns the smallest step between readings, in the column's unit; NaN if all are zero. */
    double resolution() {
        return resolution;
    }

    /** Returns the mean size of a reading, in the column's unit. */
    double level() {
        return level;
    }

    /** Returns the steps of resolution in an hour outside a run, or 0 if the column seldom changes there. */
    double stepsAnHourOutside(Run run) {
        int hours = rows.length - 1 - (lastIn(run) - firstIn(run));
        // Changes that only lead into the run and out of it are no sign of a moving column.
        return hours > 0 && changes[rows.length - 1] > 2 && changes[rows.length - 1] >= MOVING_SHARE * hours
                ? steps[rows.length - 1] / hours
                : 0;
    }

    /** Returns whether this column kept changing during a run of another. */
    boolean movesDuring(Run run) {
        int first = firstIn(run);
        int last = lastIn(run);
        return last > first && changes[last] - changes[first] >= Math.max(3, MOVING_SHARE * (last - first));
    }

    private int firstIn(Run run) {
        int found = Arrays.binarySearch(rows, run.first());
        return found < 0 ? -found - 1 : found;
    }

    private int lastIn(Run run) {
        int found = Arrays.binarySearch(rows, run.last());
        return Math.max(firstIn(run), found < 0 ? -found - 2 : found);
    }
}
