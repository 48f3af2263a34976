package org.rumenkit.cli.internal.plot;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.rumenkit.tables.messages.Words;

/** A scale that starts and ends on round numbers. */
record Axis(double start, double step, int steps) {
    private static final int ABOUT_STEPS = 6;

    static Axis around(DoubleStream values) {
        DoubleSummaryStatistics range = values.summaryStatistics();
        double low = range.getCount() == 0 ? 0 : range.getMin();
        double high = range.getCount() == 0 ? 1 : range.getMax();
        double size = Math.max(Math.abs(low), Math.abs(high));
        if (high - low <= 1e-4 * size) {
            double margin = size < 1e-300 ? 1 : 0.05 * size;
            low -= margin;
            high += margin;
        }
        double rough = (high - low) / ABOUT_STEPS;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
        double first = Math.floor(low / step);
        return new Axis(first * step, step, (int) (Math.ceil(high / step) - first));
    }

    /** Returns where a value lies, from 0 at the start to 1 at the end. */
    double place(double value) {
        return (value - start) / (step * steps);
    }

    String label(int tick) {
        return Words.number(Math.rint(start / step + tick) * step);
    }
}
