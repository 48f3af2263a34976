package org.rumenkit.model.internal.algebra;

/**
 * The exponential function in plain arithmetic, because the JIT does not vectorise {@link Math#exp}: a short series for
 * a 1024th of the argument, squared ten times. The relative error is under 1e-12 from -20 to 20, and 1e-10 from -40 to 40.
 */
public final class Exponential {
    private Exponential() {}

    public static double of(double x) {
        return power32(power32(series(x)));
    }

    /** Loops with longer bodies than these are not vectorised. */
    public static void of(double[] out, double[] x, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = series(x[i]);
        }
        for (int i = 0; i < n; i++) {
            out[i] = power32(power32(out[i]));
        }
    }

    private static double series(double x) {
        double y = x * (1.0 / 1024);
        return 1 + y * (1 + y * (1.0 / 2 + y * (1.0 / 6 + y * (1.0 / 24 + y * (1.0 / 120 + y * (1.0 / 720))))));
    }

    private static double power32(double x) {
        double second = x * x;
        double fourth = second * second;
        double eighth = fourth * fourth;
        double sixteenth = eighth * eighth;
        return sixteenth * sixteenth;
    }
}
