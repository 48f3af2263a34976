package org.rumenkit.model.internal.equations;

import static org.rumenkit.model.internal.equations.Substance.HYDROGEN;
import static org.rumenkit.model.internal.equations.Substance.METHANE;

import java.util.List;
import org.rumenkit.model.internal.algebra.Expr;

/**
 * Where the hydrogen of fermentation goes. Dissolved H2 turns over about a million times a day, so it is no pool: its
 * concentration is at each instant the one at which it leaves as fast as it is made.
 */
final class HydrogenBalance {
    static final Constants CONSTANTS = Constants.table("""
            parameter               | value   | unit       | min  | max   | source  | meaning
            methanogenesis          | 6       | mol H2/L/d | 2    | 30    | assumed | Top uptake of H2 by methanogens
            methanogenesis_affinity | 1.31e-5 | mol/L      | 5e-7 | 5e-5  | Vivares | Dissolved H2 that halves methanogenesis
            hydrogen_emission       | 3000    | 1/d        | 300  | 30000 | assumed | Escape of dissolved H2 as gas
            hydrogen_other_use      | 9000    | 1/d        | 0    | 90000 | assumed | Use of dissolved H2 for other reduced products
            """);

    private static final Expr METHANOGENESIS = CONSTANTS.get("methanogenesis");
    private static final Expr METHANOGENESIS_AFFINITY = CONSTANTS.get("methanogenesis_affinity");
    private static final Expr HYDROGEN_EMISSION = CONSTANTS.get("hydrogen_emission");
    private static final Expr HYDROGEN_OTHER_USE = CONSTANTS.get("hydrogen_other_use");

    /** Dissolved H2, mol/L. */
    final Expr dissolved;

    /**
     * Closes the balance of a compartment in which all fermentation has been added.
     *
     * @param reductions reactions that take hydrogen before the methanogens do, at their rates when it is plentiful
     * @param inhibition how far inhibitors raise the H2 that methanogens need; 0 without them
     */
    HydrogenBalance(Compartment gut, Conditions conditions, List<Reaction> reductions, Expr inhibition) {
        Expr supply = gut.made(HYDROGEN);
        Expr demand = Expr.ZERO;
        for (Reaction reduction : reductions) {
            demand = demand.minus(reduction.flow(HYDROGEN));
        }
        // Near 1 while the demand is small, and never so large that more is taken than there is.
        Expr reducingShare = supply.over(supply.squared().plus(demand.squared()).sqrt());
        for (Reaction reduction : reductions) {
            gut.react(reduction.name, reduction.rate.times(reducingShare))
                    .yields
                    .putAll(reduction.yields);
        }
        Expr surplus = gut.made(HYDROGEN).over(gut.volume);

        Expr capacity = METHANOGENESIS.times(conditions.methanogens());
        Expr affinity = METHANOGENESIS_AFFINITY.times(inhibition.plus(1));
        Expr otherUse = HYDROGEN_OTHER_USE.plus(conditions.fluidPassage());

        // surplus = capacity c / (c + affinity) + loss c is a quadratic in c; this form of its root loses no digits.
        Expr loss = HYDROGEN_EMISSION.plus(otherUse);
        Expr linear = capacity.plus(loss.times(affinity)).minus(surplus);
        Expr constant = surplus.times(affinity);
        Expr root = linear.squared().plus(constant.times(loss).times(4)).sqrt();
        dissolved = constant.times(2).over(linear.plus(root));

        Expr uptake = capacity.times(gut.volume).times(dissolved.saturating(affinity));
        Reaction methanogenesis =
                gut.react("methanogenesis", uptake.over(4)).uses(HYDROGEN, 4).makes(METHANE, 1);
        gut.emitted.add(METHANE, methanogenesis.flow(METHANE));
        gut.emitted.add(HYDROGEN, HYDROGEN_EMISSION.times(gut.volume).times(dissolved));
        gut.absorbed.add(HYDROGEN, otherUse.times(gut.volume).times(dissolved));
    }
}
