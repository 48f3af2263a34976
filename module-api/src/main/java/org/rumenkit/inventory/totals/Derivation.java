package org.rumenkit.inventory.totals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rumenkit.inventory.Figure;

/** The derivation of some figures as numbered steps, depth first. A computed figure that recurs is opened once. */
public final class Derivation {
    /**
     * One figure in the tree.
     *
     * @param parent the number of the step that uses it; 0 for a root
     * @param sameAs the number of the step that has opened this figure; 0 if there is none
     * @param cut whether its inputs lie below the depth that was asked for
     */
    public record Step(int number, int parent, int depth, Figure figure, int sameAs, boolean cut) {}

    /** Plugins build equal figures more than once, so figures are told apart by what they hold. */
    private record Shape(String text, String source, String formula, List<Integer> inputs) {}

    private final int deepest;
    private final Map<Shape, Integer> shapes = new HashMap<>();
    private final IdentityHashMap<Figure, Integer> known = new IdentityHashMap<>();
    private final Map<Integer, Step> opened = new HashMap<>();
    /** The levels of inputs below each shape. */
    private final List<Integer> heights = new ArrayList<>();

    private int count;

    /** Starts a derivation that opens so many levels of inputs. */
    public Derivation(int deepest) {
        this.deepest = deepest;
    }

    /** Returns the steps of one more figure, whose numbers go on from those before. */
    public List<Step> of(Figure root) {
        List<Step> steps = new ArrayList<>();
        visit(root, 0, 0, steps);
        return steps;
    }

    private void visit(Figure figure, int parent, int depth, List<Step> steps) {
        List<Figure> inputs = inputs(figure);
        Step earlier = opened.get(shape(figure));
        // One that was opened lower down was cut off sooner, so it cannot stand for this one.
        boolean repeated = earlier != null && (earlier.depth() <= depth || earlier.depth() + height(figure) <= deepest);
        boolean cut = !repeated && !inputs.isEmpty() && depth >= deepest;
        Step step = new Step(++count, parent, depth, figure, earlier != null && repeated ? earlier.number() : 0, cut);
        steps.add(step);
        if (!repeated && !cut && !inputs.isEmpty()) {
            opened.put(shape(figure), step);
            inputs.forEach(input -> visit(input, step.number(), depth + 1, steps));
        }
    }

    private List<Figure> inputs(Figure figure) {
        Set<Integer> seen = new HashSet<>();
        return figure.inputs().stream().filter(input -> seen.add(shape(input))).toList();
    }

    private int height(Figure figure) {
        return heights.get(shape(figure));
    }

    private int shape(Figure figure) {
        Integer number = known.get(figure);
        if (number == null) {
            List<Integer> inputs = figure.inputs().stream().map(this::shape).toList();
            number = shapes.computeIfAbsent(
                    new Shape(figure.toString(), figure.source(), figure.formula(), inputs), shape -> heights.size());
            if (number == heights.size()) {
                heights.add(inputs.stream()
                        .mapToInt(input -> heights.get(input) + 1)
                        .max()
                        .orElse(0));
            }
            known.put(figure, number);
        }
        return number;
    }
}
