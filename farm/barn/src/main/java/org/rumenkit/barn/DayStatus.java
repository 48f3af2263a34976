package org.rumenkit.barn;

/** Whether a day counts for a gas. A dropped day has the first reason that applies, in this order, but for the last. */
public enum DayStatus {
    /** The day counts. */
    VALID,
    /** The herd's records have not begun, or the barn is empty. */
    NO_ANIMALS,
    /** Under 14 hours are left after grazing and its margins. */
    GRAZING,
    /** A sensor that is needed has readings for under 14 of the hours inside. */
    MISSING_READINGS,
    /** There are enough readings, but not within the ranges of tables 4 and 5. */
    OUT_OF_RANGE,
    /** The barn has no more than 50 ppm CO2 above the incoming air. */
    SMALL_CO2_DIFFERENCE,
    /** The barn has no more of the gas than the incoming air. */
    NO_GAS_DIFFERENCE,
    /** The emission is over three interquartile ranges outside the quartiles of the whole log. */
    OUTLIER,
    /** There are enough readings, but not without runs of zeros or of one value. It comes before {@link #OUT_OF_RANGE}. */
    DEAD_SENSOR
}
