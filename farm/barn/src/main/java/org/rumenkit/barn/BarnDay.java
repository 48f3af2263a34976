package org.rumenkit.barn;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/**
 * One calendar day. Means are over the hours that the animals were inside, and NaN where there are too few readings.
 *
 * @param date in the barn's time zone
 * @param herd empty before the herd's first record
 * @param hoursInside the day less grazing and its margins, h
 * @param temperature in the barn, °C
 * @param humidity in the barn, %
 * @param co2 in the barn, ppm
 * @param co2Outside in the incoming air, ppm
 * @param ventilation of the whole barn, m³/h; NaN if the CO2 balance does not hold for this day
 * @param gases the result for each gas that was measured
 */
public record BarnDay(
        LocalDate date,
        Optional<Herd> herd,
        double hoursInside,
        double temperature,
        double humidity,
        double co2,
        double co2Outside,
        double ventilation,
        Map<Gas, Emission> gases) {
    private static final Emission NOT_MEASURED =
            Emission.dropped(DayStatus.MISSING_READINGS, Double.NaN, Double.NaN, 0);

    /**
     * One gas on one day.
     *
     * @param status whether it counts
     * @param inside concentration in the barn, ppm
     * @param outside concentration in the incoming air, ppm
     * @param perPlace kg per animal place per year; NaN unless valid
     * @param uncertainty how much higher it is if all the errors of section 5.1 work the same way, %; NaN unless valid
     * @param deadHours the hours inside that were left out because a sensor that it needs was dead, h
     * @param driftCorrected {@code perPlace} with the sensors' drift followed through time; NaN if no sensor has five
     *     samples
     * @param calibrationError half the 95% confidence interval that the samples give {@code driftCorrected}, or else
     *     {@code perPlace}, %; it counts the sensors with three samples or more, and is NaN without any
     */
    public record Emission(
            DayStatus status,
            double inside,
            double outside,
            double perPlace,
            double uncertainty,
            double deadHours,
            double driftCorrected,
            double calibrationError) {
        /** A result without dead sensors, of whose drift nothing is known. */
        public Emission(DayStatus status, double inside, double outside, double perPlace, double uncertainty) {
            this(status, inside, outside, perPlace, uncertainty, 0, Double.NaN, Double.NaN);
        }

        static Emission dropped(DayStatus reason, double inside, double outside, double deadHours) {
            return new Emission(reason, inside, outside, Double.NaN, Double.NaN, deadHours, Double.NaN, Double.NaN);
        }
    }

    /** Copies the map. */
    public BarnDay {
        gases = Map.copyOf(gases);
    }

    /** Returns the result for a gas. One that was not measured has missing readings. */
    public Emission emission(Gas gas) {
        return gases.getOrDefault(gas, NOT_MEASURED);
    }

    /** Returns the ventilation in m³ per animal per hour. */
    public double ventilationPerAnimal() {
        return ventilation / herd.map(Herd::animals).orElse(Double.NaN);
    }

    /** Returns the emission in kg per livestock unit per year. */
    public double perLivestockUnit(Gas gas) {
        return emission(gas).perPlace()
                * herd.map(known -> known.places() / known.livestockUnits()).orElse(Double.NaN);
    }

    BarnDay asOutlier(Gas gas) {
        Map<Gas, Emission> changed = new EnumMap<>(gases);
        changed.put(
                gas,
                Emission.dropped(
                        DayStatus.OUTLIER,
                        emission(gas).inside(),
                        emission(gas).outside(),
                        emission(gas).deadHours()));
        return new BarnDay(date, herd, hoursInside, temperature, humidity, co2, co2Outside, ventilation, changed);
    }
}
