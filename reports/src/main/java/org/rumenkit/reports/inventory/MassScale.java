package org.rumenkit.reports.inventory;

import java.util.List;
import java.util.Locale;
import org.rumenkit.inventory.Stage;
import org.rumenkit.inventory.totals.Dimension;
import org.rumenkit.inventory.totals.InventoryLine;
import org.rumenkit.inventory.totals.Total;
import org.rumenkit.tables.messages.Words;

/** The unit in which a report shows masses, so that a farm reads as well as a country. */
record MassScale(String unit, double kilograms) {
    /** Ditch loads do not count: they run from tonnes of nitrogen to grams of cadmium, so alone they are shown in kg. */
    static MassScale fitting(List<InventoryLine> lines) {
        double most = lines.stream()
                .filter(line -> line.isEstimated() && !isDitch(line))
                .mapToDouble(line -> line.figure().value())
                .max()
                .orElse(0);
        return most >= 1e6
                ? new MassScale("million kg", 1e6)
                : most >= 1e3 ? new MassScale("tonnes", 1e3) : new MassScale("kg", 1);
    }

    static boolean isDitch(InventoryLine line) {
        return line.get(Dimension.STAGE).equals(Words.word(Stage.DITCH));
    }

    /** Shows a sum, with a star if some lines are not estimated. */
    String show(Total total) {
        if (total.lacksPlugin()) {
            return "FAILED ";
        } else if (Double.isNaN(total.kilograms())) {
            return total.lines().isEmpty() ? "" : "NE ";
        }
        return show(total.kilograms()) + (total.notEstimated() > 0 ? "*" : " ");
    }

    String show(double mass) {
        double value = mass / kilograms;
        return value != 0 && Math.abs(value) < 0.0005
                ? String.format(Locale.ROOT, "%.2e", value)
                : Words.fixed(value, 3);
    }
}
