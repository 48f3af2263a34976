package org.rumenkit.barn;

import static org.rumenkit.barn.Bundled.constant;

/** CO2 production from heat production in W, by the CIGR rules as section 3.2.2.6 gives them. */
final class Cigr {
    private static final double CO2_PER_WATT = constant("co2_per_heat") / 1000;
    private static final double MILKING_PREGNANCY = pregnancy(constant("milking_pregnancy"));
    private static final double DRY_PREGNANCY = pregnancy(constant("dry_pregnancy"));
    private static final double HEIFER = growing(constant("heifer_weight")) + pregnancy(constant("heifer_pregnancy"));
    private static final double YOUNG = growing(constant("young_weight"));

    private Cigr() {}

    static double carbonDioxide(Herd herd, double temperature) {
        double maintenance = 5.6 * Math.pow(herd.weight(), 0.75);
        double heat = herd.milkingCows() * (maintenance + 22 * herd.milk() + MILKING_PREGNANCY)
                + herd.dryCows() * (maintenance + DRY_PREGNANCY)
                + herd.pregnantHeifers() * HEIFER
                + herd.youngStock() * YOUNG;
        return CO2_PER_WATT * heat * (1000 + 4 * (20 - temperature)) / 1000;
    }

    private static double pregnancy(double days) {
        return 1.6e-5 * days * days * days;
    }

    private static double growing(double weight) {
        double growth = constant("young_growth");
        return 7.64 * Math.pow(weight, 0.69)
                + growth * (23 / constant("young_feed_energy") - 1) * (57.27 + 0.302 * weight) / (1 - 0.171 * growth);
    }
}
