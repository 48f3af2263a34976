package org.rumenkit.barn;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.rumenkit.barn.StampParser.Clock;

/** Collects the times of a log's rows, and turns what the logger's clock showed into seconds since 1970. */
final class Timeline {
    private static final int NO_OFFSET = Integer.MIN_VALUE;

    /** Rows of one date that follow each other, from this one on. */
    private record Run(int row, WrittenDate date) {}

    private final List<Run> runs = new ArrayList<>();
    // Plain numbers spare the garbage collector millions of references.
    private int[] seconds = new int[1024];
    private int[] offsets = new int[1024];
    private int rows;

    void add(WrittenDate date, Clock clock) {
        if (rows == 0 || !date.equals(runs.get(runs.size() - 1).date())) {
            runs.add(new Run(rows, date));
        }
        if (rows == seconds.length) {
            seconds = Arrays.copyOf(seconds, 2 * rows);
            offsets = Arrays.copyOf(offsets, 2 * rows);
        }
        ZoneOffset offset = clock.offset();
        seconds[rows] = clock.second();
        offsets[rows++] = offset == null ? NO_OFFSET : offset.getTotalSeconds();
    }

    /** Returns the moment of each row. A time that has no offset of its own is in {@code zone}. */
    long[] seconds(Dates dates, ZoneId zone, Consumer<String> warnings) {
        long[] times = shown(dates);
        List<ZoneOffsetTransition> changes = changes(zone.getRules(), times);
        ZoneOffsetTransition ignored = changes.stream()
                .filter(change -> change.isGap() && within(change, times).length > 0)
                .findFirst()
                .orElse(null);
        if (ignored != null) {
            warnings.accept("The log has times in the hour that " + zone + " skips on "
                    + ignored.getDateTimeBefore().toLocalDate()
                    + ", so its clock is taken to stay at " + ignored.getOffsetBefore()
                    + " all year. Give that, or the clock's true zone such as UTC, with --log-zone.");
            return moments(times, ignored.getOffsetBefore().getRules(), List.of());
        }
        return moments(times, zone.getRules(), changes);
    }

    /** Returns what the clock showed, as if it were UTC. */
    private long[] shown(Dates dates) {
        long[] times = new long[rows];
        for (int run = 0; run < runs.size(); run++) {
            long midnight = dates.resolve(runs.get(run).date()).toEpochDay() * StampParser.DAY;
            int end = run + 1 < runs.size() ? runs.get(run + 1).row() : rows;
            for (int row = runs.get(run).row(); row < end; row++) {
                times[row] = midnight + seconds[row];
            }
        }
        return times;
    }

    private static List<ZoneOffsetTransition> changes(ZoneRules rules, long[] times) {
        LongSummaryStatistics span = Arrays.stream(times).summaryStatistics();
        List<ZoneOffsetTransition> changes = new ArrayList<>();
        ZoneOffsetTransition next = rules.nextTransition(Instant.ofEpochSecond(span.getMin() - StampParser.DAY));
        while (next != null && next.toEpochSecond() < span.getMax() + StampParser.DAY) {
            changes.add(next);
            next = rules.nextTransition(next.getInstant());
        }
        return changes;
    }

    /** Returns the rows without an offset that fall in the hour which a clock change skips or repeats. */
    private int[] within(ZoneOffsetTransition change, long[] times) {
        long before = change.getDateTimeBefore().toEpochSecond(ZoneOffset.UTC);
        long after = change.getDateTimeAfter().toEpochSecond(ZoneOffset.UTC);
        long from = Math.min(before, after);
        long to = Math.max(before, after);
        IntStream.Builder found = IntStream.builder();
        for (int i = 0; i < times.length; i++) {
            if (times[i] >= from && times[i] < to && offsets[i] == NO_OFFSET) {
                found.add(i);
            }
        }
        return found.build().toArray();
    }

    private long[] moments(long[] times, ZoneRules rules, List<ZoneOffsetTransition> changes) {
        long[] moments = new long[times.length];
        long halfHour = Long.MIN_VALUE;
        ZoneOffset local = ZoneOffset.UTC;
        for (int i = 0; i < times.length; i++) {
            if (times[i] / 1800 != halfHour) {
                halfHour = times[i] / 1800;
                local = rules.getOffset(LocalDateTime.ofEpochSecond(times[i], 0, ZoneOffset.UTC));
            }
            moments[i] = times[i] - (offsets[i] == NO_OFFSET ? local.getTotalSeconds() : offsets[i]);
        }
        for (ZoneOffsetTransition change : changes) {
            if (change.isOverlap()) {
                secondPass(within(change, times), times)
                        .forEach(row -> moments[row] -= change.getDuration().toSeconds());
            }
        }
        return moments;
    }

    /** Of the rows in a repeated hour: those after the clock stepped back, or else those that repeat the one before. */
    private static IntStream secondPass(int[] inFile, long[] times) {
        boolean newestFirst = times[0] > times[times.length - 1];
        int[] rows = IntStream.range(0, inFile.length)
                .map(i -> inFile[newestFirst ? inFile.length - 1 - i : i])
                .toArray();
        for (int i = 1; i < rows.length; i++) {
            if (times[rows[i]] < times[rows[i - 1]]) {
                return Arrays.stream(rows, i, rows.length);
            }
        }
        return IntStream.range(1, rows.length)
                .filter(i -> times[rows[i]] == times[rows[i - 1]])
                .map(i -> rows[i]);
    }
}
