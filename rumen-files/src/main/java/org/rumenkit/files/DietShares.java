package org.rumenkit.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.rumenkit.diet.Feed;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Faults;
import org.rumenkit.tables.messages.Words;

/** The rows of one diet that give a share of its intake, which are turned into kilograms once all are known. */
final class DietShares {
    static final Column SHARE = Column.number("share_pct")
            .unit("% of DM")
            .between(0, 101)
            .share()
            .summed()
            .aliases("proportion", "rantsoenaandeel");
    static final Column TOTAL = Column.number("total_dmi_kg_d")
            .unit("kg DM/d")
            .atLeast(0)
            .aliases("total intake", "total dry matter intake", "totale opname", "totale ds opname", "totaal ds");

    /** Percentage points by which shares may miss 100, or the intakes beside them, through rounding. */
    private static final double ROUNDING = 1 + 1e-9;

    /** A row. Its intake and total are NaN where it gives none. */
    record Part(int row, Feed feed, double share, double intake, double total) {}

    private final List<Part> parts = new ArrayList<>();

    void add(Part part) {
        parts.add(part);
    }

    boolean hasIntake() {
        return parts.stream().anyMatch(part -> !Double.isNaN(part.intake()) || !Double.isNaN(part.total()));
    }

    /** Adds the portions to a diet and returns true, or adds a fault and returns false. */
    boolean addTo(DietRows diet, Faults faults, Consumer<String> notes) {
        int row = parts.get(0).row();
        String name = Words.quote(diet.name);
        double sum = parts.stream().mapToDouble(Part::share).sum();
        if (diet.hasPortions()) {
            faults.add(row, SHARE, "Only some rows of " + name + " have a share. Give one on every row, or on none.");
            return false;
        }
        if (Math.abs(sum - 100) > ROUNDING) {
            // The reader has already asked whether such shares are fractions.
            if (sum > 1.01 || faults.isEmpty()) {
                faults.add(
                        row,
                        SHARE,
                        "The shares of " + name + " sum to " + Words.number(sum) + "%. Make them sum to 100.");
            }
            return false;
        }
        double[] totals = diet.needsEstimate()
                ? new double[] {EnergyNeed.FIRST_GUESS}
                : given(parts.stream().mapToDouble(Part::total).toArray());
        double[] intakes = given(parts.stream().mapToDouble(Part::intake).toArray());
        boolean ofRows = areOfRows();
        String fault = "";
        if (totals.length > 1) {
            fault = "The rows of " + name
                    + " give different totals. Give total_dmi_kg_d once, or the same on every row.";
        } else if (totals.length == 1) {
            fault = agree(totals[0])
                    ? ""
                    : "The intakes of " + name + " differ from their shares of total_dmi_kg_d."
                            + " Correct them, or leave them blank.";
        } else if (intakes.length == 0) {
            fault = "The shares of " + name
                    + " need its total intake. Give it in kg DM/d in the column total_dmi_kg_d."
                    + " Or give body_weight_kg, milk_kg_d and milk_fat_pct, to have it estimated.";
        } else if (intakes.length == 1 ? ofRows && parts.size() > 1 : !ofRows) {
            fault = "It is unclear whether the intakes of " + name + " are those of its rows or its total. Name the"
                    + " column total_dmi_kg_d if it is the total, and otherwise remove share_pct.";
        }
        if (!fault.isEmpty()) {
            faults.add(row, intakes.length == 0 || totals.length > 1 ? TOTAL : IntakeCells.DRY, fault);
            return false;
        }
        boolean byShare = totals.length == 1 || !ofRows;
        if (byShare && Math.abs(sum - 100) > 0.001) {
            notes.accept("The shares sum to " + Words.number(sum) + "% and were rescaled to 100.");
        }
        double total = totals.length == 1 ? totals[0] : intakes[0];
        parts.forEach(part -> diet.add(part.row(), part.feed(), byShare ? total * part.share() / sum : part.intake()));
        return true;
    }

    private static double[] given(double[] values) {
        return Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .distinct()
                .toArray();
    }

    /** Whether every row has an intake, and the shares only repeat them. */
    private boolean areOfRows() {
        double total = parts.stream().mapToDouble(Part::intake).sum();
        return total > 0 && agree(total);
    }

    private boolean agree(double total) {
        return parts.stream().noneMatch(part -> Math.abs(100 * part.intake() / total - part.share()) > ROUNDING);
    }
}
