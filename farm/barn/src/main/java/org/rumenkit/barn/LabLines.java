package org.rumenkit.barn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableReader;
import org.rumenkit.tables.TableSource;
import org.rumenkit.tables.messages.Words;

/** The laboratory's calibration lines (section 3.2.2.1). Each line of a column stands for another instrument. */
final class LabLines {
    private static final Column SENSOR = Column.text("sensor").required();
    private static final Column SLOPE =
            Column.number("slope").above(0).usually(0.2, 5).required().aliases("helling", "richtingscoefficient");
    /** In the unit of the row's sensor. The plausible values of these columns are assumed. */
    private static final Column INTERCEPT =
            Column.number("intercept").usually(-500, 500).required().aliases("asafsnijding", "offset");

    private static final Column SATURATION = Column.number("saturation_ppm")
            .unit("ppm")
            .above(0)
            .usually(20, 10_000)
            .aliases("saturation", "meetbereik");
    private static final Line AS_LOGGED = new Line(1, 0, Double.POSITIVE_INFINITY);

    /** True value = slope × reading + intercept, for readings under the saturation. */
    record Line(double slope, double intercept, double saturation) {}

    private record Entry(int row, Sensor sensor, @Nullable WrittenDate date, Line line) {}

    private final Map<Sensor, NavigableMap<Long, Line>> lines = new EnumMap<>(Sensor.class);

    static LabLines read(TableSource source, Reading reading) {
        LabLines read = new LabLines();
        try (TableReader table =
                reading.open(source, List.of(SENSOR, Dates.DATE, SLOPE, INTERCEPT, SATURATION), List.of())) {
            Dates dates = new Dates();
            List<Entry> entries = new ArrayList<>();
            for (Row row : table) {
                WrittenDate date = row.has(Dates.DATE) ? dates.dateOf(row, Dates.DATE, null) : null;
                Line line = new Line(
                        row.number(SLOPE), row.number(INTERCEPT), row.number(SATURATION, AS_LOGGED.saturation));
                sensor(row).ifPresent(sensor -> entries.add(new Entry(row.rowNumber(), sensor, date, line)));
            }
            if (entries.isEmpty() && table.faults().isEmpty()) {
                table.faults().add("There are no lines. Add a row for each sensor, or leave out --calibration.");
            }
            dates.settle(reading.order(), table.faults());
            for (Entry entry : entries) {
                long from = entry.date == null ? Long.MIN_VALUE : reading.start(dates.resolve(entry.date));
                if (read.lines
                                .computeIfAbsent(entry.sensor, sensor -> new TreeMap<>())
                                .put(from, entry.line)
                        != null) {
                    table.faults()
                            .add(
                                    entry.row,
                                    Dates.DATE,
                                    "This sensor already has a line for these days. Give the date from which each line holds.");
                }
            }
        }
        return read;
    }

    private static Optional<Sensor> sensor(Row row) {
        Optional<Sensor> sensor = Sensor.named(row.text(SENSOR));
        if (sensor.isEmpty() && row.has(SENSOR)) {
            String names = Arrays.stream(Sensor.values()).map(Sensor::word).collect(Collectors.joining(", "));
            row.fault(SENSOR, "There is no sensor " + Words.quote(row.text(SENSOR)) + ". Use one of: " + names + ".");
        } else if (row.has(SATURATION) && !sensor.equals(Optional.of(Sensor.CH4))) {
            row.fault(SATURATION, "Only saturated readings of ch4 are estimated. Leave this cell empty.");
        }
        return sensor;
    }

    /** Returns the line that holds for a sensor at a moment. */
    Line at(Sensor sensor, long moment) {
        NavigableMap<Long, Line> own = lines.get(sensor);
        Map.Entry<Long, Line> found = own == null ? null : own.floorEntry(moment);
        return found == null ? AS_LOGGED : found.getValue();
    }

    /** Returns a sensor's lines by the moment from which each holds. Before the first, readings stand as logged. */
    NavigableMap<Long, Line> of(Sensor sensor) {
        NavigableMap<Long, Line> all = new TreeMap<>(lines.getOrDefault(sensor, new TreeMap<>()));
        all.putIfAbsent(Long.MIN_VALUE, AS_LOGGED);
        return all;
    }
}
