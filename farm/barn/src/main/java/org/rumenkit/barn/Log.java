package org.rumenkit.barn;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The readings in order of time, which calibration changes in place. A reading is NaN where none was logged, and {@link
 * #REJECTED} where it was out of range.
 */
final class Log {
    static final double REJECTED = Double.POSITIVE_INFINITY;

    private long[] times;
    private final Map<Sensor, double[]> values;

    /** The arrays of values may be longer than that of the times, which are seconds since 1970. */
    Log(long[] times, Map<Sensor, double[]> values) {
        this.times = times;
        this.values = values;
    }

    int size() {
        return times.length;
    }

    long time(int row) {
        return times[row];
    }

    /** Returns the first row at or after a moment, or the size. */
    int rowAt(long moment) {
        int low = 0;
        int high = times.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (times[middle] < moment) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    Set<Sensor> sensors() {
        return values.keySet();
    }

    double[] values(Sensor sensor) {
        return Objects.requireNonNull(values.get(sensor));
    }

    /** Replaces rows of the same second by their mean, and returns how many rows that removed. */
    int mergeDuplicates() {
        int kept = 0;
        int from = 0;
        while (from < times.length) {
            int to = from + 1;
            while (to < times.length && times[to] == times[from]) {
                to++;
            }
            if (kept < to - 1) {
                for (double[] column : values.values()) {
                    column[kept] = to - from == 1 ? column[from] : mean(column, from, to);
                }
            }
            times[kept++] = times[from];
            from = to;
        }
        int removed = times.length - kept;
        times = removed == 0 ? times : Arrays.copyOf(times, kept);
        return removed;
    }

    private static double mean(double[] column, int from, int to) {
        boolean rejected = Arrays.stream(column, from, to).anyMatch(Double::isInfinite);
        return Arrays.stream(column, from, to)
                .filter(Double::isFinite)
                .average()
                .orElse(rejected ? REJECTED : Double.NaN);
    }
}
