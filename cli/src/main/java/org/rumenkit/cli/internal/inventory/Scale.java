package org.rumenkit.cli.internal.inventory;

import java.util.List;
import java.util.Locale;
import org.rumenkit.tables.messages.Words;

/** The unit in which a report shows masses, so that a farm reads as well as a country. */
record Scale(String unit, double kilograms) {
    /** Ditch loads do not count: they run from tonnes of nitrogen to grams of cadmium, so alone they are shown in kg. */
    static Scale fitting(List<Line> lines) {
        double most = lines.stream()
                .filter(line -> line.isEstimated() && !line.isDitch())
                .mapToDouble(line -> line.figure().value())
                .max()
                .orElse(0);
        return most >= 1e6 ? new Scale("million kg", 1e6) : most >= 1e3 ? new Scale("tonnes", 1e3) : new Scale("kg", 1);
    }

    String show(double mass) {
        double value = mass / kilograms;
        return value != 0 && Math.abs(value) < 0.0005
                ? String.format(Locale.ROOT, "%.2e", value)
                : Words.fixed(value, 3);
    }
}
