package org.rumenkit.model.internal.equations;

import static org.rumenkit.model.internal.equations.Substance.AMMONIA;
import static org.rumenkit.model.internal.equations.Substance.HYDROGEN;
import static org.rumenkit.model.internal.equations.Substance.NITRATE;
import static org.rumenkit.model.internal.equations.Substance.NITRITE;
import static org.rumenkit.model.internal.equations.Substance.NOP;

import java.util.List;
import org.rumenkit.model.internal.algebra.Expr;

/** 3-NOP blocks the methanogens. Nitrate takes hydrogen from them, and the nitrite on its way to ammonia blocks them too. */
final class Additives {
    static final Constants CONSTANTS = Constants.table("""
            parameter           | value     | unit  | min    | max  | source         | meaning
            additive_absorption | 7.2       | 1/d   | 1.8    | 28.8 | van Lingen     | Absorption of 3-NOP, nitrate and nitrite
            nitrate_reduction   | 30        | 1/d   | 5      | 300  | assumed        | Reduction of nitrate to nitrite
            nitrite_reduction   | 30        | 1/d   | 2      | 300  | assumed        | Reduction of nitrite to ammonia
            nop_inhibition      | 1.1282e-6 | mol/L | 6e-8   | 6e-6 | 3-NOP trials   | 3-NOP that doubles the H2 that methanogens need
            nitrite_inhibition  | 1.0470e-3 | mol/L | 0.0001 | 0.01 | nitrate trials | Nitrite that doubles the H2 that methanogens need
            """);

    private static final Expr ADDITIVE_ABSORPTION = CONSTANTS.get("additive_absorption");
    private static final Expr NITRATE_REDUCTION = CONSTANTS.get("nitrate_reduction");
    private static final Expr NITRITE_REDUCTION = CONSTANTS.get("nitrite_reduction");
    private static final Expr NOP_INHIBITION = CONSTANTS.get("nop_inhibition");
    private static final Expr NITRITE_INHIBITION = CONSTANTS.get("nitrite_inhibition");

    final Reaction nitrateReduction;
    final Reaction nitriteReduction;
    /** How far the inhibitors raise the H2 that methanogens need; 0 without them. */
    final Expr inhibition;

    Additives(Compartment rumen, Expr fluidPassage) {
        for (Substance additive : List.of(NOP, NITRATE, NITRITE)) {
            rumen.hold(additive, fluidPassage, additive == NOP ? 1e-5 : 1e-3);
            rumen.absorbed.add(additive, ADDITIVE_ABSORPTION.times(rumen.amount(additive)));
        }
        nitrateReduction = new Reaction("nitrate reduction", NITRATE_REDUCTION.times(rumen.amount(NITRATE)))
                .uses(NITRATE, 1)
                .uses(HYDROGEN, 1)
                .makes(NITRITE, 1);
        nitriteReduction = new Reaction("nitrite reduction", NITRITE_REDUCTION.times(rumen.amount(NITRITE)))
                .uses(NITRITE, 1)
                .uses(HYDROGEN, 3)
                .makes(AMMONIA, 1);
        Expr byNop = rumen.concentration(NOP).over(NOP_INHIBITION);
        Expr byNitrite = rumen.concentration(NITRITE).over(NITRITE_INHIBITION);
        inhibition = byNop.plus(byNitrite);
    }
}
