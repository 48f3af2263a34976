package org.rumenkit.model.internal.algebra;

import java.util.ArrayList;
import java.util.List;

/**
 * Writes the exact Jacobian of formulas as formulas. The chain rule is applied by removing the intermediate results
 * one by one, the least connected first, which takes far fewer operations than differentiating by each state in turn.
 */
public final class Jacobian {
    private Jacobian() {}

    /** Returns the derivative of each formula (row) by each state (column). */
    public static Expr[][] of(List<Expr> formulas, List<Expr> states) {
        Vertex.Graph graph = new Vertex.Graph(states);
        List<Vertex> rows = new ArrayList<>();
        for (Expr formula : formulas) {
            Vertex row = new Vertex();
            row.dependOn(graph.of(formula), Expr.ONE);
            rows.add(row);
        }
        // Sweeps with a rising limit give nearly the order of always taking the cheapest, without the search.
        for (int limit = -1; !graph.thin(limit).isEmpty(); ) {
            limit++;
        }
        Expr[][] jacobian = new Expr[rows.size()][states.size()];
        for (int i = 0; i < rows.size(); i++) {
            for (int j = 0; j < states.size(); j++) {
                jacobian[i][j] = rows.get(i).derivative(graph.of(states.get(j)));
            }
        }
        return jacobian;
    }
}
