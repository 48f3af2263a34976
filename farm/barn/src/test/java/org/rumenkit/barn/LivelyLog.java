package org.rumenkit.barn;

import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;

/** An hourly log whose gases move together, beside backgrounds of NH3 and CH4 that are typed in. */
final class LivelyLog {
    static final String HEADER =
            "time,co2_ppm,co2_outside_ppm,nh3_ppm,nh3_outside_ppm,ch4_ppm,ch4_outside_ppm,temperature_c,humidity_pct";

    private LivelyLog() {}

    static String of(int days) {
        return of(days, "co2_ppm", hour -> false, "");
    }

    /** Returns the log with another value in a column during some hours. */
    static String of(int days, String column, IntPredicate hours, String value) {
        int position = List.of(HEADER.split(",", -1)).indexOf(column) - 1;
        return Barn.log(HEADER, days, hour -> {
            String[] cells = cells(hour).split(",", -1);
            cells[position] = hours.test(hour) ? value : cells[position];
            return String.join(",", cells);
        });
    }

    static String cells(int hour) {
        double wave = Math.sin(hour * Math.PI / 12);
        double excess = 300 + 55 * wave + 8 * Math.sin(1.7 * hour);
        double outside = 420 + 6 * Math.sin(1.1 * hour);
        return String.format(
                Locale.ROOT,
                "%.0f,%.0f,%.2f,0.05,%.1f,2.0,%.1f,%.0f",
                outside + excess,
                outside,
                0.05 + 0.006 * excess,
                2 + 0.09 * excess,
                3 + 2 * wave,
                80 - 15 * wave);
    }
}
