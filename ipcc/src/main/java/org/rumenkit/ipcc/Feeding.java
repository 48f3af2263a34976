package org.rumenkit.ipcc;

/** The feeding situations of table 10.5, and the feedlot of table 10.12. */
public enum Feeding {
    /** Housed or tethered. */
    STALL(0),
    /** On pasture with enough forage. */
    PASTURE(0.17),
    /** Grazing large areas or hills. */
    RANGE(0.36),
    /** Penned, and fed nearly all concentrates. */
    FEEDLOT(0);

    private final double activity;

    Feeding(double activity) {
        this.activity = activity;
    }

    /** Returns the energy for activity as a fraction of that for maintenance: Ca of table 10.5. */
    double activity() {
        return activity;
    }
}
