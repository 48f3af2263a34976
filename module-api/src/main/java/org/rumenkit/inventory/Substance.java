package org.rumenkit.inventory;

/** What is emitted. An emission is always the mass of the compound, never that of its nitrogen. */
public enum Substance {
    /** Methane. */
    CH4("CH4", 0),
    /** Ammonia. */
    NH3("NH3", 17.0 / 14),
    /** Nitrous oxide. */
    N2O("N2O", 44.0 / 28),
    /** Nitric oxide, as NO. That it is not NO2 is read from the published totals, which are no test of it. */
    NO("NO", 30.0 / 14),
    /** Dust under 10 micrometres. */
    PM10("PM10", 0),
    /** Dust under 2.5 micrometres. */
    PM2_5("PM2.5", 0),
    /** Nitrogen to water. */
    N("N", 1),
    /** Phosphorus. */
    P("P", 0),
    /** Cadmium. */
    CD("Cd", 0),
    /** Copper. */
    CU("Cu", 0),
    /** Nickel. */
    NI("Ni", 0),
    /** Lead. */
    PB("Pb", 0),
    /** Zinc. */
    ZN("Zn", 0);

    private final String label;
    private final double perNitrogen;

    Substance(String label, double perNitrogen) {
        this.label = label;
        this.perNitrogen = perNitrogen;
    }

    /** Returns the name in results. */
    public String label() {
        return label;
    }

    /** Returns the unit that an emission's figure must have, such as {@code kg NH3}. */
    public String unit() {
        return "kg " + label;
    }

    /** Converts a figure in {@code kg N} to the mass of this compound, with the whole atomic masses that inventories use. */
    public Figure fromNitrogen(Figure nitrogen) {
        if (perNitrogen == 0 || !nitrogen.unit().equals("kg N")) {
            throw new IllegalArgumentException("Cannot convert '" + nitrogen.unit() + "' to " + unit());
        }
        Figure ratio = Figure.of(
                label + " per N",
                perNitrogen,
                "kg/kg",
                this == NO ? "molar masses; NO and not NO2 is read from the published totals" : "molar masses");
        return nitrogen.times(ratio).named(label + " emission", unit());
    }
}
