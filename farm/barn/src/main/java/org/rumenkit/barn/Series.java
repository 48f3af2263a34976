package org.rumenkit.barn;

import java.util.Arrays;
import java.util.List;

/** One sensor through time. A reading stands until that sensor's next, or for its usual interval if a gap follows. */
final class Series {
    /** Assumed: a pause is a gap if it is longer than both this and one and a half intervals. */
    private static final long LONGEST_PAUSE = 15 * 60;

    /**
     * A mean over time.
     *
     * @param value NaN if there is no reading within range
     * @param valid the seconds with a reading within range
     * @param logged the seconds with any reading
     */
    record Mean(double value, long valid, long logged) {}

    private final Log log;
    private final double[] values;
    private final long interval;
    private final long reach;

    Series(Log log, double[] values) {
        this.log = log;
        this.values = values;
        interval = medianStep();
        reach = Math.max(LONGEST_PAUSE, interval * 3 / 2);
    }

    /** Returns at each moment the lower of two sensors, or the one that works. They may take turns in the log. */
    static Series lower(Series one, Series other) {
        Log log = one.log;
        double[] lower = new double[log.size()];
        int first = -1;
        int second = -1;
        for (int row = 0; row < lower.length; row++) {
            first = Double.isNaN(one.values[row]) ? first : row;
            second = Double.isNaN(other.values[row]) ? second : row;
            lower[row] =
                    first < row && second < row ? Double.NaN : Math.min(one.held(first, row), other.held(second, row));
        }
        return new Series(log, lower);
    }

    private double held(int last, int row) {
        return last >= 0 && log.time(row) - log.time(last) < Math.max(1, interval) ? values[last] : Log.REJECTED;
    }

    /** Returns the usual seconds between readings; 0 if there are fewer than two. */
    long interval() {
        return interval;
    }

    private long medianStep() {
        int[] steps = new int[log.size()];
        int count = 0;
        int last = -1;
        for (int row = 0; row < steps.length; row++) {
            if (!Double.isNaN(values[row])) {
                if (last >= 0) {
                    steps[count++] = (int) Math.min(StampParser.DAY, log.time(row) - log.time(last));
                }
                last = row;
            }
        }
        Arrays.sort(steps, 0, count);
        return count == 0 ? 0 : steps[(count - 1) / 2];
    }

    Mean over(List<Span> spans) {
        double sum = 0;
        long valid = 0;
        long logged = 0;
        for (Span span : spans) {
            int end = log.rowAt(span.end());
            for (int row = log.rowAt(span.start() - reach); row < end; row++) {
                if (!Double.isNaN(values[row])) {
                    long seconds =
                            Math.max(0, Math.min(span.end(), standsUntil(row)) - Math.max(span.start(), log.time(row)));
                    logged += seconds;
                    if (Double.isFinite(values[row])) {
                        valid += seconds;
                        sum += values[row] * (double) seconds;
                    }
                }
            }
        }
        return new Mean(sum / (double) valid, valid, logged);
    }

    private long standsUntil(int row) {
        long time = log.time(row);
        for (int next = row + 1; next < log.size() && log.time(next) - time <= reach; next++) {
            if (!Double.isNaN(values[next])) {
                return log.time(next);
            }
        }
        return time + interval;
    }
}
