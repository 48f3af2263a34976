package org.rumenkit.files;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.rumenkit.day.Curve;
import org.rumenkit.day.Reading;
import org.rumenkit.tables.messages.Words;

/** Drops and counts the readings of a sensor that was off or stuck. The lengths of the runs are assumed. */
final class DeadReadings {
    private static final int STUCK_GAS = 6;

    /** A pH is written with few digits, so that it repeats by nature. */
    private static final int STUCK_OTHER = 24;

    private final Map<Curve, Integer> dropped = new EnumMap<>(Curve.class);

    /** Returns the readings that were alive, given those of a curve in the order of their file. */
    List<Reading> without(Curve curve, List<Reading> readings) {
        int stuck = curve == Curve.METHANE || curve == Curve.HYDROGEN ? STUCK_GAS : STUCK_OTHER;
        List<Reading> alive = new ArrayList<>();
        int start = 0;
        while (start < readings.size()) {
            double value = readings.get(start).value();
            int end = start + 1;
            while (end < readings.size() && readings.get(end).value() == value) {
                end++;
            }
            // Only hydrogen comes near zero in a living cow. Dropping its low readings would raise its mean.
            boolean off = curve == Curve.HYDROGEN ? value == 0 && end - start == readings.size() : value <= 0;
            if (off || end - start >= stuck) {
                dropped.merge(curve, end - start, Integer::sum);
            } else {
                alive.addAll(readings.subList(start, end));
            }
            start = end;
        }
        return alive;
    }

    void report(Consumer<String> warnings) {
        dropped.forEach(
                (curve, count) -> warnings.accept("Dropped " + count + " of the readings of " + Words.word(curve)
                        + ": they are zero or less, or repeat one value, as from a sensor that is off or stuck."));
    }
}
