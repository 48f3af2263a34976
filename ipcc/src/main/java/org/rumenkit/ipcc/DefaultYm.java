package org.rumenkit.ipcc;

/**
 * The Ym that table 10.12 gives some cattle.
 *
 * @param percent methane energy, % of gross energy
 * @param row the cattle that the table's row is for, in words
 */
public record DefaultYm(double percent, String row) {
    /** Returns the row of table 10.12 for these cattle. Dairy cows go by their milk, and others by digestibility. */
    public static DefaultYm of(Cattle cattle, Guidelines guidelines) {
        boolean feedlot = cattle.feeding() == Feeding.FEEDLOT;
        if (guidelines == Guidelines.IPCC_2006) {
            return feedlot ? new DefaultYm(3.0, "feedlot cattle") : new DefaultYm(6.5, "cattle outside feedlots");
        }
        if (cattle.kind() == Kind.DAIRY_COW && cattle.amount(Trait.MILK) > 0) {
            return lactating(cattle);
        }
        if (feedlot) {
            return new DefaultYm(4.0, "feedlot cattle, not on steam-flaked maize");
        }
        return cattle.amount(Trait.DIGESTIBILITY) <= 62
                ? new DefaultYm(7.0, "dry cows and other cattle, digestibility up to 62%")
                : new DefaultYm(6.3, "dry cows and other cattle, digestibility over 62%");
    }

    private static DefaultYm lactating(Cattle cow) {
        double milk = cow.amount(Trait.MILK) * Tier2.DAYS;
        if (milk < 5000) {
            return new DefaultYm(6.5, "dairy cows, under 5000 kg milk a year");
        }
        if (milk <= 8500) {
            return new DefaultYm(6.3, "dairy cows, 5000 to 8500 kg milk a year");
        }
        String high = "dairy cows, over 8500 kg milk a year, NDF ";
        if (cow.get(Trait.NDF).isEmpty()) {
            return new DefaultYm(6.0, high + "not given and taken as over 35%");
        }
        return cow.amount(Trait.NDF) <= 35
                ? new DefaultYm(5.7, high + "up to 35%")
                : new DefaultYm(6.0, high + "over 35%");
    }
}
