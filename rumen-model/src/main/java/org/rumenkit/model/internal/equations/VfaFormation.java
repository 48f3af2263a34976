package org.rumenkit.model.internal.equations;

import static org.rumenkit.model.internal.equations.Substance.AMINO_ACIDS;
import static org.rumenkit.model.internal.equations.Substance.FIBRE_HEXOSE;
import static org.rumenkit.model.internal.equations.Substance.LACTATE;
import static org.rumenkit.model.internal.equations.Substance.STARCH_HEXOSE;

import org.rumenkit.model.internal.algebra.Expr;

/** Which acids each substrate gives, and how pH, protozoa, fat and hydrogen pressure move that. */
final class VfaFormation {
    static final Constants CONSTANTS = Constants.table("""
            parameter            | value | unit    | min | max | source  | meaning
            propionate_weight    | 1     | ratio   | 0.4 | 2   | assumed | Weight on the propionate shares, but those of lactate and of an acid rumen
            butyrate_weight      | 1     | ratio   | 0.4 | 2   | assumed | Weight on the butyrate shares, but those of lactate and of an acid rumen
            hemicellulose        | 0.4   | ratio   | 0   | 1   | assumed | Hemicellulose in degradable fibre
            acid_pattern         | 1     | ratio   | 0   | 1   | Vivares | Share of sugars and starch that a very acid rumen ferments in the acid pattern
            acid_shift           | 0     | ratio   | 0   | 0.4 | assumed | Share of amylolytic acetate and butyrate that acid moves to propionate besides
            acid_shift_midpoint  | 5.75  | pH      | 5.5 | 6.5 | Vivares | pH that gives half the shift to propionate
            acid_shift_steepness | 27.3  | ratio   | 5   | 40  | Vivares | How sharply acid shifts to propionate
            hydrogen_shift       | 0.25  | ratio   | 0   | 0.8 | assumed | Share of acetate that a high hydrogen pressure moves to other acids
            fat_propionate_gain  | 1.5   | ratio   | 0   | 3   | assumed | Most that fat adds to the propionate weight
            fat_propionate_half  | 100   | g/kg DM | 30  | 300 | assumed | Fat that gives half that gain
            amino_acid_pairing   | 0.2   | ratio   | 0   | 1   | assumed | Share of protein's acetate that pairing moves to other acids
            lactate_fermentation | 48    | 1/d     | 4.8 | 480 | assumed | Fermentation rate of silage lactate
            """);

    private static final Expr PROPIONATE_WEIGHT = CONSTANTS.get("propionate_weight");
    private static final Expr BUTYRATE_WEIGHT = CONSTANTS.get("butyrate_weight");
    private static final Expr HEMICELLULOSE = CONSTANTS.get("hemicellulose");
    private static final Expr ACID_PATTERN = CONSTANTS.get("acid_pattern");
    private static final Expr ACID_SHIFT = CONSTANTS.get("acid_shift");
    private static final Expr ACID_SHIFT_MIDPOINT = CONSTANTS.get("acid_shift_midpoint");
    private static final Expr ACID_SHIFT_STEEPNESS = CONSTANTS.get("acid_shift_steepness");
    private static final Expr HYDROGEN_SHIFT = CONSTANTS.get("hydrogen_shift");
    private static final Expr FAT_PROPIONATE_GAIN = CONSTANTS.get("fat_propionate_gain");
    private static final Expr FAT_PROPIONATE_HALF = CONSTANTS.get("fat_propionate_half");
    private static final Expr AMINO_ACID_PAIRING = CONSTANTS.get("amino_acid_pairing");
    private static final Expr LACTATE_FERMENTATION = CONSTANTS.get("lactate_fermentation");

    private final Compartment gut;
    private final Conditions conditions;
    private final Ration ration;

    VfaFormation(Compartment gut, Conditions conditions, Ration ration) {
        this.gut = gut;
        this.conditions = conditions;
        this.ration = ration;
    }

    /** Adds the fermentations; {@code redox} runs from 0 to 1 with the hydrogen pressure. */
    void add(Microbes amylolytic, Microbes fibrolytic, Expr starchHydrolysed, Expr redox) {
        Expr byHydrogen = HYDROGEN_SHIFT.times(redox);
        Expr byAcid = conditions.belowPh(ACID_SHIFT_MIDPOINT, ACID_SHIFT_STEEPNESS);

        // The hexose of dead microbes counts as starch, which their store resembles.
        Expr fromStarch =
                Expr.sum(conditions.solubleStarch(), starchHydrolysed, amylolytic.hexoseFreed, fibrolytic.hexoseFreed);
        Expr sugarShare = conditions.sugars().saturating(fromStarch);
        VfaPattern usual = usual("sugars").blend(sugarShare, usual("starch"));
        VfaPattern acid = acid("sugars").blend(sugarShare, acid("starch"));
        acid.blend(byAcid, usual)
                .awayFromAcetate(byHydrogen)
                .ferment(gut.react("fermentation of sugars and starch", amylolytic.hexoseFermented), STARCH_HEXOSE);

        usual("hemicellulose")
                .blend(HEMICELLULOSE, usual("cellulose"))
                .awayFromAcetate(byHydrogen)
                .ferment(gut.react("fermentation of fibre", fibrolytic.hexoseFermented), FIBRE_HEXOSE);

        // Amino acids are largely fermented in pairs, one taking up the other's hydrogen (the Stickland reaction).
        Expr aminoAcids = amylolytic.aminoAcidsFermented.plus(fibrolytic.aminoAcidsFermented);
        usual("protein")
                .awayFromAcetate(AMINO_ACID_PAIRING)
                .ferment(gut.react("fermentation of amino acids", aminoAcids), AMINO_ACIDS);

        Expr lactate = LACTATE_FERMENTATION.times(gut.amount(LACTATE));
        Stoichiometry.of("lactate").scaled().ferment(gut.react("fermentation of lactate", lactate), LACTATE);
    }

    /** The pattern at a high pH. */
    private VfaPattern usual(String substrate) {
        Expr propionate =
                PROPIONATE_WEIGHT.times(fatEffect()).over(conditions.protozoa().plus(1));
        return Stoichiometry.of(substrate + "_roughage")
                .blend(ration.roughage, Stoichiometry.of(substrate + "_concentrate"))
                .weighted(propionate, BUTYRATE_WEIGHT);
    }

    /** The pattern at a very low pH. */
    private VfaPattern acid(String substrate) {
        VfaPattern published = Stoichiometry.of(substrate + "_acid").scaled();
        return published.blend(ACID_PATTERN, usual(substrate)).towardPropionate(ACID_SHIFT);
    }

    /** Fat harms protozoa and fibre digesters, which leaves more to the makers of propionate. It is 1 at the usual fat. */
    private Expr fatEffect() {
        return fatGain(conditions.fat()).over(fatGain(Expr.of(Conditions.USUAL_FAT)));
    }

    private static Expr fatGain(Expr fat) {
        return FAT_PROPIONATE_GAIN.times(fat.saturating(FAT_PROPIONATE_HALF)).plus(1);
    }
}
