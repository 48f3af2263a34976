package org.rumenkit.inventory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Finds the cells of the tables that some figures depend on, by differentiating their formulas backwards. A factor that is
 * multiplied by zero, or that cancels, has no influence although it was read.
 */
final class Influence {
    /** A slope that is this small a part of its terms is what rounding left of terms that cancel. */
    private static final double CANCELLED = 1e-9;

    /** The slope of a weighted sum of the figures, and the sum of the sizes of its terms. */
    private static final class Slope {
        double net;
        double gross;

        void add(Slope outer, double factor) {
            net += outer.net * factor;
            gross += outer.gross * Math.abs(factor);
        }
    }

    private final IdentityHashMap<Figure, Slope> slopes = new IdentityHashMap<>();
    private final List<Figure> operandsFirst = new ArrayList<>();
    /** Uneven weights keep what one figure gains and another loses from cancelling. */
    private final SplittableRandom weights = new SplittableRandom(0);

    private Influence() {}

    static Set<DataRow.Cell> on(List<Figure> figures) {
        Influence influence = new Influence();
        Slope unit = new Slope();
        unit.net = 1;
        unit.gross = 1;
        figures.stream()
                .filter(figure -> !figure.isMissing())
                .forEach(figure -> influence.visit(figure).add(unit, influence.weights.nextDouble(1, 2)));
        return influence.cells();
    }

    private Slope visit(Figure figure) {
        Slope slope = slopes.get(figure);
        if (slope == null) {
            slope = new Slope();
            slopes.put(figure, slope);
            figure.operands.forEach(this::visit);
            operandsFirst.add(figure);
        }
        return slope;
    }

    private Set<DataRow.Cell> cells() {
        Map<DataRow.Cell, Slope> cells = new HashMap<>();
        for (int i = operandsFirst.size() - 1; i >= 0; i--) {
            Figure figure = operandsFirst.get(i);
            Slope slope = visit(figure);
            if (figure.cell != null) {
                cells.computeIfAbsent(figure.cell, cell -> new Slope()).add(slope, 1);
            }
            for (int operand = 0; operand < figure.operands.size(); operand++) {
                visit(figure.operands.get(operand)).add(slope, derivative(figure, operand));
            }
        }
        cells.values().removeIf(slope -> Math.abs(slope.net) <= CANCELLED * slope.gross);
        return new HashSet<>(cells.keySet());
    }

    private double derivative(Figure figure, int operand) {
        return switch (figure.operator) {
            case '+' -> 1;
            case '-' -> operand == 0 ? 1 : -1;
            case '*' -> figure.operands.get(1 - operand).value();
            case '/' ->
                (operand == 0 ? 1 : -figure.value()) / figure.operands.get(1).value();
            default -> weights.nextDouble(1, 2);
        };
    }
}
