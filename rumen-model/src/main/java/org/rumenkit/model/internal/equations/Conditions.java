package org.rumenkit.model.internal.equations;

import org.rumenkit.model.internal.algebra.Expr;

/**
 * What sets one compartment apart for the processes that run in both.
 *
 * @param acidity the pH
 * @param fat the fat that acts on the microbes, g/kg DM
 * @param microbeReference the microbes of one group at which hydrolysis runs at the in situ rate, g per kg DM/d
 * @param methanogens their capacity, relative to the usual
 * @param protozoa their weight against the makers of propionate
 * @param mixing how fast acids reach the wall, relative to the usual
 * @param lysis the death rate of microbes, per day
 * @param ureaSupply how much urea enters, relative to the rumen
 * @param sugars the mean inflow of sugars, mol/d
 * @param solubleStarch the mean inflow of other ready hexose, mol/d
 * @param fluidPassage the outflow rate of fluid, per day
 */
record Conditions(
        Expr acidity,
        Expr fat,
        Expr microbeReference,
        Expr methanogens,
        Expr protozoa,
        Expr mixing,
        Expr lysis,
        Expr ureaSupply,
        Expr sugars,
        Expr solubleStarch,
        Expr fluidPassage) {

    /** The fat content at which fat has no effect, g/kg DM. */
    static final double USUAL_FAT = 35;

    /** Returns 1 / (1 + (pH / midpoint)^steepness), which falls from 1 to 0 as the pH rises. */
    Expr belowPh(Expr midpoint, Expr steepness) {
        return Expr.ONE.over(
                acidity.log().minus(midpoint.log()).times(steepness).exp().plus(1));
    }

    /** Returns 1 / (1 + (midpoint / pH)^steepness), which rises from 0 to 1 with the pH. */
    Expr abovePh(Expr midpoint, Expr steepness) {
        return belowPh(midpoint, steepness.negate());
    }
}
