package org.rumenkit.model.internal.equations;

import static org.rumenkit.model.internal.equations.Substance.AMINO_ACIDS;
import static org.rumenkit.model.internal.equations.Substance.AMYLOLYTIC_MICROBES;
import static org.rumenkit.model.internal.equations.Substance.FIBRE;
import static org.rumenkit.model.internal.equations.Substance.FIBRE_HEXOSE;
import static org.rumenkit.model.internal.equations.Substance.FIBROLYTIC_MICROBES;
import static org.rumenkit.model.internal.equations.Substance.PROTEIN;
import static org.rumenkit.model.internal.equations.Substance.STARCH;
import static org.rumenkit.model.internal.equations.Substance.STARCH_HEXOSE;

import org.rumenkit.model.internal.algebra.Expr;

/** Microbial enzymes make fibre, starch and protein soluble, at about the feed's in situ rate. */
final class Hydrolysis {
    static final Constants CONSTANTS = Constants.table("""
            parameter            | value | unit    | min  | max  | source  | meaning
            fibre_hydrolysis     | 1     | ratio   | 0.3  | 3    | assumed | Hydrolysis of fibre relative to its in situ rate
            starch_hydrolysis    | 1     | ratio   | 0.3  | 3    | assumed | Hydrolysis of starch relative to its in situ rate
            protein_hydrolysis   | 1.2   | ratio   | 0.3  | 3    | assumed | Hydrolysis of protein relative to its in situ rate
            fibre_ph_midpoint    | 5.8   | pH      | 5.3  | 6.3  | assumed | pH that halves fibre hydrolysis
            fibre_ph_steepness   | 22.9  | ratio   | 5    | 40   | assumed | How sharply acid slows fibre hydrolysis
            fibre_fat_inhibition | 0.004 | kg DM/g | 0    | 0.02 | assumed | Slowing of fibre hydrolysis by fat
            enzyme_saturation    | 0.15  | ratio   | 0.02 | 1    | assumed | Share of the reference microbes that gives half the top rate
            enzyme_overlap       | 0.2   | ratio   | 0.05 | 1    | assumed | Activity of each group on the other's substrate
            """);

    private static final Expr FIBRE_HYDROLYSIS = CONSTANTS.get("fibre_hydrolysis");
    private static final Expr STARCH_HYDROLYSIS = CONSTANTS.get("starch_hydrolysis");
    private static final Expr PROTEIN_HYDROLYSIS = CONSTANTS.get("protein_hydrolysis");
    private static final Expr FIBRE_PH_MIDPOINT = CONSTANTS.get("fibre_ph_midpoint");
    private static final Expr FIBRE_PH_STEEPNESS = CONSTANTS.get("fibre_ph_steepness");
    private static final Expr FIBRE_FAT_INHIBITION = CONSTANTS.get("fibre_fat_inhibition");
    private static final Expr ENZYME_SATURATION = CONSTANTS.get("enzyme_saturation");
    private static final Expr ENZYME_OVERLAP = CONSTANTS.get("enzyme_overlap");

    private Hydrolysis() {}

    static void addTo(Compartment gut, Conditions conditions, Ration ration) {
        Expr reference = conditions.microbeReference().times(ration.intake);
        Expr amylolytic = gut.mass(AMYLOLYTIC_MICROBES);
        Expr fibrolytic = gut.mass(FIBROLYTIC_MICROBES);
        // Without the overlap a group that has become scarce would free too little hexose ever to recover.
        Expr onFibre = enzymes(fibrolytic.plus(amylolytic.times(ENZYME_OVERLAP)), reference);
        Expr onStarch = enzymes(amylolytic.plus(fibrolytic.times(ENZYME_OVERLAP)), reference);
        Expr onProtein = enzymes(amylolytic.plus(fibrolytic), reference.times(2));

        Expr acidEffect = conditions.abovePh(FIBRE_PH_MIDPOINT, FIBRE_PH_STEEPNESS);
        Expr extraFat = conditions.fat().minus(Conditions.USUAL_FAT);
        Expr fatEffect = FIBRE_FAT_INHIBITION.times(extraFat).negate().exp();

        Expr fibre = ration.fibreRate.times(FIBRE_HYDROLYSIS).times(fatEffect).times(acidEffect);
        dissolve(gut, "fibre", FIBRE, fibre.times(onFibre), FIBRE_HEXOSE);
        Expr starch = ration.starchRate.times(STARCH_HYDROLYSIS);
        dissolve(gut, "starch", STARCH, starch.times(onStarch), STARCH_HEXOSE);
        Expr protein = ration.proteinRate.times(PROTEIN_HYDROLYSIS);
        dissolve(gut, "protein", PROTEIN, protein.times(onProtein), AMINO_ACIDS);
    }

    private static void dissolve(Compartment gut, String name, Substance solid, Expr perDay, Substance soluble) {
        gut.react(name + " hydrolysis", perDay.times(gut.amount(solid)))
                .uses(solid, 1)
                .makes(soluble, 1);
    }

    /** Is 1 at the reference mass of microbes. It saturates, because feed has only so much surface. */
    private static Expr enzymes(Expr microbes, Expr reference) {
        return ENZYME_SATURATION.plus(1).times(microbes.saturating(ENZYME_SATURATION.times(reference)));
    }
}
