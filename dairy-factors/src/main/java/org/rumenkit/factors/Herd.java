package org.rumenkit.factors;

import java.util.Optional;
import java.util.OptionalDouble;
import org.rumenkit.diet.Diet;

/**
 * The dairy cows of one region in one year.
 *
 * @param year the calendar year
 * @param region the region's name
 * @param cows how many there are
 * @param intake kg DM per cow per year, as given or from the energy need
 * @param correctedMilk fat- and protein-corrected milk (FPCM), kg per cow per year, if known
 * @param diet the year-round ration, eaten on all 365 days, with the seasons weighted into it and with the cow's milk
 *     if that is known; empty when only the intake is known. It is without the ration's {@linkplain
 *     HerdInputs#dosing() dose}
 * @param assumedShares whether the shares of the feeds are assumed rather than recorded
 */
public record Herd(
        int year,
        String region,
        double cows,
        double intake,
        OptionalDouble correctedMilk,
        Optional<Diet> diet,
        boolean assumedShares) {
    static final int DAYS = 365;

    RegionYear key() {
        return new RegionYear(year, region);
    }
}
