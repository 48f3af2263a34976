package org.rumenkit.model.internal.algebra;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The small change of one value in a linearised formula, with its equation: the sum of its sources times their
 * derivatives, its own change times the pivot, and a constant, is zero. The chain rule and Gaussian elimination are then
 * the same thing: taking a vertex out.
 */
final class Vertex {
    /** The vertices of some formulas. */
    static final class Graph {
        private final long states;
        private final Map<Expr, Vertex> vertices = new HashMap<>();
        private List<Vertex> intermediates = new ArrayList<>();

        Graph(List<Expr> states) {
            this.states = Calculus.states(states);
        }

        /** Returns the vertex of a formula. That of a state has no equation yet. */
        Vertex of(Expr formula) {
            Vertex vertex = vertices.get(formula);
            if (vertex == null) {
                vertex = new Vertex();
                List<Expr> operands = formula.operands();
                for (int i = 0; i < operands.size(); i++) {
                    if ((operands.get(i).states & states) != 0) {
                        vertex.dependOn(of(operands.get(i)), Calculus.partial(formula, i));
                    }
                }
                vertices.put(formula, vertex);
                if (!formula.isLeaf()) {
                    vertex.pivot = Expr.of(-1);
                    intermediates.add(vertex);
                }
            }
            return vertex;
        }

        /** Takes out the intermediate results for which that adds at most so many edges, and returns those left. */
        List<Vertex> thin(int mostAdded) {
            for (int before = -1; before != intermediates.size(); ) {
                before = intermediates.size();
                List<Vertex> kept = new ArrayList<>();
                for (Vertex vertex : intermediates) {
                    int in = vertex.sources.size();
                    int out = vertex.users.size();
                    if (in * out - in - out <= mostAdded) {
                        vertex.takeOut();
                    } else {
                        kept.add(vertex);
                    }
                }
                intermediates = kept;
            }
            return intermediates;
        }
    }

    final Map<Vertex, Expr> sources = new LinkedHashMap<>();
    final Set<Vertex> users = new LinkedHashSet<>();
    Expr pivot = Expr.ZERO;
    Expr constant = Expr.ZERO;

    private @Nullable Expr solution;

    @SuppressWarnings("ReferenceEquality")
    void dependOn(Vertex source, Expr derivative) {
        if (source == this) {
            pivot = pivot.plus(derivative);
        } else {
            sources.put(source, derivative(source).plus(derivative));
            source.users.add(this);
        }
    }

    Expr derivative(Vertex source) {
        return sources.getOrDefault(source, Expr.ZERO);
    }

    /** Solves this equation for its own change, and puts that in the equations that use it. */
    void takeOut() {
        Expr scale = Expr.of(-1).over(pivot);
        constant = constant.times(scale);
        for (Map.Entry<Vertex, Expr> source : sources.entrySet()) {
            source.getKey().users.remove(this);
            source.setValue(source.getValue().times(scale));
        }
        for (Vertex user : users) {
            Expr outer = user.derivative(this);
            user.sources.remove(this);
            user.constant = user.constant.plus(outer.times(constant));
            for (Map.Entry<Vertex, Expr> source : sources.entrySet()) {
                user.dependOn(source.getKey(), outer.times(source.getValue()));
            }
        }
    }

    /** Returns the change, once every vertex is out. */
    Expr solution() {
        if (solution == null) {
            Expr sum = constant;
            for (Map.Entry<Vertex, Expr> source : sources.entrySet()) {
                sum = sum.plus(source.getValue().times(source.getKey().solution()));
            }
            solution = sum;
        }
        return solution;
    }
}
