package org.rumenkit.barn;

import java.time.LocalDate;
import java.util.List;

/**
 * How one instrument was calibrated on the reference samples (section 3.2.2.3): true = slope × reading + intercept.
 *
 * @param sensor its column in the log
 * @param from the first day of the log that it holds for
 * @param method what the samples allowed
 * @param slope ppm per ppm
 * @param intercept ppm
 * @param samples how many were used
 * @param influential the rows of the samples that were left out for their Cook's distance, or for lying far from the drift
 * @param uncovered the rows of those left out because the instrument has valid readings for under 80% of their time
 * @param drift by how much its readings rose against the samples from the first to the last, %; NaN if they show no drift
 */
public record FieldLine(
        String sensor,
        LocalDate from,
        Method method,
        double slope,
        double intercept,
        int samples,
        List<Integer> influential,
        List<Integer> uncovered,
        double drift) {
    /** The kind of correction. */
    public enum Method {
        /** No sample could be used. */
        NONE,
        /** The mean difference: there are under three samples, or they give no rising line. */
        DIFFERENCE,
        /** Least squares of the samples on the readings. */
        REGRESSION,
        /** A line that changes through time. The slope and intercept are those midway between the first and last sample. */
        DRIFT
    }

    /** Copies the lists. */
    public FieldLine {
        influential = List.copyOf(influential);
        uncovered = List.copyOf(uncovered);
    }

    /** A line of an instrument that shows no drift. */
    public FieldLine(
            String sensor,
            LocalDate from,
            Method method,
            double slope,
            double intercept,
            int samples,
            List<Integer> influential,
            List<Integer> uncovered) {
        this(sensor, from, method, slope, intercept, samples, influential, uncovered, Double.NaN);
    }
}
