package org.rumenkit.barn;

import static org.rumenkit.barn.Bundled.constant;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.rumenkit.barn.BarnDay.Emission;
import org.rumenkit.barn.Instrument.Doubt;
import org.rumenkit.barn.Series.Mean;

/** Turns a calibrated log into days: sections 3.2.2.5 to 3.2.2.8, with the uncertainty of section 5.1. */
final class DailyBalance {
    private static final double HOUSED_HOURS = constant("housed_hours");
    private static final long LOGGED_SECONDS = Math.round(constant("logged_hours") * Span.HOUR);
    private static final long LIVE_SECONDS = Math.round(constant("live_hours") * Span.HOUR);
    private static final double LEAST_CO2_DIFFERENCE = constant("co2_difference");
    private static final double FENCE = constant("outlier_fence");
    private static final double CO2_UNCERTAINTY = constant("co2_uncertainty");
    private static final double NH3_UNCERTAINTY = constant("nh3_uncertainty");
    private static final double PRODUCTION_UNCERTAINTY = constant("production_uncertainty");
    private static final double HOURS_IN_YEAR = 24 * 365.2422;
    private static final double PPM = 1e-6;
    /** Keeps the computer's rounding from making outliers among equal days. */
    private static final double ROUNDING = 1e-9;

    /** The reasons that the readings of one day can give, in the order in which they apply. */
    private static final List<DayStatus> REASONS = List.of(
            DayStatus.NO_ANIMALS,
            DayStatus.GRAZING,
            DayStatus.MISSING_READINGS,
            DayStatus.DEAD_SENSOR,
            DayStatus.OUT_OF_RANGE,
            DayStatus.SMALL_CO2_DIFFERENCE,
            DayStatus.NO_GAS_DIFFERENCE);

    private static final Mean NOTHING = new Mean(Double.NaN, 0, 0);

    private final Log log;
    private final Reading reading;
    private final List<Span> grazing;
    private final NavigableMap<LocalDate, Herd> herds;
    private final Map<Sensor, Series> series = new EnumMap<>(Sensor.class);
    private final Map<Gas, NavigableMap<Long, Double>> backgrounds = new EnumMap<>(Gas.class);
    private final Calibration calibration;
    /** When a sensor of the ventilation was dead, and when one that a gas needs besides, in order of start. */
    private final List<Span> deadAir;

    private final Map<Gas, List<Span>> deadGas = new EnumMap<>(Gas.class);

    DailyBalance(
            Log log,
            Calibration calibration,
            NavigableMap<LocalDate, Herd> herds,
            Samples samples,
            List<Span> grazing,
            Reading reading) {
        this.log = log;
        this.calibration = calibration;
        this.herds = herds;
        this.grazing = grazing;
        this.reading = reading;
        log.sensors().forEach(sensor -> series.put(sensor, new Series(log, log.values(sensor))));
        keepCleanerSide(Sensor.CO2_INLETS);
        deadAir = dead(List.of(List.of(Sensor.TEMPERATURE), List.of(Sensor.CO2), Sensor.CO2_INLETS));
        for (Gas gas : Gas.values()) {
            if (series.containsKey(Sensor.inside(gas))) {
                NavigableMap<Long, Double> sampled = samples.backgrounds(gas);
                backgrounds.put(gas, sampled);
                deadGas.put(
                        gas,
                        dead(List.of(List.of(Sensor.inside(gas)), sampled.isEmpty() ? Sensor.inlets(gas) : List.of())));
                keepCleanerSide(Sensor.inlets(gas));
            }
        }
        if (!grazing.isEmpty() && series.values().stream().anyMatch(one -> one.interval() > Span.HOUR)) {
            reading.warnings()
                    .accept(
                            "Readings are over an hour apart, so some of those that are kept may include grazing time.");
        }
    }

    /** Returns when any of these needs had no working sensor. */
    private List<Span> dead(List<List<Sensor>> needs) {
        return needs.stream()
                .flatMap(sensors -> calibration.dead().spans(sensors).stream())
                .sorted(Comparator.comparingLong(Span::start))
                .toList();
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
        Period period = days(Set.of());
        Set<Gas> starved = EnumSet.noneOf(Gas.class);
        for (Gas gas : gases()) {
            if (period.count(gas, DayStatus.VALID) == 0 && period.count(gas, DayStatus.DEAD_SENSOR) > 0) {
                starved.add(gas);
            }
        }
        if (!starved.isEmpty()) {
            period = days(starved);
        }
        for (Gas gas : starved) {
            if (period.count(gas, DayStatus.VALID) > 0) {
                reading.warnings()
                        .accept("A dead sensor leaves no day with " + LOGGED_SECONDS / Span.HOUR + " hours of " + gas
                                + ", so days with " + LIVE_SECONDS / Span.HOUR
                                + " hours count. They may miss the daily rhythm: take the result as a rough one.");
            }
        }
        for (Gas gas : gases()) {
            period = withoutOutliers(period, gas);
        }
        return period;
    }

    /** For the gases that are {@code starved}, fewer hours make a day. */
    private Period days(Set<Gas> starved) {
        LocalDate last = reading.date(log.time(log.size() - 1));
        return new Period(reading.date(log.time(0))
                .datesUntil(last.plusDays(1))
                .map(date -> day(date, starved))
                .toList());
    }

    /**
     * The hours of a day that are averaged. Dead hours go for all sensors alike, as the gases share a daily rhythm.
     *
     * @param inside when the animals were
     * @param live the part of that in which the sensors worked
     * @param least the seconds of readings that the live part needs if it is the shorter
     */
    private record Hours(List<Span> inside, List<Span> live, long least) {
        Hours without(List<Span> dead, long needed) {
            List<Span> left = dead.isEmpty()
                    ? live
                    : live.stream().flatMap(span -> span.without(dead).stream()).toList();
            return new Hours(inside, left, needed);
        }
    }

    /** A sensor's mean over the live hours, and whether it has readings enough. */
    private record Average(double value, DayStatus status) {
        double shown() {
            return status == DayStatus.VALID ? value : Double.NaN;
        }
    }

    /** The CO2 balance, with its ventilation in m³/h. */
    private record Air(
            Hours hours, Average temperature, Average co2, Average co2Outside, DayStatus status, double ventilation) {
        double difference() {
            return co2.value - co2Outside.value;
        }
    }

    private BarnDay day(LocalDate date, Set<Gas> starved) {
        Span whole = reading.day(date);
        List<Span> inside = whole.without(grazing);
        Optional<Herd> herd = Optional.ofNullable(herds.floorEntry(date)).map(Map.Entry::getValue);
        Hours all = new Hours(inside, inside, LOGGED_SECONDS);
        Air air = air(all.without(deadAir, starved.containsAll(gases()) ? LIVE_SECONDS : LOGGED_SECONDS), herd);
        Map<Gas, Emission> gases = new EnumMap<>(Gas.class);
        deadGas.forEach((gas, dead) -> {
            Hours own = air.hours.without(dead, starved.contains(gas) ? LIVE_SECONDS : LOGGED_SECONDS);
            gases.put(gas, emission(gas, whole, own.equals(air.hours) ? air : air(own, herd), herd));
        });
        return new BarnDay(
                date,
                herd,
                hours(inside),
                air.temperature.shown(),
                average(Sensor.HUMIDITY, all).shown(),
                air.co2.shown(),
                air.co2Outside.shown(),
                air.ventilation,
                gases);
    }

    private Air air(Hours hours, Optional<Herd> herd) {
        Average temperature = average(Sensor.TEMPERATURE, hours);
        Average co2 = average(Sensor.CO2, hours);
        Average co2Outside = average(Sensor.CO2_OUTSIDE, hours);
        double difference = co2.value - co2Outside.value;
        DayStatus status = first(
                unless(herd.isPresent() && herd.get().animals() > 0, DayStatus.NO_ANIMALS),
                unless(hours(hours.inside) >= HOUSED_HOURS, DayStatus.GRAZING),
                temperature.status,
                co2.status,
                co2Outside.status,
                unless(difference > LEAST_CO2_DIFFERENCE, DayStatus.SMALL_CO2_DIFFERENCE));
        // The report prints this quotient upside down.
        double ventilation = status == DayStatus.VALID
                ? herd.orElseThrow().carbonDioxide(temperature.value) / (difference * PPM)
                : Double.NaN;
        return new Air(hours, temperature, co2, co2Outside, status, ventilation);
    }

    private Emission emission(Gas gas, Span day, Air air, Optional<Herd> herd) {
        NavigableMap<Long, Double> sampled = Objects.requireNonNull(backgrounds.get(gas));
        Average barn = average(Sensor.inside(gas), air.hours);
        Average outside = sampled.isEmpty() ? average(Sensor.inlets(gas).get(0), air.hours) : rolling(sampled, day);
        double excess = barn.value - outside.value;
        double deadHours = deadHours(air.hours);
        DayStatus status =
                first(air.status, barn.status, outside.status, unless(excess > 0, DayStatus.NO_GAS_DIFFERENCE));
        if (status != DayStatus.VALID) {
            return Emission.dropped(status, barn.shown(), outside.shown(), deadHours);
        }
        double perYear = air.ventilation * excess * PPM * gas.density(air.temperature.value) * HOURS_IN_YEAR;
        double perPlace = perYear / herd.orElseThrow().places();
        Doubt ofGas = calibration.doubt(List.of(Sensor.inside(gas)), barn.value, day.middle());
        Doubt ofCo2 = calibration.doubt(List.of(Sensor.CO2), air.co2.value, day.middle());
        Doubt ofInlet = calibration.doubt(Sensor.CO2_INLETS, air.co2Outside.value, day.middle());
        double driftExcess = excess + ofGas.shift();
        double driftDifference = air.difference() + ofCo2.shift() - ofInlet.shift();
        if (driftExcess <= 0 || driftDifference <= LEAST_CO2_DIFFERENCE) {
            // The shifts would make the day invalid, so it stays as it is.
            driftExcess = excess;
            driftDifference = air.difference();
        }
        boolean followed = ofGas.timed() || ofCo2.timed() || ofInlet.timed();
        double error = combined(
                ofGas.error() / driftExcess, ofCo2.error() / driftDifference, ofInlet.error() / driftDifference);
        return new Emission(
                status,
                barn.value,
                outside.value,
                perPlace,
                uncertainty(gas, air.difference(), excess),
                deadHours,
                followed ? perPlace * (driftExcess / excess) * (air.difference() / driftDifference) : Double.NaN,
                100 * error);
    }

    /** Adds the independent errors that are known; NaN if none is. */
    private static double combined(double... errors) {
        return Arrays.stream(errors)
                .filter(Double::isFinite)
                .reduce(Math::hypot)
                .orElse(Double.NaN);
    }

    private static double hours(List<Span> spans) {
        return (double) spans.stream().mapToLong(Span::seconds).sum() / Span.HOUR;
    }

    /** Counts only hours in which the logger ran. */
    private double deadHours(Hours hours) {
        return hours.live.equals(hours.inside)
                ? 0
                : (double) (mean(Sensor.CO2, hours.inside).logged()
                                - mean(Sensor.CO2, hours.live).logged())
                        / Span.HOUR;
    }

    private Average average(Sensor sensor, Hours hours) {
        Mean live = mean(sensor, hours.live);
        boolean whole = hours.live.equals(hours.inside);
        long least = whole ? LOGGED_SECONDS : hours.least;
        return new Average(
                live.value(),
                first(
                        unless(
                                (whole ? live : mean(sensor, hours.inside)).logged() >= LOGGED_SECONDS,
                                DayStatus.MISSING_READINGS),
                        unless(live.logged() >= least, DayStatus.DEAD_SENSOR),
                        unless(live.valid() >= least, DayStatus.OUT_OF_RANGE)));
    }

    private Mean mean(Sensor sensor, List<Span> spans) {
        Series one = series.get(sensor);
        return one == null ? NOTHING : one.over(spans);
    }

    /** The rolling mean of two samples: those on either side of the day, or else the two nearest. */
    private static Average rolling(NavigableMap<Long, Double> sampled, Span day) {
        long later = Objects.requireNonNullElse(sampled.higherKey(day.middle()), sampled.lastKey());
        long earlier = Objects.requireNonNullElse(sampled.lowerKey(later), later);
        double mean =
                sampled.tailMap(earlier).values().stream().limit(2).collect(Collectors.averagingDouble(value -> value));
        return new Average(mean, DayStatus.VALID);
    }

    /** The worst case, in %. The report gives no uncertainty for the difference in methane. */
    private static double uncertainty(Gas gas, double co2Difference, double excess) {
        double ofGas = gas == Gas.NH3 ? NH3_UNCERTAINTY / excess : 0;
        return 100
                * (co2Difference / (co2Difference - CO2_UNCERTAINTY) * (1 + PRODUCTION_UNCERTAINTY) * (1 + ofGas) - 1);
    }

    private static DayStatus unless(boolean holds, DayStatus reason) {
        return holds ? DayStatus.VALID : reason;
    }

    private static DayStatus first(DayStatus... checks) {
        DayStatus first = DayStatus.VALID;
        for (DayStatus status : checks) {
            if (status != DayStatus.VALID && (first == DayStatus.VALID || rank(status) < rank(first))) {
                first = status;
            }
        }
        return first;
    }

    private static int rank(DayStatus reason) {
        return REASONS.indexOf(reason);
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
