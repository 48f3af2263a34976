package org.rumenkit.model.internal.algebra;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Differentiates formulas and substitutes in them. */
public final class Calculus {
    private Calculus() {}

    /** Returns the derivative of a formula by a state. */
    public static Expr derivative(Expr formula, Expr state) {
        Map<Expr, Expr> known = new HashMap<>();
        known.put(state, Expr.ONE);
        return derivative(formula, state.states, known);
    }

    private static Expr derivative(Expr formula, long state, Map<Expr, Expr> known) {
        if ((formula.states & state) == 0) {
            return Expr.ZERO;
        }
        Expr result = known.get(formula);
        if (result == null) {
            result = Expr.ZERO;
            List<Expr> operands = formula.operands();
            for (int i = 0; i < operands.size(); i++) {
                result = result.plus(partial(formula, i).times(derivative(operands.get(i), state, known)));
            }
            known.put(formula, result);
        }
        return result;
    }

    /** Returns the derivative of a formula's outermost operation by one of its operands. */
    static Expr partial(Expr formula, int operand) {
        return switch (formula.operator) {
            case ADD -> Expr.ONE;
            case SUBTRACT -> Expr.of(operand == 0 ? 1 : -1);
            case MULTIPLY -> operand == 0 ? formula.right() : formula.left();
            case DIVIDE -> Expr.ONE.over(formula.right()).times(operand == 0 ? Expr.ONE : formula.negate());
            case NEGATE -> Expr.of(-1);
            case SQRT -> Expr.of(0.5).over(formula);
            case EXP -> formula;
            case LOG -> Expr.ONE.over(formula.left());
            case ABS -> formula.left().over(formula);
            case NUMBER, SYMBOL -> throw new IllegalArgumentException(formula + " has no operands");
        };
    }

    /** Returns the formulas with symbols replaced. */
    public static List<Expr> substitute(List<Expr> formulas, Map<Expr, Expr> replacements) {
        Map<Expr, Expr> known = new HashMap<>(replacements);
        long states = 0;
        boolean onlyStates = true;
        for (Expr symbol : replacements.keySet()) {
            states |= symbol.states;
            onlyStates &= symbol.states != 0;
        }
        List<Expr> results = new ArrayList<>();
        for (Expr formula : formulas) {
            results.add(substitute(formula, onlyStates ? states : 0, known));
        }
        return results;
    }

    private static Expr substitute(Expr formula, long onlyWhere, Map<Expr, Expr> known) {
        if (onlyWhere != 0 && (formula.states & onlyWhere) == 0) {
            return formula;
        }
        Expr result = known.get(formula);
        if (result == null) {
            result = formula.isLeaf()
                    ? formula
                    : Simplifier.apply(
                            formula.operator,
                            substitute(formula.left(), onlyWhere, known),
                            substitute(formula.right(), onlyWhere, known));
            known.put(formula, result);
        }
        return result;
    }

    static long states(List<Expr> formulas) {
        long states = 0;
        for (Expr formula : formulas) {
            states |= formula.states;
        }
        return states;
    }
}
