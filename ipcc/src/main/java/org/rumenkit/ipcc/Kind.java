package org.rumenkit.ipcc;

/** The kinds of cattle that the net-energy method tells apart. */
public enum Kind {
    /** A cow kept for milk. With no milk she is a dry cow. */
    DAIRY_COW(0.8),
    /** A cow kept for calves or for several purposes. */
    SUCKLER_COW(0.8),
    /** A young female. */
    HEIFER(0.8),
    /** A castrated male. */
    STEER(1.0),
    /** An intact male, young or mature. */
    BULL(1.2);

    private final double growthCoefficient;

    Kind(double growthCoefficient) {
        this.growthCoefficient = growthCoefficient;
    }

    /** Returns whether this kind gives milk. */
    public boolean isCow() {
        return this == DAIRY_COW || this == SUCKLER_COW;
    }

    /** Returns C of equation 10.6. */
    double growthCoefficient() {
        return growthCoefficient;
    }
}
