package org.rumenkit.model.internal.equations;

import static org.rumenkit.model.internal.equations.Substance.AMMONIA;

import org.rumenkit.model.internal.algebra.Expr;

/** Exchange over the gut wall: acids and ammonia go out, and urea comes back as ammonia. */
final class Absorption {
    // Vivares et al. have a vfa_absorption of 7.86, which gives too acid a rumen with this model's pH.
    static final Constants CONSTANTS = Constants.table("""
            parameter                    | value   | unit                  | min      | max    | source  | meaning
            vfa_absorption               | 13      | mol/L^0.75/d          | 5        | 25     | assumed | Top absorption of each VFA
            vfa_absorption_affinity      | 0.338   | mol/L                 | 0.0845   | 1.352  | Vivares | VFA that halves its absorption
            vfa_absorption_ph            | 6.45    | pH                    | 6        | 7      | Vivares | pH that halves VFA absorption
            vfa_absorption_steepness     | 6.48    | ratio                 | 2        | 12     | Vivares | How sharply pH slows VFA absorption
            ammonia_absorption           | 2       | mol/L^0.75/d          | 0.2      | 20     | assumed | Top absorption of ammonia
            ammonia_absorption_affinity  | 0.0132  | mol/L                 | 0.00132  | 0.132  | assumed | Ammonia that halves its absorption
            ammonia_absorption_ph        | 7.5     | pH                    | 6.5      | 9      | assumed | pH that halves ammonia absorption
            ammonia_absorption_steepness | 7.85    | ratio                 | 2        | 15     | assumed | How sharply acid slows ammonia absorption
            urea_return                  | 0.005   | mol/L/d per g N/kg DM | 0.0005   | 0.05   | assumed | Top return of urea, as ammonia, with saliva and over the wall
            urea_return_inhibition       | 0.00621 | mol/L                 | 0.000621 | 0.0621 | assumed | Ammonia that halves the return of urea
            """);

    private static final Expr VFA_ABSORPTION = CONSTANTS.get("vfa_absorption");
    private static final Expr VFA_ABSORPTION_AFFINITY = CONSTANTS.get("vfa_absorption_affinity");
    private static final Expr VFA_ABSORPTION_PH = CONSTANTS.get("vfa_absorption_ph");
    private static final Expr VFA_ABSORPTION_STEEPNESS = CONSTANTS.get("vfa_absorption_steepness");
    private static final Expr AMMONIA_ABSORPTION = CONSTANTS.get("ammonia_absorption");
    private static final Expr AMMONIA_ABSORPTION_AFFINITY = CONSTANTS.get("ammonia_absorption_affinity");
    private static final Expr AMMONIA_ABSORPTION_PH = CONSTANTS.get("ammonia_absorption_ph");
    private static final Expr AMMONIA_ABSORPTION_STEEPNESS = CONSTANTS.get("ammonia_absorption_steepness");
    private static final Expr UREA_RETURN = CONSTANTS.get("urea_return");
    private static final Expr UREA_RETURN_INHIBITION = CONSTANTS.get("urea_return_inhibition");

    private Absorption() {}

    static void addTo(Compartment gut, Conditions conditions, Ration ration) {
        Expr wall = gut.volume.sqrt().times(gut.volume.sqrt().sqrt()); // volume^0.75

        Expr undissociated = conditions.belowPh(VFA_ABSORPTION_PH, VFA_ABSORPTION_STEEPNESS);
        Expr topAcid = VFA_ABSORPTION.times(conditions.mixing()).times(wall).times(undissociated);
        for (Substance acid : VfaPattern.ACIDS) {
            gut.absorbed.add(acid, topAcid.times(saturation(gut, acid, VFA_ABSORPTION_AFFINITY)));
        }

        Expr uncharged = conditions.abovePh(AMMONIA_ABSORPTION_PH, AMMONIA_ABSORPTION_STEEPNESS);
        Expr topAmmonia = AMMONIA_ABSORPTION.times(wall).times(uncharged);
        gut.absorbed.add(AMMONIA, topAmmonia.times(saturation(gut, AMMONIA, AMMONIA_ABSORPTION_AFFINITY)));

        Expr topReturn =
                UREA_RETURN.times(conditions.ureaSupply()).times(gut.volume).times(ration.nitrogen);
        Expr inhibition = gut.concentration(AMMONIA).over(UREA_RETURN_INHIBITION);
        gut.secreted.add(AMMONIA, topReturn.over(inhibition.plus(1)));
    }

    private static Expr saturation(Compartment gut, Substance substance, Expr affinity) {
        return gut.amount(substance).saturating(affinity.times(gut.volume));
    }
}
