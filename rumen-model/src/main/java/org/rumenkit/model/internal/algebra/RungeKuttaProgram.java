package org.rumenkit.model.internal.algebra;

import java.util.ArrayList;
import java.util.List;

/**
 * One step of Dormand and Prince's 5(4) method on equations whose states are never negative, compiled to
 * {@link Block}s. Immutable; a {@link RungeKuttaSolver} runs it.
 */
public final class RungeKuttaProgram {
    /**
     * What is integrated.
     *
     * @param rates the change of each state per unit of time
     * @param integrands formulas whose integrals over time are carried along
     * @param forcing a symbol that the rates depend on, and that is constant through a stretch of time
     * @param trace a state far under this counts as zero
     */
    public record Equations(List<Expr> states, List<Expr> rates, List<Expr> integrands, Expr forcing, double trace) {}

    /** For each stage, the weights of the slopes so far. The last stage is the step's end. */
    private static final double[][] STAGES = {
        {1.0 / 5},
        {3.0 / 40, 9.0 / 40},
        {44.0 / 45, -56.0 / 15, 32.0 / 9},
        {19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729},
        {9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656},
        {35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84}
    };

    /** The weights that give the difference between the two orders. */
    private static final double[] DIFFERENCE = {
        71.0 / 57600, 0, -71.0 / 16695, 71.0 / 1920, -17253.0 / 339200, 22.0 / 525, -1.0 / 40
    };

    private static final Expr LENGTH = symbol("step length");

    /** The mean over the states of their squared relative errors. */
    private static final Expr ERROR = symbol("step error");

    final Workspace.Layout layout;
    final Block setUp;
    final Block step;
    final int forcingSlot;
    final int lengthSlot;
    final int errorSlot;

    /** The states and then the integrals, and after those the slope of each: a step starts from these and renews them. */
    final int[] currentSlots;

    /** Where a step leaves what it started from. */
    final int[] formerSlots;

    /** Compiles equations. */
    public RungeKuttaProgram(List<Expr> parameters, List<Expr> inputs, Equations equations) {
        List<Expr> states = equations.states();
        List<Expr> forcing = List.of(equations.forcing());
        List<Expr> values =
                joined(states, symbols("integral", equations.integrands().size()));
        List<Expr> rates = joined(equations.rates(), equations.integrands());
        List<Expr> starts = symbols("start", values.size());
        List<List<Expr>> slopes = new ArrayList<>();
        for (int stage = 0; stage <= STAGES.length; stage++) {
            slopes.add(symbols("slope " + stage + " of", values.size()));
        }
        List<Expr> current = joined(values, slopes.get(STAGES.length));
        List<Expr> former = joined(starts, slopes.get(0));

        Assembler assembler = new Assembler();
        int[] parameterSlots = assembler.declare(parameters);
        int[] inputSlots = assembler.declare(inputs);
        forcingSlot = assembler.declare(forcing)[0];
        lengthSlot = assembler.declare(List.of(LENGTH))[0];
        errorSlot = assembler.declare(List.of(ERROR))[0];
        currentSlots = assembler.declare(current);
        formerSlots = assembler.declare(former);
        slopes.subList(1, STAGES.length).forEach(assembler::declare);
        assembler.keepParameterParts(rates);
        Block onNewParameters = assembler.endBlock();
        assembler.keepPartsWithout(rates, joined(states, forcing));
        setUp = assembler.endBlock();

        assembler.assign(former, current);
        for (int stage = 0; stage < STAGES.length; stage++) {
            // No rate depends on an integral, so those move only at the end.
            int moving = stage == STAGES.length - 1 ? values.size() : states.size();
            List<Expr> moved = new ArrayList<>();
            for (int i = 0; i < moving; i++) {
                Expr value = starts.get(i).plus(change(STAGES[stage], slopes, i));
                // Rate laws have poles below zero. A state's mirror image is no further from the truth than it is.
                moved.add(i < states.size() ? value.abs() : value);
            }
            assembler.assign(values.subList(0, moving), moved);
            assembler.assign(slopes.get(stage + 1), rates);
        }
        Expr squares = Expr.ZERO;
        for (int i = 0; i < states.size(); i++) {
            Expr error = change(DIFFERENCE, slopes, i).over(states.get(i).plus(equations.trace()));
            squares = squares.plus(error.squared());
        }
        assembler.assign(List.of(ERROR), List.of(squares.over(states.size())));
        step = assembler.endBlock();
        layout = new Workspace.Layout(parameterSlots, inputSlots, onNewParameters, assembler.initialSlots());
    }

    private static Expr change(double[] weights, List<List<Expr>> slopes, int value) {
        Expr sum = Expr.ZERO;
        for (int stage = 0; stage < weights.length; stage++) {
            sum = sum.plus(slopes.get(stage).get(value).times(weights[stage]));
        }
        return sum.times(LENGTH);
    }

    private static List<Expr> symbols(String name, int count) {
        List<Expr> symbols = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            symbols.add(symbol(name + " " + i));
        }
        return symbols;
    }

    /** Nothing asks on which of these a formula depends, so they share an index. */
    private static Expr symbol(String name) {
        return Expr.state(name, 63);
    }

    private static List<Expr> joined(List<Expr> first, List<Expr> second) {
        List<Expr> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }
}
