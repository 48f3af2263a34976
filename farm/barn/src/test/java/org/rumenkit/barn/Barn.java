package org.rumenkit.barn;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.rumenkit.tables.TableException;
import org.rumenkit.tables.TableSource;

/** The tables of a test: a hundred cows in 125 places, and an hourly log from 1 January 2023. */
final class Barn {
    static final String HEADER = "time,co2_ppm,co2_outside_ppm,nh3_ppm,nh3_outside_ppm,temperature_c";
    static final String USUAL = "700,400,2.1,0.1,20";
    static final LocalDateTime START = LocalDateTime.of(2023, 1, 1, 0, 0);

    final List<String> warnings = new ArrayList<>();
    final Measurement.Builder tables;

    Barn(String log) {
        this(log, "places,milking_cows,milk_kg_d\n125,100,30\n");
    }

    Barn(String log, String herd) {
        tables = Measurement.builder(TableSource.text("log.csv", log), TableSource.text("herd.csv", herd));
    }

    /** Returns a log with these cells in each hour. An hour without cells has no row. */
    static String log(String header, int days, IntFunction<String> cells) {
        StringBuilder log = new StringBuilder(header + "\n");
        for (int hour = 0; hour < 24 * days; hour++) {
            String row = cells.apply(hour);
            log.append(row.isEmpty() ? "" : START.plusHours(hour) + "," + row + "\n");
        }
        return log.toString();
    }

    static Barn hourly(int days, IntFunction<String> cells) {
        return new Barn(log(HEADER, days, cells));
    }

    Barn samples(String table) {
        tables.samples(TableSource.text("samples.csv", table));
        return this;
    }

    Barn calibration(String table) {
        tables.calibration(TableSource.text("calibration.csv", table));
        return this;
    }

    Barn grazing(String table) {
        tables.grazing(TableSource.text("grazing.csv", table));
        return this;
    }

    Measurement read() {
        return tables.read(warnings::add);
    }

    List<BarnDay> days() {
        return read().period().days();
    }

    List<DayStatus> statuses() {
        return days().stream().map(day -> day.emission(Gas.NH3).status()).toList();
    }

    String refusal() {
        TableException refusal = catchThrowableOfType(TableException.class, this::read);
        return refusal == null ? "accepted" : refusal.getMessage();
    }
}
