package org.rumenkit.reports.day;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.rumenkit.day.DayResult;
import org.rumenkit.files.ClockTime;
import org.rumenkit.model.Quantity;
import org.rumenkit.reports.Quantities;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.messages.Words;

/**
 * One figure that sums up a day.
 *
 * @param main whether it is among the few that fit a table for people
 */
record DayTotal(
        String heading, String label, String unit, int decimals, boolean main, ToDoubleFunction<DayResult> value) {
    static final DayTotal PEAK_TIME =
            new DayTotal("ch4_peak_time_h", "time of the peak", "", 1, false, DayResult::peakHour);

    static final List<DayTotal> ALL = List.of(
            of(Quantity.INTAKE, "", false),
            of(Quantity.METHANE, "", true),
            of(Quantity.METHANE_YIELD, "", true),
            of(Quantity.EMISSION_FACTOR, "", false),
            of(Quantity.YM, "", false),
            new DayTotal("ch4_peak_g_h", "methane at its peak", "g/h", 1, false, DayResult::peakMethane),
            PEAK_TIME,
            of(Quantity.HYDROGEN_EMISSION, "", true),
            of(Quantity.RUMEN_PH, "mean ", true),
            new DayTotal("lowest_ph", "lowest rumen pH", "", 2, true, DayResult::lowestPh),
            new DayTotal("ph_under_5_8_h", "time under pH " + DayResult.ACID_PH, "h", 1, true, DayResult::acidHours),
            of(Quantity.VFA, "mean ", false),
            of(Quantity.AMMONIA, "mean ", false));

    private static DayTotal of(Quantity quantity, String prefix, boolean main) {
        return new DayTotal(
                quantity.column(),
                prefix + quantity.label(),
                quantity.unit(),
                Quantities.decimals(quantity),
                main,
                day -> day.mean().find(quantity).orElse(Double.NaN));
    }

    Column column() {
        return Column.number(heading).unit(unit).decimals(decimals);
    }

    String shown(DayResult day) {
        double number = value.applyAsDouble(day);
        return equals(PEAK_TIME) && !Double.isNaN(number) ? ClockTime.clock(number) : Words.fixed(number, decimals);
    }
}
