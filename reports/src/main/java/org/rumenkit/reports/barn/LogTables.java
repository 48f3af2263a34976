package org.rumenkit.reports.barn;

import java.util.List;
import java.util.stream.Collectors;
import org.rumenkit.barn.BarnDay;
import org.rumenkit.barn.DayStatus;
import org.rumenkit.barn.FieldLine;
import org.rumenkit.barn.Gas;
import org.rumenkit.barn.Measurement;
import org.rumenkit.barn.Period;
import org.rumenkit.barn.VentilationRelation;
import org.rumenkit.reports.document.Listing;
import org.rumenkit.tables.messages.Words;

/** The tables that a log gives. */
record LogTables(Measurement barn, HerdPredictions predictions) {
    private record Line(Period period, Gas gas) {}

    /** Returns a row for each gas in each period. Its days add up to those of the period. */
    Listing<?> periods(List<Period> periods) {
        Listing<Line> table = new Listing<>(periods.stream()
                        .flatMap(period -> barn.gases().stream().map(gas -> new Line(period, gas)))
                        .toList())
                .text("first_date", "from", line -> line.period.first())
                .text("last_date", "to", line -> line.period.last())
                .text("gas", "gas", Line::gas)
                .number("emission_kg_place_yr", "kg/place/yr", 1, line -> line.period.emission(line.gas))
                .number("uncertainty_pct", "uncertainty %", 0, line -> line.period.uncertainty(line.gas))
                .number("variation_pct", "variation %", 0, line -> line.period.variation(line.gas))
                .number(
                        "emission_kg_lu_yr",
                        1,
                        line -> line.period.mean(line.gas, day -> day.perLivestockUnit(line.gas)))
                .number(
                        "predicted_kg_place_yr",
                        1,
                        line -> line.gas == Gas.CH4 ? line.period.mean(Gas.CH4, predictions::total) : Double.NaN)
                .number(
                        "ventilation_m3_animal_h",
                        0,
                        line -> line.period.mean(line.gas, BarnDay::ventilationPerAnimal));
        for (DayStatus status : DayStatus.values()) {
            table.number(Words.word(status) + "_days", status == DayStatus.VALID ? "valid days" : "", 0, line ->
                    (double) line.period.count(line.gas, status));
        }
        return table.number("dead_hours", 1, line -> line.period.deadHours(line.gas))
                .number("low_kg_place_yr", "low", 1, line -> line.period.low(line.gas))
                .number("high_kg_place_yr", "high", 1, line -> line.period.high(line.gas))
                .number("drift_corrected_kg_place_yr", 1, line -> line.period.driftCorrected(line.gas))
                .number("calibration_error_pct", 1, line -> line.period.calibrationError(line.gas));
    }

    Listing<?> days() {
        Listing<BarnDay> table = new Listing<>(barn.period().days())
                .text("date", BarnDay::date)
                .number("hours_inside", 1, BarnDay::hoursInside)
                .number("temperature_c", 1, BarnDay::temperature)
                .number("humidity_pct", 0, BarnDay::humidity)
                .number("co2_ppm", 0, BarnDay::co2)
                .number("co2_outside_ppm", 0, BarnDay::co2Outside)
                .number("ventilation_m3_h", 0, BarnDay::ventilation)
                .number("ventilation_m3_animal_h", 0, BarnDay::ventilationPerAnimal);
        for (Gas gas : barn.gases()) {
            String name = Words.word(gas);
            table.text(name + "_status", day -> Words.word(day.emission(gas).status()))
                    .number(name + "_ppm", 2, day -> day.emission(gas).inside())
                    .number(name + "_outside_ppm", 2, day -> day.emission(gas).outside())
                    .number(name + "_kg_place_yr", 1, day -> day.emission(gas).perPlace())
                    .number(
                            name + "_uncertainty_pct",
                            0,
                            day -> day.emission(gas).uncertainty())
                    .number(name + "_kg_lu_yr", 1, day -> day.perLivestockUnit(gas));
            if (gas == Gas.NH3) {
                table.number("relation_nh3_kg_lu_yr", 1, VentilationRelation::expected);
            } else {
                table.number("predicted_ch4_kg_place_yr", 1, predictions::total);
            }
        }
        for (Gas gas : barn.gases()) {
            table.number(
                    Words.word(gas) + "_dead_hours", 1, day -> day.emission(gas).deadHours());
        }
        return table;
    }

    Listing<?> statuses() {
        Listing<DayStatus> table = new Listing<>(List.of(DayStatus.values())).text("status", "days", LogTables::label);
        barn.gases()
                .forEach(gas -> table.number(Words.word(gas), gas.name(), 0, status ->
                        (double) barn.period().count(gas, status)));
        return table;
    }

    private static String label(DayStatus status) {
        return switch (status) {
            case VALID -> "valid";
            case NO_ANIMALS -> "no animals on record";
            case GRAZING -> "too much grazing";
            case MISSING_READINGS -> "too few readings";
            case OUT_OF_RANGE -> "readings out of range";
            case SMALL_CO2_DIFFERENCE -> "CO2 difference too small";
            case NO_GAS_DIFFERENCE -> "no more gas inside than outside";
            case OUTLIER -> "outlier";
            case DEAD_SENSOR -> "dead sensor";
        };
    }

    Listing<?> sensors() {
        return new Listing<>(barn.fieldLines())
                .text("sensor", "sensor", FieldLine::sensor)
                .text("first_date", "from", FieldLine::from)
                .text("method", "method", line -> Words.word(line.method()))
                .number("slope", "slope", 3, FieldLine::slope)
                .number("intercept_ppm", "intercept", 2, FieldLine::intercept)
                .number("samples", "samples", 0, FieldLine::samples)
                .text("influential_rows", line -> rows(line.influential()))
                .text("uncovered_rows", line -> rows(line.uncovered()))
                .number("drift_pct", "drift %", 1, FieldLine::drift);
    }

    static String rows(List<Integer> numbers) {
        return numbers.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    Listing<?> ventilation() {
        Period all = barn.period();
        return new Listing<>(VentilationRelation.all())
                .text("class", "class", VentilationRelation::name)
                .number("valid_days", "days", 0, relation -> relation.days(all).size())
                .number("slope", "slope", 2, relation -> relation.fit(all).slope())
                .number(
                        "intercept_kg_lu_yr",
                        "intercept",
                        1,
                        relation -> relation.fit(all).intercept())
                .number(
                        "published_slope",
                        "table 15 slope",
                        2,
                        relation -> relation.published().slope())
                .number(
                        "published_intercept_kg_lu_yr",
                        "table 15 intercept",
                        1,
                        relation -> relation.published().intercept());
    }
}
