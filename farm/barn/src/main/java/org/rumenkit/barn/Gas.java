package org.rumenkit.barn;

/** A gas whose emission is measured. */
public enum Gas {
    /** Ammonia. */
    NH3(17.03),
    /** Methane. */
    CH4(16.04);

    /** L bar/(mol K). */
    private static final double GAS_CONSTANT = 0.083145;

    private static final double BAR = 1.01325;

    /** g/mol. */
    private final double molarMass;

    Gas(double molarMass) {
        this.molarMass = molarMass;
    }

    /** Returns kg/m³ at a temperature in °C. */
    double density(double temperature) {
        return molarMass * BAR / (GAS_CONSTANT * (273.15 + temperature));
    }
}
