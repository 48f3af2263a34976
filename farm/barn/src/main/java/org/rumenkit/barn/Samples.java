package org.rumenkit.barn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableReader;
import org.rumenkit.tables.TableSource;

/** The reference samples of the air, in order of time. */
record Samples(List<Sample> all) {
    static final Samples NONE = new Samples(List.of());

    /** The laboratory's results for one stretch of time, ppm. */
    record Sample(int row, Span span, Map<Sensor, Double> values) {
        double value(Sensor sensor) {
            return values.getOrDefault(sensor, Double.NaN);
        }
    }

    static Samples read(TableSource source, Reading reading) {
        Map<Sensor, Column> columns = new EnumMap<>(Sensor.class);
        Arrays.stream(Sensor.values())
                .filter(Sensor::isGas)
                .forEach(sensor -> columns.put(
                        sensor, sensor.column().between(0, 10_000).usually(sensor.leastUsual(), sensor.mostUsual())));
        List<Sample> samples = new ArrayList<>();
        try (TableReader table =
                reading.open(source, List.of(Dates.DATE, WrittenSpan.START, WrittenSpan.END), columns.values())) {
            Dates dates = new Dates();
            Map<WrittenSpan, Map<Sensor, Double>> rows = new LinkedHashMap<>();
            for (Row row : table) {
                Map<Sensor, Double> values = new EnumMap<>(Sensor.class);
                columns.forEach((sensor, column) -> values.put(sensor, row.number(column)));
                WrittenSpan.read(row, dates).ifPresent(span -> rows.put(span, values));
            }
            dates.settle(reading.order(), table.faults());
            Map<Span, Integer> taken = new HashMap<>();
            rows.forEach((written, values) -> {
                Span span = written.resolve(0, dates, reading, table.faults());
                Integer earlier = taken.putIfAbsent(span, written.row());
                if (earlier != null) {
                    table.faults()
                            .add(
                                    written.row(),
                                    WrittenSpan.START,
                                    "Row " + earlier
                                            + " has the same times. Give the mean of duplicate samples in one row.");
                }
                samples.add(new Sample(written.row(), span, values));
            });
            if (samples.isEmpty()) {
                table.faults().add("There are no samples. Add a row for each, or leave out --samples.");
            }
            refuseSwapped(samples, Sensor.CO2, Sensor.CO2_OUTSIDE, table);
            for (Gas gas : Gas.values()) {
                refuseSwapped(samples, Sensor.inside(gas), Sensor.inlets(gas).get(0), table);
            }
        }
        samples.sort(Comparator.comparingLong(sample -> sample.span().middle()));
        return new Samples(samples);
    }

    private static void refuseSwapped(List<Sample> samples, Sensor barn, Sensor inlet, TableReader table) {
        double[] excess = samples.stream()
                .mapToDouble(sample -> sample.value(barn) - sample.value(inlet))
                .filter(Double::isFinite)
                .toArray();
        if (excess.length > 0 && Arrays.stream(excess).allMatch(difference -> difference < 0)) {
            table.faults()
                    .add(
                            table.headerRow(),
                            barn.column(),
                            "Every sample is below " + inlet.heading() + ", but the barn's air must be the higher. "
                                    + LogChecks.SIDES);
        }
    }

    /** Returns the gas in the incoming air by the middle of each sample, ppm: that of the cleaner side. */
    NavigableMap<Long, Double> backgrounds(Gas gas) {
        NavigableMap<Long, Double> backgrounds = new TreeMap<>();
        for (Sample sample : all) {
            Sensor.inlets(gas).stream()
                    .mapToDouble(sample::value)
                    .filter(Double::isFinite)
                    .min()
                    .ifPresent(least -> backgrounds.put(sample.span().middle(), least));
        }
        return backgrounds;
    }
}
