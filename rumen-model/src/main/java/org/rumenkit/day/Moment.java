package org.rumenkit.day;

import java.util.Arrays;
import org.rumenkit.model.Day;
import org.rumenkit.model.Prediction;

/** The value of every {@link Curve} at one hour of a day. Immutable. */
public final class Moment {
    private final double hour;
    private final double[] values;

    Moment(Day day, double hour) {
        this.hour = hour;
        Prediction cow = day.at(hour);
        values = Arrays.stream(Curve.values()).mapToDouble(c -> c.of(cow)).toArray();
    }

    /** Returns the hour, from 0 to 24. */
    public double hour() {
        return hour;
    }

    /** Returns a value in the curve's unit. */
    public double get(Curve curve) {
        return values[curve.ordinal()];
    }
}
