package org.rumenkit.ipcc;

/** A result of the net-energy method, per animal. Both editions number the equations alike. */
public enum Term {
    /** Net energy for maintenance, MJ/d. */
    MAINTENANCE("net energy for maintenance", "MJ/d", "equation 10.3, table 10.4"),
    /** Net energy for activity, MJ/d. */
    ACTIVITY("net energy for activity", "MJ/d", "equation 10.4, table 10.5"),
    /** Net energy for growth, MJ/d. */
    GROWTH("net energy for growth", "MJ/d", "equation 10.6"),
    /** Net energy for milk, MJ/d. */
    LACTATION("net energy for milk", "MJ/d", "equation 10.8"),
    /** Net energy for work, MJ/d. */
    WORK("net energy for work", "MJ/d", "equation 10.11"),
    /** Net energy for pregnancy, MJ/d. */
    PREGNANCY("net energy for pregnancy", "MJ/d", "equation 10.13, table 10.7"),
    /** Net energy for maintenance per digestible energy. */
    REM("REM", "MJ/MJ", "equation 10.14"),
    /** Net energy for growth per digestible energy. */
    REG("REG", "MJ/MJ", "equation 10.15"),
    /** Gross energy intake, MJ/d. */
    GROSS_ENERGY("gross energy", "MJ/d", "equation 10.16"),
    /** Dry matter intake, kg/d, at 18.45 MJ per kg. */
    INTAKE("dry matter intake", "kg/d", "below equation 10.16"),
    /** Methane energy, % of gross energy: as given, or the default. */
    YM("Ym", "%", "table 10.12"),
    /** The emission factor of enteric methane, kg/yr. */
    ENTERIC_METHANE("enteric CH4", "kg/yr", "equation 10.21"),
    /** Volatile solids excreted, kg/d. */
    VOLATILE_SOLIDS("volatile solids", "kg/d", "equation 10.24"),
    /** The emission factor of methane from manure, kg/yr. Needs B0 and the MCF. */
    MANURE_METHANE("manure CH4", "kg/yr", "equation 10.23"),
    /** Nitrogen eaten, kg/yr. Needs crude protein. */
    N_INTAKE("N intake", "kg/yr", "equation 10.32"),
    /** Nitrogen in milk and growth, kg/yr. */
    N_RETENTION("N retention", "kg/yr", "equation 10.33"),
    /** Nitrogen excreted, kg/yr. Needs crude protein, and more of it than is retained. */
    N_EXCRETION("N excretion", "kg/yr", "equation 10.31");

    private final String label;
    private final String unit;
    private final String place;

    Term(String label, String unit, String place) {
        this.label = label;
        this.unit = unit;
        this.place = place;
    }

    /** Returns the name in words. */
    public String label() {
        return label;
    }

    /** Returns the unit. */
    public String unit() {
        return unit;
    }

    /** Returns the equation and table that define the term, such as "equation 10.3, table 10.4". */
    public String place(Guidelines guidelines) {
        return this == N_EXCRETION && guidelines == Guidelines.IPCC_2019 ? place + "A" : place;
    }
}
