package org.rumenkit.model.internal.equations;

import static org.rumenkit.model.internal.equations.Substance.AMYLOLYTIC_MICROBES;
import static org.rumenkit.model.internal.equations.Substance.FIBRE_HEXOSE;
import static org.rumenkit.model.internal.equations.Substance.FIBROLYTIC_MICROBES;
import static org.rumenkit.model.internal.equations.Substance.HYDROGEN;
import static org.rumenkit.model.internal.equations.Substance.STARCH;
import static org.rumenkit.model.internal.equations.Substance.STARCH_HEXOSE;

import java.util.List;
import org.rumenkit.model.internal.algebra.Expr;

/** The processes that rumen and hindgut have in common, added to one of them. */
final class Fermentation {
    static final Constants CONSTANTS = Constants.table("""
            parameter      | value | unit  | min  | max    | source  | meaning
            redox_speed    | 100   | 1/d   | 10   | 1000   | assumed | Rate at which the redox state follows dissolved H2
            redox_affinity | 2e-5  | mol/L | 2e-6 | 0.0002 | assumed | Dissolved H2 that gives half the shift from acetate
            """);

    private static final Expr REDOX_SPEED = CONSTANTS.get("redox_speed");
    private static final Expr REDOX_AFFINITY = CONSTANTS.get("redox_affinity");

    final Compartment gut;
    final Expr acidity;
    /** H2 made by growth on amino acids, mol/d. */
    final Expr hydrogenFromGrowth;
    /** H2 used by growth on ammonia, mol/d. */
    final Expr hydrogenToGrowth;

    /** See {@link HydrogenBalance} for the reductions and the inhibition. */
    Fermentation(Compartment gut, Conditions conditions, Ration ration, List<Reaction> reductions, Expr inhibition) {
        this.gut = gut;
        this.acidity = conditions.acidity();
        Hydrolysis.addTo(gut, conditions, ration);
        Microbes amylolytic = new Microbes(gut, AMYLOLYTIC_MICROBES, STARCH_HEXOSE, conditions);
        Microbes fibrolytic = new Microbes(gut, FIBROLYTIC_MICROBES, FIBRE_HEXOSE, conditions);
        Expr redox = gut.newState("redox");
        new VfaFormation(gut, conditions, ration)
                .add(amylolytic, fibrolytic, gut.made(STARCH).negate(), redox);
        Absorption.addTo(gut, conditions, ration);
        Expr dissolvedHydrogen = new HydrogenBalance(gut, conditions, reductions, inhibition).dissolved;

        // The microbes' redox state follows the hydrogen pressure within minutes.
        Expr pressure = dissolvedHydrogen.saturating(REDOX_AFFINITY);
        gut.follow(redox, REDOX_SPEED.times(pressure.minus(redox)), 0.05);

        hydrogenFromGrowth =
                amylolytic.growthOnAminoAcids.flow(HYDROGEN).plus(fibrolytic.growthOnAminoAcids.flow(HYDROGEN));
        hydrogenToGrowth = amylolytic
                .growthOnAmmonia
                .flow(HYDROGEN)
                .plus(fibrolytic.growthOnAmmonia.flow(HYDROGEN))
                .negate();
    }
}
