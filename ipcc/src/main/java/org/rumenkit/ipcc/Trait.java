package org.rumenkit.ipcc;

/** A number that describes {@link Cattle}. Each is a mean over the animals of a group and the days of a year. */
public enum Trait {
    /** Live weight, kg. */
    BODY_WEIGHT("body weight", "kg", 20, 1500),
    /** Weight gain, kg/d. None if left out. */
    WEIGHT_GAIN("weight gain", "kg/d", 0, 3),
    /** Live weight when full-grown, kg. Needed with a weight gain. */
    MATURE_WEIGHT("mature weight", "kg", 100, 1500),
    /** Milk, kg/d: the yield of a year over 365. None if left out. */
    MILK("milk", "kg/d", 0, 90),
    /** Fat in milk, %. Needed with milk. */
    MILK_FAT("milk fat", "%", 1.5, 10),
    /** Protein in milk, %. If left out, 1.9 + 0.4 × fat. */
    MILK_PROTEIN("milk protein", "%", 1.5, 7),
    /** Share of the animals that give birth in a year, %. None if left out. */
    PREGNANT("pregnant share", "%", 0, 100),
    /** Draught work, h/d. None if left out. */
    WORK("work", "h/d", 0, 12),
    /** Share of the year on pasture, %, for cattle that are otherwise fed as their {@link Feeding} says. */
    PASTURE("time on pasture", "%", 0, 100),
    /** Digestible energy, % of gross energy. */
    DIGESTIBILITY("digestibility", "%", 40, 100),
    /** Crude protein in the diet, % of dry matter. Needed for the nitrogen terms. */
    CRUDE_PROTEIN("crude protein", "% of DM", 3, 40),
    /** Neutral detergent fibre in the diet, % of dry matter. Chooses the default Ym of high-yielding cows in 2019. */
    NDF("NDF", "% of DM", 5, 90),
    /** Ash in the diet, % of dry matter. If left out, 8. */
    ASH("ash", "% of DM", 1, 25),
    /** Methane energy, % of gross energy. If left out, that of table 10.12. */
    YM("Ym", "%", 0, 15),
    /** The most methane that the manure can give, m³ per kg of volatile solids. Needed for manure methane. */
    B0("B0", "m3/kg VS", 0.05, 0.6),
    /** Share of B0 that the manure does give, %, weighted over its systems. Needed for manure methane. */
    MCF("MCF", "%", 0, 100);

    private final String label;
    private final String unit;
    private final double lowest;
    private final double highest;

    Trait(String label, String unit, double lowest, double highest) {
        this.label = label;
        this.unit = unit;
        this.lowest = lowest;
        this.highest = highest;
    }

    /** Returns the name in words. */
    public String label() {
        return label;
    }

    /** Returns the unit. */
    public String unit() {
        return unit;
    }

    /** Returns the lowest value that is taken. The limits are ours, and only keep out other units. */
    public double lowest() {
        return lowest;
    }

    /** Returns the highest value that is taken. */
    public double highest() {
        return highest;
    }
}
