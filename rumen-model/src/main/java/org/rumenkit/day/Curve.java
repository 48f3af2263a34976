package org.rumenkit.day;

import org.rumenkit.model.Prediction;
import org.rumenkit.model.Quantity;

/** What is followed through the day. */
public enum Curve {
    METHANE(Quantity.METHANE, "ch4_g_h", "Methane", "g/h", 1),
    HYDROGEN(Quantity.HYDROGEN_EMISSION, "h2_g_h", "Hydrogen", "g/h", 3),
    PH(Quantity.RUMEN_PH, "rumen_ph", "Rumen pH", "", 2),
    VFA(Quantity.VFA, "vfa_mmol_l", "VFA", "mmol/L", 0),
    AMMONIA(Quantity.AMMONIA, "ammonia_mmol_l", "Ammonia", "mmol/L", 1);

    private final Quantity quantity;
    private final String heading;
    private final String label;
    private final String unit;
    private final int decimals;

    Curve(Quantity quantity, String heading, String label, String unit, int decimals) {
        this.quantity = quantity;
        this.heading = heading;
        this.label = label;
        this.unit = unit;
        this.decimals = decimals;
    }

    /** Returns the value at a moment, in this curve's unit. */
    public double of(Prediction moment) {
        return moment.get(quantity) / (unit.equals("g/h") ? 24 : 1);
    }

    /** Returns the name of its column in a table. */
    public String column() {
        return heading;
    }

    /** Returns its name for people. */
    public String label() {
        return label;
    }

    /** Returns the unit; empty for pH. */
    public String unit() {
        return unit;
    }

    /** Returns the decimals that people are shown. */
    public int decimals() {
        return decimals;
    }
}
