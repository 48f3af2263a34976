package org.rumenkit.diet;

import java.util.OptionalDouble;

/** What can be known about a feed, with its column in a diet table, its unit and the values that are accepted. */
public enum FeedProperty {
    /** Dry matter, g/kg fresh weight. Needed only to convert a fresh weight. */
    DRY_MATTER("dm_g_kg", "dry matter", "g/kg", 10, 1000),
    /** Ash, g/kg DM. */
    ASH("ash_g_kg", "ash", "g/kg DM", 0, 1005),
    /** Nitrogen times 6.25, g/kg DM, with ammonia and without nitrate. Urea exceeds 1,000. */
    CRUDE_PROTEIN("cp_g_kg", "crude protein", "g/kg DM", 0, 3000),
    /** Crude fat, g/kg DM. */
    FAT("fat_g_kg", "crude fat", "g/kg DM", 0, 1005),
    /** Neutral detergent fibre, g/kg DM. */
    NDF("ndf_g_kg", "NDF", "g/kg DM", 0, 1005),
    /** Starch, g/kg DM. */
    STARCH("starch_g_kg", "starch", "g/kg DM", 0, 1005),
    /** Sugars, g/kg DM. */
    SUGAR("sugar_g_kg", "sugars", "g/kg DM", 0, 1005),
    /** Share of the crude protein that is ammonia, %. */
    AMMONIA("ammonia_pct_cp", "ammonia", "% of crude protein", 0, 100, 0),
    /** Silage acids, g/kg DM. */
    FERMENTATION_PRODUCTS("fermentation_products_g_kg", "fermentation products", "g/kg DM", 0, 1005, 0),
    /** Share of the dry matter that is roughage, %. */
    ROUGHAGE("roughage_pct", "roughage", "% of DM", 0, 100, 65),
    /** Share of the starch that washes out of a nylon bag, %. */
    STARCH_WASHABLE("starch_washable_pct", "washable starch", "%", 0, 100, 30),
    /** In situ degradation rate of the other starch, %/h. */
    STARCH_RATE("starch_kd_pct_h", "starch degradation rate", "%/h", 0.5, 100, 9),
    /** Share of the protein, ammonia apart, that washes out of a nylon bag, %. */
    PROTEIN_WASHABLE("cp_washable_pct", "washable protein", "%", 0, 100, 35),
    /** Share of the protein, ammonia apart, that is never degraded, %. */
    PROTEIN_UNDEGRADABLE("cp_undegradable_pct", "undegradable protein", "%", 0, 100, 8),
    /** In situ degradation rate of the other protein, %/h. */
    PROTEIN_RATE("cp_kd_pct_h", "protein degradation rate", "%/h", 0.3, 100, 5.5),
    /** Share of the NDF that is never degraded, %. */
    NDF_UNDEGRADABLE("ndf_undegradable_pct", "undegradable NDF", "%", 0, 100, 22),
    /** In situ degradation rate of the other NDF, %/h. */
    NDF_RATE("ndf_kd_pct_h", "NDF degradation rate", "%/h", 0.3, 50, 4),
    /** 3-nitrooxypropanol, mg/kg DM. */
    NOP("nop_mg_kg", "3-NOP", "mg/kg DM", 0, 1_000_000, 0),
    /** Nitrate as NO3, g/kg DM. */
    NITRATE("nitrate_g_kg", "nitrate", "g/kg DM", 0, 1000, 0),
    /** How long a roughage's fibre is chewed and held in the rumen, % of that of a usual chopped silage. */
    RELATIVE_CHEWING("relative_chewing_pct", "relative chewing", "%", 25, 200, 100);

    static final FeedProperty[] ALL = values();

    private final String column;
    private final String label;
    private final String unit;
    private final double minimum;
    private final double maximum;
    private final double defaultValue;

    FeedProperty(String column, String label, String unit, double minimum, double maximum) {
        this(column, label, unit, minimum, maximum, Double.NaN);
    }

    FeedProperty(String column, String label, String unit, double minimum, double maximum, double defaultValue) {
        this.column = column;
        this.label = label;
        this.unit = unit;
        this.minimum = minimum;
        this.maximum = maximum;
        this.defaultValue = defaultValue;
    }

    /** Returns the name of this property's column in a diet or feed table. */
    public String column() {
        return column;
    }

    /** Returns a name for people to read. */
    public String label() {
        return label;
    }

    /** Returns the unit of every value of this property. */
    public String unit() {
        return unit;
    }

    /** Returns the lowest value accepted for one feed. */
    public double minimum() {
        return minimum;
    }

    /** Returns the highest value accepted for one feed. */
    public double maximum() {
        return maximum;
    }

    /** Returns the assumed value that a feed takes when it gives none, if there is one. */
    public OptionalDouble defaultValue() {
        return Double.isNaN(defaultValue) ? OptionalDouble.empty() : OptionalDouble.of(defaultValue);
    }

    /** Returns whether every feed must give this property. */
    public boolean isRequired() {
        return Double.isNaN(defaultValue) && this != DRY_MATTER;
    }
}
