package org.rumenkit.barn;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;

/** Checks that a log's columns hold what their headings say. Error codes must be rejected first. */
final class LogChecks {
    /** What to do about headings that were taken in the wrong sense. */
    static final String SIDES = "\"In\" is read as inside and \"out\" as outside. If they mean inlet and outlet,"
            + " write those words in the headings.";

    private static final double SWAPPED_SHARE = Bundled.constant("swapped_share");
    private static final double LEAST_CO2_DIFFERENCE = Bundled.constant("co2_difference");
    /** A long log is judged on about so many rows. */
    private static final int ROWS = 1000;

    private final Log log;
    private final Consumer<String> warnings;
    private final int[] rows;

    private LogChecks(Log log, Consumer<String> warnings) {
        this.log = log;
        this.warnings = warnings;
        // An odd stride keeps out of step with sensors that take turns.
        int stride = (log.size() / ROWS) | 1;
        rows = IntStream.iterate(0, row -> row < log.size(), row -> row + stride)
                .toArray();
    }

    /** Warns of doubtful columns, and throws {@link BadInputException} if the barn's CO2 is plainly the incoming air's. */
    static void check(Log log, Consumer<String> warnings) {
        LogChecks checks = new LogChecks(log, warnings);
        checks.sides(Sensor.CO2, Sensor.CO2_INLETS);
        for (Gas gas : Gas.values()) {
            checks.sides(Sensor.inside(gas), Sensor.inlets(gas));
        }
        log.sensors().forEach(checks::scale);
    }

    private void sides(Sensor barn, List<Sensor> inlets) {
        Sensor inlet =
                inlets.stream().filter(log.sensors()::contains).findFirst().orElse(null);
        if (inlet == null) {
            return;
        }
        if (!log.sensors().contains(barn)) {
            warnings.accept("The log has " + inlet.heading() + " but no " + barn.heading() + ". " + SIDES);
            return;
        }
        double[] inside = log.values(barn);
        double[] outside = log.values(inlet);
        double[] excess = Arrays.stream(rows)
                .mapToDouble(row -> inside[row] - outside[row])
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        String problem = "The log's " + barn.heading() + " is mostly below its " + inlet.heading()
                + ", but the barn's air must be the higher. " + SIDES;
        if (excess.length > 0 && excess[excess.length / 2] < 0) {
            if (barn == Sensor.CO2 && excess[(int) (SWAPPED_SHARE * excess.length)] < -LEAST_CO2_DIFFERENCE) {
                throw new BadInputException(problem);
            }
            warnings.accept(problem);
        }
    }

    /** Single readings may be anything, so the median is held against the plausible range. */
    private void scale(Sensor sensor) {
        double[] values = log.values(sensor);
        double[] sorted = Arrays.stream(rows)
                .mapToDouble(row -> values[row])
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double median = sorted.length == 0 ? 0 : sorted[sorted.length / 2];
        if (median != 0 && (median < sensor.leastUsual() || median > sensor.mostUsual())) {
            warnings.accept("The log's " + sensor.heading() + " has an unusual median of " + Words.number(median)
                    + ": expected " + Words.number(sensor.leastUsual()) + " to " + Words.number(sensor.mostUsual())
                    + " " + sensor.column().unit()
                    + ". If the column is in another unit, put that unit in its heading.");
        }
    }
}
