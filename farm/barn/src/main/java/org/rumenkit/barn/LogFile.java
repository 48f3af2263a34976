package org.rumenkit.barn;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.rumenkit.barn.StampParser.Clock;
import org.rumenkit.barn.StampParser.Stamp;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Faults;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableReader;
import org.rumenkit.tables.TableSource;

/** Reads a sensor log. */
final class LogFile {
    private static final Column TIME = Column.text("time")
            .aliases(
                    "timestamp",
                    "date time",
                    "tijd",
                    "tijdstip",
                    "datum tijd",
                    "date and time",
                    "datum en tijd",
                    "tijdstempel");

    private final Dates dates = new Dates();
    private final Timeline timeline = new Timeline();
    private final Sensor[] sensors;
    private final Column[] columns;
    private final double[][] values;
    private int rows;

    private LogFile(Map<Sensor, Column> present) {
        sensors = present.keySet().toArray(Sensor[]::new);
        columns = present.values().toArray(Column[]::new);
        values = new double[sensors.length][1024];
    }

    /** Returns the log in order of time. Its clock is in {@code zone}, and {@code samples} may supply backgrounds. */
    static Log read(TableSource source, ZoneId zone, Samples samples, Reading reading) {
        Map<Sensor, Column> declared = new EnumMap<>(Sensor.class);
        Arrays.stream(Sensor.values()).forEach(sensor -> declared.put(sensor, sensor.column()));
        try (TableReader table = reading.open(source, List.of(Dates.DATE, TIME), declared.values())) {
            declared.values().removeIf(column -> !table.has(column));
            requireColumns(table, declared.keySet(), samples);
            LogFile file = new LogFile(declared);
            Column clock = table.has(TIME) ? TIME : Dates.DATE;
            for (Row row : table) {
                file.add(row, clock);
            }
            if (file.rows < 2 && table.faults().isEmpty()) {
                table.faults().add("The log has fewer than two rows of readings. Give at least 14 hours of them.");
            }
            file.dates.settle(reading.order(), table.faults());
            Consumer<String> warnings = warning -> reading.warnings().accept(source.name() + ": " + warning);
            return file.inOrder(file.timeline.seconds(file.dates, zone, warnings), warnings);
        }
    }

    private static void requireColumns(TableReader table, Set<Sensor> present, Samples samples) {
        Faults faults = table.faults();
        BiConsumer<Column, String> missing =
                (column, fix) -> faults.add(table.headerRow(), column, "This column is missing. " + fix);
        if (!table.has(TIME) && !table.has(Dates.DATE)) {
            missing.accept(TIME, "Add it, with times such as 2023-03-01 14:30.");
        }
        if (!present.contains(Sensor.CO2)) {
            missing.accept(Sensor.CO2.column(), "Add the CO2 in the barn, which gives the ventilation.");
        }
        if (Collections.disjoint(present, Sensor.CO2_INLETS)) {
            missing.accept(Sensor.CO2_OUTSIDE.column(), "Add the CO2 in the incoming air.");
        }
        if (!present.contains(Sensor.TEMPERATURE)) {
            missing.accept(Sensor.TEMPERATURE.column(), "Add the temperature in the barn.");
        }
        if (!present.contains(Sensor.NH3) && !present.contains(Sensor.CH4)) {
            missing.accept(Sensor.NH3.column(), "Add it or ch4_ppm, or both.");
        }
        for (Gas gas : Gas.values()) {
            List<Sensor> inlets = Sensor.inlets(gas);
            if (present.contains(Sensor.inside(gas))
                    && Collections.disjoint(present, inlets)
                    && samples.backgrounds(gas).isEmpty()) {
                missing.accept(
                        inlets.get(0).column(),
                        "Give the " + gas + " in the incoming air here, or in a table of --samples.");
            }
        }
        faults.throwIfAny();
    }

    private void add(Row row, Column column) {
        Stamp stamp = dates.read(row, column);
        if (stamp == null && !row.has(column)) {
            row.fault(column, "The time is missing. Enter it, or remove the row.");
        }
        WrittenDate date = stamp == null ? null : dates.dateOf(row, column, stamp);
        if (stamp == null || date == null || row.hasFaults()) {
            return;
        }
        timeline.add(date, Objects.requireNonNullElse(stamp.clock(), Clock.MIDNIGHT));
        for (int i = 0; i < columns.length; i++) {
            if (rows == values[i].length) {
                values[i] = Arrays.copyOf(values[i], rows * 2);
            }
            values[i][rows] = row.number(columns[i]);
        }
        rows++;
    }

    private Log inOrder(long[] times, Consumer<String> warnings) {
        if (!isSorted(times)) {
            warnings.accept("The rows are not in order of time, and were sorted.");
            sort(times);
        }
        Map<Sensor, double[]> bySensor = new EnumMap<>(Sensor.class);
        for (int i = 0; i < sensors.length; i++) {
            bySensor.put(sensors[i], values[i]);
        }
        return new Log(times, bySensor);
    }

    private static boolean isSorted(long[] times) {
        for (int row = 1; row < times.length; row++) {
            if (times[row] < times[row - 1]) {
                return false;
            }
        }
        return true;
    }

    private void sort(long[] times) {
        // Each key is a time and a row in one number, which spares millions of objects.
        long[] keys = IntStream.range(0, rows)
                .mapToLong(row -> times[row] * rows + row)
                .sorted()
                .toArray();
        Arrays.setAll(times, row -> keys[row] / rows);
        for (int i = 0; i < values.length; i++) {
            double[] unsorted = values[i];
            values[i] = Arrays.stream(keys)
                    .mapToDouble(key -> unsorted[(int) (key % rows)])
                    .toArray();
        }
    }
}
