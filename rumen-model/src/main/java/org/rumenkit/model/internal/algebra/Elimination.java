package org.rumenkit.model.internal.algebra;

import java.util.ArrayList;
import java.util.List;

/**
 * Writes the exact Newton step of a system as formulas, without forming its Jacobian. Much-used intermediate results,
 * such as a pH, stay in the linear system as unknowns, which keeps it sparse.
 */
final class Elimination {
    private Elimination() {}

    /** Returns by how much each unknown exceeds the root of the linearised equations. */
    static List<Expr> excess(List<Unknown> system) {
        List<Expr> symbols = new ArrayList<>();
        for (Unknown unknown : system) {
            symbols.add(unknown.symbol());
        }
        Vertex.Graph graph = new Vertex.Graph(symbols);
        List<Vertex> others = new ArrayList<>();
        List<Vertex> growing = new ArrayList<>();
        for (Unknown unknown : system) {
            // Per unit of itself, what grows has no root near zero to be drawn to.
            Expr residual = unknown.grows() ? unknown.rate().over(unknown.symbol()) : unknown.rate();
            Vertex vertex = graph.of(unknown.symbol());
            vertex.constant = residual.negate();
            vertex.dependOn(graph.of(residual), Expr.ONE);
            (unknown.grows() ? growing : others).add(vertex);
        }
        others.addAll(0, graph.thin(-1));
        takeOut(others);
        // Their own pivot may be near zero until the others have filled it.
        takeOut(growing);
        List<Expr> excess = new ArrayList<>();
        for (Expr symbol : symbols) {
            excess.add(graph.of(symbol).solution());
        }
        return excess;
    }

    private static void takeOut(List<Vertex> open) {
        while (!open.isEmpty()) {
            int cheapest = 0;
            int least = Integer.MAX_VALUE;
            for (int i = 0; i < open.size(); i++) {
                int cost = cost(open.get(i));
                if (cost < least) {
                    least = cost;
                    cheapest = i;
                }
            }
            open.remove(cheapest).takeOut();
        }
    }

    /** Returns the edges that taking a vertex out would add. */
    @SuppressWarnings("ReferenceEquality")
    private static int cost(Vertex vertex) {
        if (vertex.pivot.is(0)) {
            return Integer.MAX_VALUE;
        }
        int added = 0;
        for (Vertex user : vertex.users) {
            for (Vertex source : vertex.sources.keySet()) {
                added += source == user || user.sources.containsKey(source) ? 0 : 1;
            }
        }
        return added;
    }
}
