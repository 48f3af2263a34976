package org.rumenkit.model.internal.algebra;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Newton's method for the resting state of systems of equations, compiled to {@link Block}s. Each system may depend on
 * those before it. Immutable; a {@link NewtonSolver} runs it.
 */
public final class NewtonProgram {
    /** One step on a system, as formulas: the new value of each state, and after them the error. */
    public record Step(List<Expr> states, List<Expr> values) {}

    /** The code for one system: once {@code setUp}, then {@code step} until the error is small. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    record Stage(Block setUp, Block step, int[] stateSlots) {}

    /** The sum of the squared relative changes that the last step asked for. */
    private static final Expr ERROR = Expr.state("error", 62);

    /** A step that lowers a state by more than this share is damped. */
    private static final double PLAIN_FALL = 0.55;

    /** No step lowers a state by more than this share. */
    private static final double LARGEST_FALL = 0.9;

    final Workspace.Layout layout;
    final int[] outputSlots;
    final int errorSlot;
    final Stage[] stages;
    final Block outputs;

    final List<Unknown> unknowns = new ArrayList<>();

    private final List<Step> steps = new ArrayList<>();
    private final List<Expr> results;
    private final StartingGuess guess;
    private final List<int[]> coefficientSlots = new ArrayList<>();

    /** Compiles systems, and the results that are wanted of their resting state. */
    public NewtonProgram(List<Expr> parameters, List<Expr> inputs, Reduction problem, Neighbourhood usual) {
        guess = new StartingGuess(usual, inputs);
        Reduction reduced = problem.withoutLinearUnknowns().inStages();
        results = reduced.results();
        List<Expr> everything = new ArrayList<>(reduced.results());
        for (List<Unknown> system : reduced.systems()) {
            Step step = step(system);
            steps.add(step);
            everything.addAll(step.values());
        }

        Assembler assembler = new Assembler();
        int[] parameterSlots = assembler.declare(parameters);
        int[] inputSlots = assembler.declare(inputs);
        errorSlot = assembler.declare(List.of(ERROR))[0];
        assembler.keepParameterParts(everything);
        Block onNewParameters = assembler.endBlock();
        stages = new Stage[steps.size()];
        for (int i = 0; i < stages.length; i++) {
            stages[i] = stage(assembler, reduced.systems().get(i), steps.get(i).values());
        }
        outputSlots = assembler.keep(reduced.results());
        outputs = assembler.endBlock();
        layout = new Workspace.Layout(parameterSlots, inputSlots, onNewParameters, assembler.initialSlots());
        double[][] learnt = guess.learn(this);
        for (int i = 0; i < learnt.length; i++) {
            Evaluator.store(learnt[i], coefficientSlots.get(i), layout.initial());
        }
    }

    /** Returns the step of each system, in the order in which they are solved. */
    public List<Step> steps() {
        return List.copyOf(steps);
    }

    /** Returns the results, as formulas of the states that are iterated on. */
    public List<Expr> results() {
        return results;
    }

    /** Returns the formula from which each state that is iterated on starts. */
    public Map<Expr, Expr> guesses() {
        Map<Expr, Expr> guesses = new LinkedHashMap<>();
        for (int i = 0; i < unknowns.size(); i++) {
            List<Expr> coefficients = new ArrayList<>();
            for (int slot : coefficientSlots.get(i)) {
                coefficients.add(Expr.of(layout.initial()[slot]));
            }
            guesses.put(unknowns.get(i).symbol(), guess.of(unknowns.get(i), coefficients));
        }
        return guesses;
    }

    private Stage stage(Assembler assembler, List<Unknown> system, List<Expr> step) {
        List<Expr> changing = new ArrayList<>();
        List<Expr> guesses = new ArrayList<>();
        for (Unknown unknown : system) {
            changing.add(unknown.symbol());
            List<Expr> coefficients = guess.coefficients(unknown);
            unknowns.add(unknown);
            coefficientSlots.add(assembler.declare(coefficients));
            guesses.add(guess.of(unknown, coefficients));
        }
        int[] stateSlots = assembler.declare(changing);
        assembler.keepPartsWithout(step, changing);
        assembler.assign(changing, guesses);
        Block setUp = assembler.endBlock();
        changing.add(ERROR);
        assembler.assign(changing, step);
        return new Stage(setUp, assembler.endBlock(), stateSlots);
    }

    private static Step step(List<Unknown> system) {
        List<Expr> excess = Elimination.excess(system);
        List<Expr> states = new ArrayList<>();
        List<Expr> step = new ArrayList<>();
        Expr error = Expr.ZERO;
        for (int i = 0; i < excess.size(); i++) {
            Expr state = system.get(i).symbol();
            Expr fall = safeFall(state, excess.get(i));
            error = error.plus(fall.squared());
            states.add(state);
            step.add(state.minus(state.times(fall)));
        }
        step.add(error);
        return new Step(states, step);
    }

    /** Returns the share by which a state falls: as Newton's method asks, unless that would bring it near zero. */
    private static Expr safeFall(Expr state, Expr excess) {
        Expr half = excess.times(0.5 / LARGEST_FALL).minus(state.times(0.5 / LARGEST_FALL * PLAIN_FALL));
        return excess.over(state.plus(half).plus(half.abs()));
    }
}
