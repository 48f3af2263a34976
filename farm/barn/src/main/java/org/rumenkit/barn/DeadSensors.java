package org.rumenkit.barn;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.rumenkit.tables.messages.Words;

/** Finds the hours in which a sensor gave zeros or stuck at one value. The report has no such step. */
final class DeadSensors {
    private static final double MISSED_STEPS = Bundled.constant("dead_steps");
    private static final double STILL_HOURS = Bundled.constant("still_hours");
    private static final double DROPOUT_SHARE = Bundled.constant("dropout_share");
    private static final double FULL_HUMIDITY = 100;

    private final Log log;
    private final BiPredicate<Sensor, Integer> measured;
    private final Map<Sensor, Movement> movements = new EnumMap<>(Sensor.class);
    private final Map<Sensor, List<Run>> dead = new EnumMap<>(Sensor.class);

    /**
     * Rejects the dead readings of a log that is not calibrated yet.
     *
     * @param measured whether a sensor's reading in a row is neither out of range nor saturated, which have their own rules
     */
    DeadSensors(Log log, BiPredicate<Sensor, Integer> measured) {
        this.log = log;
        this.measured = measured;
        for (Sensor sensor : log.sensors()) {
            List<Run> runs = Run.in(log, log.values(sensor));
            boolean touchesZero = touchesZero(runs);
            dead.put(
                    sensor,
                    runs.stream()
                            .filter(run ->
                                    run.value() == 0 ? isDropout(sensor, run, touchesZero) : isStuck(sensor, run))
                            .toList());
        }
        dead.forEach((sensor, runs) -> runs.forEach(run -> reject(log.values(sensor), run)));
    }

    /** Whether the column is at zero briefly more often than for long, as one at its detection limit is. */
    private static boolean touchesZero(List<Run> runs) {
        return runs.stream()
                        .filter(run -> run.value() == 0)
                        .mapToInt(run -> run.isLong() ? -1 : 1)
                        .sum()
                > 0;
    }

    private boolean isDropout(Sensor sensor, Run zeros, boolean touchesZero) {
        if (!sensor.mayBeZero()) {
            return zeros.isLong()
                    || zeros.jump() > DROPOUT_SHARE * movement(sensor).level();
        }
        if (zeros.isWholeColumn()) {
            // A background of zero is the user's choice.
            return zeros.isLong() && !sensor.isGas();
        }
        // A working sensor comes to zero by way of its smallest step.
        return zeros.isLong()
                && !touchesZero
                && zeros.jump() > 1.5 * movement(sensor).resolution();
    }

    private boolean isStuck(Sensor sensor, Run run) {
        if (!measured.test(sensor, run.first()) || (sensor == Sensor.HUMIDITY && run.value() == FULL_HUMIDITY)) {
            return false;
        }
        Movement own = movement(sensor);
        double pace = own.stepsAnHourOutside(run);
        if (pace > 0 && pace * run.hours() + run.jump() / own.resolution() >= MISSED_STEPS) {
            return true;
        }
        // The barn's gases rise and fall together, with the ventilation.
        return sensor.isBarnGas()
                && (run.isWholeColumn() || run.hours() > STILL_HOURS)
                && log.sensors().stream()
                        .anyMatch(other -> other.isBarnGas() && movement(other).movesDuring(run));
    }

    private Movement movement(Sensor sensor) {
        return movements.computeIfAbsent(
                sensor, key -> new Movement(log, log.values(sensor), row -> measured.test(sensor, row)));
    }

    private static void reject(double[] values, Run run) {
        for (int row = run.first(); row <= run.last(); row++) {
            values[row] = Double.isNaN(values[row]) ? Double.NaN : Log.REJECTED;
        }
    }

    /** Returns when all those of these sensors that the log has were dead, in order of time. */
    List<Span> spans(List<Sensor> alternatives) {
        return alternatives.stream()
                .filter(dead::containsKey)
                .map(sensor -> runs(sensor).stream().map(Run::span).toList())
                .reduce((one, other) -> one.stream()
                        .flatMap(span -> span.without(span.without(other)).stream())
                        .toList())
                .orElse(List.of());
    }

    private List<Run> runs(Sensor sensor) {
        return dead.getOrDefault(sensor, List.of());
    }

    /** Warns once of each sensor that was dead. */
    void warn(Reading reading) {
        for (Sensor sensor : log.sensors()) {
            List<Run> runs = runs(sensor);
            if (!runs.isEmpty()) {
                long seconds = new Series(log, log.values(sensor))
                        .over(spans(List.of(sensor)))
                        .logged();
                int readings = runs.stream().mapToInt(Run::readings).sum();
                double hours = Math.round(10.0 * (double) seconds / Span.HOUR) / 10.0;
                Run first = runs.get(0);
                reading.warnings()
                        .accept("The sensor of " + sensor.heading() + " seems dead: it stays at "
                                + Words.number(first.value()) + " from "
                                + reading.time(first.span().start())
                                + (runs.size() > 1 ? ", the first of " + runs.size() + " such runs" : "")
                                + ". Left out: " + Words.number(hours) + " h, in " + readings
                                + (readings == 1 ? " reading." : " readings."));
            }
        }
    }
}
