package org.rumenkit.model.internal.equations;

import static org.rumenkit.model.internal.equations.Substance.DOUBLE_BOND;
import static org.rumenkit.model.internal.equations.Substance.HYDROGEN;
import static org.rumenkit.model.internal.equations.Substance.SINGLE_BOND;

import org.rumenkit.model.internal.algebra.Expr;

/** The double bonds of unsaturated fat take hydrogen. */
final class Biohydrogenation {
    static final Constants CONSTANTS = Constants.table("""
            parameter        | value | unit    | min | max | source  | meaning
            fatty_acids      | 0.75  | ratio   | 0   | 1   | assumed | Fatty acids in crude fat
            unsaturated      | 0.7   | ratio   | 0   | 1   | assumed | Unsaturated share of the fatty acids
            fatty_acid_mass  | 280   | g/mol   | 200 | 320 | assumed | Mass of a fatty acid
            biohydrogenation | 1.8   | mol/mol | 0   | 3   | assumed | H2 taken by an unsaturated fatty acid
            """);

    private static final Expr FATTY_ACIDS = CONSTANTS.get("fatty_acids");
    private static final Expr UNSATURATED = CONSTANTS.get("unsaturated");
    private static final Expr FATTY_ACID_MASS = CONSTANTS.get("fatty_acid_mass");
    private static final Expr BIOHYDROGENATION = CONSTANTS.get("biohydrogenation");

    private Biohydrogenation() {}

    /** Fat is set free slowly, so this follows the daily intake and not the meals. */
    static Reaction of(Ration ration) {
        Expr fattyAcids = ration.fat.times(ration.intake).times(FATTY_ACIDS).over(FATTY_ACID_MASS);
        return new Reaction("biohydrogenation", fattyAcids.times(UNSATURATED).times(BIOHYDROGENATION))
                .uses(DOUBLE_BOND, 1)
                .uses(HYDROGEN, 1)
                .makes(SINGLE_BOND, 1);
    }
}
