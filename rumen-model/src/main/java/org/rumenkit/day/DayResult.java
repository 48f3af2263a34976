package org.rumenkit.day;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.rumenkit.model.Day;
import org.rumenkit.model.Meals;
import org.rumenkit.model.Prediction;

/**
 * What is kept of one integrated day. If it failed, it has no moments and its numbers are NaN.
 *
 * @param number the day after a change of diet, from 1; 0 for a day that repeats
 * @param mean the day's totals and means, or its failure
 * @param moments evenly spaced, from hour 0 up to but without hour 24
 * @param peakMethane the highest rate, g/h
 * @param peakHour when that is reached; NaN if the rate is level
 * @param acidHours the hours with a rumen pH under {@link #ACID_PH}
 * @param warnings the reasons to trust the day less
 */
public record DayResult(
        int number,
        Prediction mean,
        Meals meals,
        List<Moment> moments,
        double peakMethane,
        double peakHour,
        double lowestPh,
        double acidHours,
        List<String> warnings) {
    /** The rumen pH under which hours count as acid. */
    public static final double ACID_PH = 5.8;

    /** The peak is looked for every five minutes, whatever the step of the curves. */
    private static final int PEAK_READINGS = 288;

    private static final double LEVEL = 1e-4;

    /** Reads a day at so many moments. */
    static DayResult of(Day day, int number, int moments) {
        Prediction mean = day.mean();
        List<String> warnings = new ArrayList<>(mean.diet().notes());
        warnings.addAll(day.warnings());
        if (mean.failure().isPresent()) {
            double none = Double.NaN;
            return new DayResult(number, mean, day.meals(), List.of(), none, none, none, none, List.copyOf(warnings));
        }
        Moment peak = read(day, PEAK_READINGS).stream()
                .max(Comparator.comparingDouble(moment -> moment.get(Curve.METHANE)))
                .orElseThrow();
        double highest = peak.get(Curve.METHANE);
        return new DayResult(
                number,
                mean,
                day.meals(),
                read(day, moments),
                highest,
                highest > Curve.METHANE.of(mean) * (1 + LEVEL) ? peak.hour() : Double.NaN,
                day.lowestPh(),
                day.hoursUnder(ACID_PH),
                List.copyOf(warnings));
    }

    private static List<Moment> read(Day day, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Moment(day, 24.0 * i / count))
                .toList();
    }

    /** Returns the name of the diet. */
    public String diet() {
        return mean.diet().name();
    }

    /** Returns whether the day has a result. */
    public boolean isSolved() {
        return mean.failure().isEmpty();
    }

    /** Returns the hours from a change of diet to one of this day's moments; negative before the change. */
    public double sinceChange(Moment moment) {
        return 24 * (number - 1) + moment.hour();
    }

    /** Returns the dry matter eaten between two hours, kg. */
    public double eaten(double from, double to) {
        double share = 0;
        for (Meals.Meal meal : meals.list()) {
            double hours = Math.min(to, meal.end()) - Math.max(from, meal.start());
            share += meal.share() * Math.max(0, hours) / (meal.end() - meal.start());
        }
        return mean.diet().intake() * share / 100;
    }
}
