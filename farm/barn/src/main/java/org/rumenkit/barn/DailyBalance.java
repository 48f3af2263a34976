package org.rumenkit.barn;

import static org.rumenkit.barn.Bundled.constant;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.rumenkit.barn.BarnDay.Emission;
import org.rumenkit.barn.Series.Mean;

/** Turns a calibrated log into days: sections 3.2.2.5 to 3.2.2.8, with the uncertainty of section 5.1. */
final class DailyBalance {
    private static final double HOUSED_HOURS = constant("housed_hours");
    private static final long LOGGED_SECONDS = Math.round(constant("logged_hours") * Span.HOUR);
    private static final double LEAST_CO2_DIFFERENCE = constant("co2_difference");
    private static final double FENCE = constant("outlier_fence");
    private static final double CO2_UNCERTAINTY = constant("co2_uncertainty");
    private static final double NH3_UNCERTAINTY = constant("nh3_uncertainty");
    private static final double PRODUCTION_UNCERTAINTY = constant("production_uncertainty");
    private static final double HOURS_IN_YEAR = 24 * 365.2422;
    private static final double PPM = 1e-6;
    /** Keeps the computer's rounding from making outliers among equal days. */
    private static final double ROUNDING = 1e-9;

    private static final Mean NOTHING = new Mean(Double.NaN, 0, 0);

    private final Log log;
    private final Reading reading;
    private final List<Span> grazing;
    private final NavigableMap<LocalDate, Herd> herds;
    private final Map<Sensor, Series> series = new EnumMap<>(Sensor.class);
    private final Map<Gas, NavigableMap<Long, Double>> backgrounds = new EnumMap<>(Gas.class);

    DailyBalance(Log log, NavigableMap<LocalDate, Herd> herds, Samples samples, List<Span> grazing, Reading reading) {
        this.log = log;
        this.herds = herds;
        this.grazing = grazing;
        this.reading = reading;
        log.sensors().forEach(sensor -> series.put(sensor, new Series(log, log.values(sensor))));
        keepCleanerSide(Sensor.CO2_INLETS);
        for (Gas gas : Gas.values()) {
            if (series.containsKey(Sensor.inside(gas))) {
                backgrounds.put(gas, samples.backgrounds(gas));
                keepCleanerSide(Sensor.inlets(gas));
            }
        }
        if (!grazing.isEmpty() && series.values().stream().anyMatch(one -> one.interval() > Span.HOUR)) {
            reading.warnings()
                    .accept(
                            "Readings are over an hour apart, so some of those that are kept may include grazing time.");
        }
    }

    /** The air is taken to come in on the side with the lower concentration. */
    private void keepCleanerSide(List<Sensor> inlets) {
        Series second = series.remove(inlets.get(1));
        if (second != null) {
            series.merge(inlets.get(0), second, Series::lower);
        }
    }

    List<Gas> gases() {
        return List.copyOf(backgrounds.keySet());
    }

    /** Returns every day from the first reading to the last. */
    Period days() {
        LocalDate last = reading.date(log.time(log.size() - 1));
        Period period = new Period(reading.date(log.time(0))
                .datesUntil(last.plusDays(1))
                .map(this::day)
                .toList());
        for (Gas gas : gases()) {
            period = withoutOutliers(period, gas);
        }
        return period;
    }

    private BarnDay day(LocalDate date) {
        Span whole = reading.day(date);
        List<Span> inside = whole.without(grazing);
        double hours = (double) inside.stream().mapToLong(Span::seconds).sum() / Span.HOUR;
        Optional<Herd> herd = Optional.ofNullable(herds.floorEntry(date)).map(Map.Entry::getValue);
        Mean temperature = mean(Sensor.TEMPERATURE, inside);
        Mean co2 = mean(Sensor.CO2, inside);
        Mean co2Outside = mean(Sensor.CO2_OUTSIDE, inside);
        double difference = co2.value() - co2Outside.value();
        DayStatus air = first(
                unless(herd.isPresent() && herd.get().animals() > 0, DayStatus.NO_ANIMALS),
                unless(hours >= HOUSED_HOURS, DayStatus.GRAZING),
                coverage(temperature),
                coverage(co2),
                coverage(co2Outside),
                unless(difference > LEAST_CO2_DIFFERENCE, DayStatus.SMALL_CO2_DIFFERENCE));
        // The report prints this quotient upside down.
        double ventilation = air == DayStatus.VALID
                ? herd.orElseThrow().carbonDioxide(temperature.value()) / (difference * PPM)
                : Double.NaN;
        Map<Gas, Emission> gases = new EnumMap<>(Gas.class);
        backgrounds.forEach((gas, sampled) -> {
            Mean barn = mean(Sensor.inside(gas), inside);
            Mean outside = sampled.isEmpty() ? mean(Sensor.inlets(gas).get(0), inside) : rolling(sampled, whole);
            double excess = barn.value() - outside.value();
            DayStatus status =
                    first(air, coverage(barn), coverage(outside), unless(excess > 0, DayStatus.NO_GAS_DIFFERENCE));
            if (status == DayStatus.VALID) {
                double perYear = ventilation * excess * PPM * gas.density(temperature.value()) * HOURS_IN_YEAR;
                gases.put(
                        gas,
                        new Emission(
                                status,
                                barn.value(),
                                outside.value(),
                                perYear / herd.orElseThrow().places(),
                                uncertainty(gas, difference, excess)));
            } else {
                gases.put(gas, Emission.dropped(status, shown(barn), shown(outside)));
            }
        });
        return new BarnDay(
                date,
                herd,
                hours,
                shown(temperature),
                shown(mean(Sensor.HUMIDITY, inside)),
                shown(co2),
                shown(co2Outside),
                ventilation,
                gases);
    }

    private Mean mean(Sensor sensor, List<Span> spans) {
        Series one = series.get(sensor);
        return one == null ? NOTHING : one.over(spans);
    }

    /** The rolling mean of two samples: those on either side of the day, or else the two nearest. */
    private static Mean rolling(NavigableMap<Long, Double> sampled, Span day) {
        long later = Objects.requireNonNullElse(sampled.higherKey(day.middle()), sampled.lastKey());
        long earlier = Objects.requireNonNullElse(sampled.lowerKey(later), later);
        double mean =
                sampled.tailMap(earlier).values().stream().limit(2).collect(Collectors.averagingDouble(value -> value));
        return new Mean(mean, day.seconds(), day.seconds());
    }

    /** The worst case, in %. The report gives no uncertainty for the difference in methane. */
    private static double uncertainty(Gas gas, double co2Difference, double excess) {
        double ofGas = gas == Gas.NH3 ? NH3_UNCERTAINTY / excess : 0;
        return 100
                * (co2Difference / (co2Difference - CO2_UNCERTAINTY) * (1 + PRODUCTION_UNCERTAINTY) * (1 + ofGas) - 1);
    }

    private static DayStatus coverage(Mean mean) {
        return mean.logged() < LOGGED_SECONDS
                ? DayStatus.MISSING_READINGS
                : unless(mean.valid() >= LOGGED_SECONDS, DayStatus.OUT_OF_RANGE);
    }

    private static double shown(Mean mean) {
        return coverage(mean) == DayStatus.VALID ? mean.value() : Double.NaN;
    }

    private static DayStatus unless(boolean holds, DayStatus reason) {
        return holds ? DayStatus.VALID : reason;
    }

    private static DayStatus first(DayStatus... checks) {
        return Arrays.stream(checks)
                .filter(status -> status != DayStatus.VALID)
                .min(Comparator.naturalOrder())
                .orElse(DayStatus.VALID);
    }

    private static Period withoutOutliers(Period period, Gas gas) {
        double lower = period.quartile(gas, 1);
        double upper = period.quartile(gas, 3);
        double reach = FENCE * (upper - lower) + ROUNDING * upper;
        return new Period(period.days().stream()
                .map(day -> {
                    double emission = day.emission(gas).perPlace();
                    return emission < lower - reach || emission > upper + reach ? day.asOutlier(gas) : day;
                })
                .toList());
    }
}
