package org.rumenkit.ipcc;

/**
 * The Ym that table 10.12 gives some cattle.
 *
 * @param percent methane energy, % of gross energy
 * @param row the cattle that the table's row is for, as {@link DefaultTable#YM} names them
 */
public record DefaultYm(double percent, String row) {
    /**
     * Returns the row of table 10.12 for these cattle. In 2019 dairy cows in milk go by their yield, and others by
     * digestibility. An NDF that is not given counts as over 35%, which gives the higher Ym.
     */
    public static DefaultYm of(Cattle cattle, Guidelines guidelines) {
        String row = row(cattle, guidelines);
        Setting anywhere = Setting.of(guidelines, Setting.Region.WESTERN_EUROPE);
        return new DefaultYm(DefaultTable.YM.find(anywhere, row).orElseThrow().value(), row);
    }

    private static String row(Cattle cattle, Guidelines guidelines) {
        double milk = cattle.amount(Trait.MILK) * Tier2.DAYS;
        if (guidelines == Guidelines.IPCC_2019 && cattle.kind() == Kind.DAIRY_COW && milk > 0) {
            return "dairy cows " + yieldClass(milk, cattle.get(Trait.NDF).orElse(100));
        } else if (cattle.feeding() == Feeding.FEEDLOT) {
            return "feedlot cattle";
        } else if (guidelines == Guidelines.IPCC_2006) {
            return "cattle outside feedlots";
        }
        return "dry cows and other cattle at a digestibility "
                + (cattle.amount(Trait.DIGESTIBILITY) <= 62 ? "up to" : "over") + " 62%";
    }

    private static String yieldClass(double milk, double ndf) {
        if (milk > 8500) {
            return "over 8500 kg milk a year with ndf " + (ndf <= 35 ? "up to" : "over") + " 35%";
        }
        return (milk < 5000 ? "under 5000" : "of 5000 to 8500") + " kg milk a year";
    }
}
