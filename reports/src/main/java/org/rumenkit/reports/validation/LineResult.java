package org.rumenkit.reports.validation;

import java.util.List;

/**
 * A published line beside ours.
 *
 * @param compared kg, the published figure less the lines in it that are not estimated; NaN if it is not estimated
 * @param ours kg over the same sources; NaN if there is no result
 * @param leftOut the names of the lines that were taken out of a sum
 * @param margin % by which the line may be off before it needs a cause
 */
record LineResult(PublishedLine line, double compared, double ours, List<String> leftOut, double margin) {
    private static final double USUAL_MARGIN = 5;

    /** The margin of a checked total is its limit. */
    LineResult(PublishedLine line, double compared, double ours, List<String> leftOut) {
        this(line, compared, ours, leftOut, Double.isNaN(line.tolerance()) ? USUAL_MARGIN : line.tolerance());
    }

    boolean isEstimated() {
        return !Double.isNaN(compared);
    }

    /** Returns the difference in %; NaN for a line that is printed as zero. */
    double difference() {
        return compared == 0 ? Double.NaN : 100 * (ours / compared - 1);
    }

    /** A line that should have a result and has none is missed too. */
    boolean isMissed() {
        return isEstimated() && !(Math.abs(ours - compared) <= Math.max(line.rounding(), compared * margin / 100));
    }

    String status() {
        return !isEstimated() ? "not estimated" : isMissed() ? "missed" : "agrees";
    }

    /** Returns the cause of a miss; empty for any other line. */
    String cause() {
        if (!isMissed()) {
            return "";
        } else if (Double.isNaN(ours)) {
            return "No plugin gave a result.";
        }
        return line.cause().isEmpty() ? "No cause is recorded." : line.cause();
    }
}
