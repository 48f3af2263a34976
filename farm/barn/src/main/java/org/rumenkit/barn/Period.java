package org.rumenkit.barn;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.stat.descriptive.rank.Percentile;

/**
 * Days that are summed up together. Every valid day counts equally.
 *
 * @param days at least one, in order
 */
public record Period(List<BarnDay> days) {
    /** Copies the list, and throws {@link IllegalArgumentException} if it is empty. */
    public Period {
        days = List.copyOf(days);
        if (days.isEmpty()) {
            throw new IllegalArgumentException("A period needs a day");
        }
    }

    /** Returns the first date. */
    public LocalDate first() {
        return days.get(0).date();
    }

    /** Returns the last date. */
    public LocalDate last() {
        return days.get(days.size() - 1).date();
    }

    /** Divides the days into runs of so many calendar months, counted from the first day's month. */
    public List<Period> split(int months) {
        Map<Long, List<BarnDay>> parts = new TreeMap<>();
        for (BarnDay day : days) {
            long part = ChronoUnit.MONTHS.between(first().withDayOfMonth(1), day.date()) / months;
            parts.computeIfAbsent(part, key -> new ArrayList<>()).add(day);
        }
        return parts.values().stream().map(Period::new).toList();
    }

    /** Returns how many days have this status. */
    public long count(Gas gas, DayStatus status) {
        return days.stream().filter(day -> day.emission(gas).status() == status).count();
    }

    /** Returns the mean emission, kg per animal place per year; NaN without a valid day. */
    public double emission(Gas gas) {
        return mean(gas, day -> day.emission(gas).perPlace());
    }

    /** Returns the uncertainty of the mean, %, if the days' errors do not average out. */
    public double uncertainty(Gas gas) {
        return mean(gas, day -> day.emission(gas).perPlace() * day.emission(gas).uncertainty()) / emission(gas);
    }

    /**
     * Returns the mean emission with the sensors' drift followed through time, kg per animal place per year; NaN if no
     * sensor has samples enough. A day without such a sensor counts as it is.
     */
    public double driftCorrected(Gas gas) {
        return valid(gas).allMatch(day -> Double.isNaN(day.emission(gas).driftCorrected()))
                ? Double.NaN
                : mean(gas, day -> best(day.emission(gas)));
    }

    /**
     * Returns half the 95% confidence interval that the samples give {@link #driftCorrected}, or else {@link #emission},
     * %; NaN if it is unknown on any day.
     */
    public double calibrationError(Gas gas) {
        return mean(gas, day -> best(day.emission(gas)) * day.emission(gas).calibrationError())
                / mean(gas, day -> best(day.emission(gas)));
    }

    /**
     * Returns the lower end of the interval, kg per animal place per year. The interval spans {@link #emission} and
     * {@link #driftCorrected} with its calibration error, and is widened on both sides by the {@link #uncertainty}.
     */
    public double low(Gas gas) {
        return Math.min(emission(gas), mean(gas, day -> best(day.emission(gas)) / margin(day.emission(gas))))
                / (1 + uncertainty(gas) / 100);
    }

    /** Returns the upper end of the interval that starts at {@link #low}, kg per animal place per year. */
    public double high(Gas gas) {
        return Math.max(emission(gas), mean(gas, day -> best(day.emission(gas)) * margin(day.emission(gas))))
                * (1 + uncertainty(gas) / 100);
    }

    private static double best(BarnDay.Emission day) {
        return Double.isNaN(day.driftCorrected()) ? day.perPlace() : day.driftCorrected();
    }

    private static double margin(BarnDay.Emission day) {
        return Double.isNaN(day.calibrationError()) ? 1 : 1 + day.calibrationError() / 100;
    }

    /** Returns the hours inside that were left out for a dead sensor, on valid days and others, h. */
    public double deadHours(Gas gas) {
        return days.stream().mapToDouble(day -> day.emission(gas).deadHours()).sum();
    }

    /** Returns the interquartile range of the days over their median, % (section 3.2.3). */
    public double variation(Gas gas) {
        return 100 * (quartile(gas, 3) - quartile(gas, 1)) / quartile(gas, 2);
    }

    /** Returns the mean of a value over the days that are valid for a gas. */
    public double mean(Gas gas, ToDoubleFunction<BarnDay> value) {
        return valid(gas).mapToDouble(value).average().orElse(Double.NaN);
    }

    /** Returns the mean of a value over the days on which it is known. */
    public double mean(ToDoubleFunction<BarnDay> value) {
        return days.stream()
                .mapToDouble(value)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    /** The report does not say how it interpolates; this is the way of R and of Excel's QUARTILE. */
    double quartile(Gas gas, int which) {
        double[] values =
                valid(gas).mapToDouble(day -> day.emission(gas).perPlace()).toArray();
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(values, 25.0 * which);
    }

    Stream<BarnDay> valid(Gas gas) {
        return days.stream().filter(day -> day.emission(gas).status() == DayStatus.VALID);
    }
}
