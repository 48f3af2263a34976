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
    /** The code for one system: once {@code setUp}, then {@code step} until the error is small. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    record Stage(int index, Block setUp, Block step, int[] stateSlots) {}

    /** The sum of the squared relative changes that the last step asked for. */
    private static final Expr ERROR = Expr.state("error", 62);

    /** No step multiplies or divides a state by more than this. */
    private static final double LARGEST_FACTOR = 10;

    final Workspace.Layout layout;
    final int[] outputSlots;
    final int errorSlot;
    final Stage[] stages;
    final Block outputs;

    final List<Unknown> unknowns = new ArrayList<>();

    private final StartingGuess guess;
    private final List<int[]> coefficientSlots = new ArrayList<>();

    /** Compiles systems, and the results that are wanted of their resting state. */
    public NewtonProgram(List<Expr> parameters, List<Expr> inputs, Reduction problem, Neighbourhood usual) {
        guess = new StartingGuess(usual, inputs);
        Reduction reduced = problem.withoutLinearUnknowns().inStages();
        List<List<Expr>> steps = new ArrayList<>();
        List<Expr> everything = new ArrayList<>(reduced.results());
        for (List<Unknown> system : reduced.systems()) {
            List<Expr> step = step(system);
            steps.add(step);
            everything.addAll(step);
        }

        Assembler assembler = new Assembler();
        int[] parameterSlots = assembler.declare(parameters);
        int[] inputSlots = assembler.declare(inputs);
        errorSlot = assembler.declare(List.of(ERROR))[0];
        assembler.keepParameterParts(everything);
        Block onNewParameters = assembler.endBlock();
        stages = new Stage[steps.size()];
        for (int i = 0; i < stages.length; i++) {
            stages[i] = stage(i, assembler, reduced.systems().get(i), steps.get(i));
        }
        outputSlots = assembler.keep(reduced.results());
        outputs = assembler.endBlock();
        layout = new Workspace.Layout(parameterSlots, inputSlots, onNewParameters, assembler.initialSlots());
        double[][] learnt = guess.learn(this);
        for (int i = 0; i < learnt.length; i++) {
            Evaluator.store(learnt[i], coefficientSlots.get(i), layout.initial());
        }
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

    private Stage stage(int index, Assembler assembler, List<Unknown> system, List<Expr> step) {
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
        return new Stage(index, setUp, assembler.endBlock(), stateSlots);
    }

    /** Returns each state after one step, and then the error. */
    private static List<Expr> step(List<Unknown> system) {
        List<Expr> excess = Elimination.excess(system);
        List<Expr> step = new ArrayList<>();
        Expr error = Expr.ZERO;
        for (int i = 0; i < excess.size(); i++) {
            Expr state = system.get(i).symbol();
            Expr fall = safeFall(state, excess.get(i));
            error = error.plus(fall.squared());
            step.add(state.minus(state.times(fall)));
        }
        step.add(error);
        return step;
    }

    /**
     * Returns the share by which a state falls. It is excess over state to first order, so convergence stays quadratic,
     * but leaves the state positive and bounded. A large fall divides instead of subtracting, which suits saturating
     * rate laws.
     */
    private static Expr safeFall(Expr state, Expr excess) {
        Expr damping = excess.abs().times((LARGEST_FACTOR + 1) / (LARGEST_FACTOR - 1) / 2);
        return excess.over(damping.plus(state).plus(excess.over(2)));
    }
}
