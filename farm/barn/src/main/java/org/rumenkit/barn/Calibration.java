package org.rumenkit.barn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.messages.Words;

/** Takes a log through sections 3.2.2.1 to 3.2.2.4: lab lines, first ranges, field lines and second ranges. */
final class Calibration {
    private static final Column QUANTITY = Column.text("quantity");
    private static final Column LAB_MIN = Column.number("lab_min");
    private static final Column LAB_MAX = Column.number("lab_max");
    private static final Column FIELD_MIN = Column.number("field_min");
    private static final Column FIELD_MAX = Column.number("field_max");
    private static final List<Row> RANGES =
            Bundled.rows("barn/barn-ranges.csv", QUANTITY, LAB_MIN, LAB_MAX, FIELD_MIN, FIELD_MAX);

    private final Log log;
    private final LabLines lab;
    private final Reading reading;
    private final List<FieldLine> lines = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final Map<Sensor, Integer> rejected = new EnumMap<>(Sensor.class);
    private final Map<Sensor, NavigableMap<Long, Instrument>> fitted = new EnumMap<>(Sensor.class);
    private final Map<Sensor, Row> ranges = new EnumMap<>(Sensor.class);
    private final DeadSensors dead;

    /** Calibrates the log in place, by one field line for each instrument or else by following its drift. */
    Calibration(Log log, LabLines lab, Samples samples, boolean followDrift, Reading reading) {
        this.log = log;
        this.lab = lab;
        this.reading = reading;
        dead = new DeadSensors(log, this::isMeasured);
        // CO2 comes first, and is there when saturated methane needs it.
        log.sensors().forEach(this::inLaboratory);
        int merged = log.mergeDuplicates();
        if (merged > 0) {
            notes.add("Rows that repeat a time, and were averaged with it: " + merged + ".");
        }
        LogChecks.check(log, reading.warnings());
        dead.warn(reading);
        noteGaps();
        log.sensors().forEach(sensor -> inField(sensor, samples, followDrift));
        if (!rejected.isEmpty()) {
            notes.add("Readings out of range, and left out: "
                    + Words.list(rejected.entrySet().stream()
                            .map(count ->
                                    count.getValue() + " of " + count.getKey().heading())
                            .toList())
                    + ".");
        }
    }

    List<FieldLine> lines() {
        return lines;
    }

    List<String> notes() {
        return notes;
    }

    DeadSensors dead() {
        return dead;
    }

    /** Judges a calibrated mean, in ppm, by the instrument that the first of these sensors in the log had at a moment. */
    Instrument.Doubt doubt(List<Sensor> sensors, double mean, long moment) {
        for (Sensor sensor : sensors) {
            NavigableMap<Long, Instrument> instruments = fitted.get(sensor);
            Map.Entry<Long, Instrument> found = instruments == null ? null : instruments.floorEntry(moment);
            if (found != null) {
                return found.getValue().doubt(mean, moment);
            }
        }
        return Instrument.Doubt.UNKNOWN;
    }

    /** Returns whether a reading as logged is neither saturated nor out of range. */
    private boolean isMeasured(Sensor sensor, int row) {
        LabLines.Line line = lab.at(sensor, log.time(row));
        double logged = log.values(sensor)[row];
        double value = line.slope() * logged + line.intercept();
        Row range = range(sensor);
        return logged < line.saturation() && value >= range.number(LAB_MIN) && value <= range.number(LAB_MAX);
    }

    private Row range(Sensor sensor) {
        return ranges.computeIfAbsent(
                sensor, key -> Bundled.only(RANGES, row -> row.text(QUANTITY).equals(sensor.quantity())));
    }

    private void noteGaps() {
        Span whole = new Span(log.time(0), log.time(log.size() - 1));
        long logged =
                new Series(log, log.values(Sensor.CO2)).over(List.of(whole)).logged();
        long hours = Math.round((double) (whole.seconds() - logged) / Span.HOUR);
        if (hours > 0) {
            notes.add("Gaps in the readings of " + Sensor.CO2.heading() + ": " + hours + " h in all.");
        }
    }

    private void inLaboratory(Sensor sensor) {
        double[] values = log.values(sensor);
        BitSet saturated = new BitSet();
        NavigableMap<Long, LabLines.Line> instruments = lab.of(sensor);
        instruments.forEach((start, line) -> {
            int end = log.rowAt(service(instruments, start).end());
            for (int row = log.rowAt(start); row < end; row++) {
                if (values[row] >= line.saturation() && Double.isFinite(values[row])) {
                    saturated.set(row);
                }
                values[row] = line.slope() * values[row] + line.intercept();
            }
        });
        filter(sensor, LAB_MIN, LAB_MAX);
        if (!saturated.isEmpty()) {
            estimateSaturated(values, saturated);
            filter(sensor, LAB_MIN, LAB_MAX);
        }
    }

    /** Section 3.2.2.2: CO2 times the ratio of the day's other readings. */
    private void estimateSaturated(double[] methane, BitSet saturated) {
        double[] co2 = log.values(Sensor.CO2);
        int estimated = 0;
        int first = saturated.nextSetBit(0);
        while (first >= 0) {
            Span day = reading.day(reading.date(log.time(first)));
            int end = log.rowAt(day.end());
            int[] usable = IntStream.range(log.rowAt(day.start()), end)
                    .filter(row -> !saturated.get(row) && Double.isFinite(methane[row] + co2[row]))
                    .toArray();
            double ratio = Arrays.stream(usable)
                    .mapToDouble(row -> methane[row] / co2[row])
                    .average()
                    .orElse(Double.NaN);
            for (int row = first; row >= 0 && row < end; row = saturated.nextSetBit(row + 1)) {
                // A logger's error code, such as 9999, is out of range already, and stays so.
                boolean known = Double.isFinite(ratio * co2[row] + methane[row]);
                methane[row] = known ? ratio * co2[row] : Log.REJECTED;
                estimated += known ? 1 : 0;
            }
            first = saturated.nextSetBit(end);
        }
        notes.add("Of " + saturated.cardinality() + " saturated readings of CH4, " + estimated
                + " were estimated from CO2.");
    }

    private void inField(Sensor sensor, Samples samples, boolean followDrift) {
        if (sensor.isGas()) {
            double[] values = log.values(sensor);
            Series series = new Series(log, values);
            NavigableMap<Long, LabLines.Line> instruments = lab.of(sensor);
            for (long start : instruments.keySet()) {
                Span service = service(instruments, start);
                int first = log.rowAt(start);
                int end = log.rowAt(service.end());
                if (first < end) {
                    Instrument instrument =
                            FieldFit.of(sensor, series, service, reading.date(log.time(first)), samples, followDrift);
                    fitted.computeIfAbsent(sensor, key -> new TreeMap<>()).put(start, instrument);
                    lines.add(instrument.line());
                    instrument.calibrate(log, values, first, end);
                }
            }
        }
        filter(sensor, FIELD_MIN, FIELD_MAX);
    }

    private static Span service(NavigableMap<Long, LabLines.Line> instruments, long start) {
        return new Span(start, Objects.requireNonNullElse(instruments.higherKey(start), Long.MAX_VALUE));
    }

    private void filter(Sensor sensor, Column lowest, Column highest) {
        Row range = range(sensor);
        double low = range.number(lowest);
        double high = range.number(highest);
        double[] values = log.values(sensor);
        for (int row = 0; row < log.size(); row++) {
            if (Double.isFinite(values[row]) && (values[row] < low || values[row] > high)) {
                values[row] = Log.REJECTED;
                rejected.merge(sensor, 1, Integer::sum);
            }
        }
    }
}
