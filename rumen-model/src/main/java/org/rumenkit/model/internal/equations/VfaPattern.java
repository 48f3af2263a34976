package org.rumenkit.model.internal.equations;

import static org.rumenkit.model.internal.equations.Substance.ACETATE;
import static org.rumenkit.model.internal.equations.Substance.AMMONIA;
import static org.rumenkit.model.internal.equations.Substance.BUTYRATE;
import static org.rumenkit.model.internal.equations.Substance.HYDROGEN;
import static org.rumenkit.model.internal.equations.Substance.PROPIONATE;
import static org.rumenkit.model.internal.equations.Substance.VALERATE;

import java.util.List;
import org.rumenkit.model.internal.algebra.Expr;

/** The shares of a substrate's electrons that go by way of each volatile fatty acid. */
record VfaPattern(Expr acetate, Expr propionate, Expr butyrate, Expr valerate) {
    static final List<Substance> ACIDS = List.of(ACETATE, PROPIONATE, BUTYRATE, VALERATE);

    /** Returns the H2 made with a mol of an acid; negative where it is used. */
    static double hydrogenWith(Substance acid) {
        return acid == ACETATE || acid == BUTYRATE ? 2 : -1;
    }

    /** Returns the mol of all four acids in a compartment. */
    static Expr total(Compartment gut) {
        return Expr.sum(gut.amount(ACETATE), gut.amount(PROPIONATE), gut.amount(BUTYRATE), gut.amount(VALERATE));
    }

    /** Returns the pattern that is {@code share} of this one, and for the rest the other. */
    VfaPattern blend(Expr share, VfaPattern other) {
        return new VfaPattern(
                between(other.acetate, acetate, share),
                between(other.propionate, propionate, share),
                between(other.butyrate, butyrate, share),
                between(other.valerate, valerate, share));
    }

    /** Returns the pattern scaled to sum to 1. */
    VfaPattern scaled() {
        return weighted(Expr.ONE, Expr.ONE);
    }

    /** Returns the pattern with propionate and butyrate weighted, scaled to sum to 1. */
    VfaPattern weighted(Expr propionateWeight, Expr butyrateWeight) {
        Expr morePropionate = propionate.times(propionateWeight);
        Expr moreButyrate = butyrate.times(butyrateWeight);
        Expr scale = Expr.ONE.over(Expr.sum(acetate, morePropionate, moreButyrate, valerate));
        return new VfaPattern(
                acetate.times(scale), morePropionate.times(scale), moreButyrate.times(scale), valerate.times(scale));
    }

    /** Returns the pattern after a share of its acetate and butyrate has moved to propionate. */
    VfaPattern towardPropionate(Expr moved) {
        Expr kept = moved.complement();
        return new VfaPattern(
                acetate.times(kept),
                propionate.plus(acetate.plus(butyrate).times(moved)),
                butyrate.times(kept),
                valerate);
    }

    /** Returns the pattern after a share of its acetate has moved to the other acids, at 6:3:1 (assumed). */
    VfaPattern awayFromAcetate(Expr moved) {
        Expr lost = acetate.times(moved);
        return new VfaPattern(
                acetate.minus(lost),
                propionate.plus(lost.times(0.6)),
                butyrate.plus(lost.times(0.3)),
                valerate.plus(lost.times(0.1)));
    }

    /** Completes a reaction that ferments a mol of substrate in this pattern. */
    void ferment(Reaction reaction, Substance substrate) {
        reaction.uses(substrate, 1).makes(AMMONIA, substrate.formula.nitrogen());
        List<Expr> shares = List.of(acetate, propionate, butyrate, valerate);
        for (int i = 0; i < ACIDS.size(); i++) {
            Substance acid = ACIDS.get(i);
            double electronsSpent = acid.electrons() + hydrogenWith(acid) * HYDROGEN.electrons();
            Expr mol = shares.get(i).times(substrate.electrons() / electronsSpent);
            reaction.makes(acid, mol).makes(HYDROGEN, mol.times(hydrogenWith(acid)));
        }
    }

    private static Expr between(Expr from, Expr to, Expr share) {
        return from.plus(to.minus(from).times(share));
    }
}
