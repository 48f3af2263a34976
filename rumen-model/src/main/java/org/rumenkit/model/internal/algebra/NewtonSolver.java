package org.rumenkit.model.internal.algebra;

import java.util.Arrays;
import org.rumenkit.model.internal.algebra.NewtonProgram.Stage;

/** Runs a {@link NewtonProgram} on a batch of problems, for one thread. */
public final class NewtonSolver {
    /** Convergence is quadratic, so after a step this small (squared, relative) about 1e-10 is left. */
    public static final double TOLERANCE = 1e-10;

    private static final int MOST_STEPS = 60;

    private final NewtonProgram program;
    private final Workspace workspace;
    private final Repetition[] repetitions;
    private final Convergence convergence;
    private long solved;

    /** Prepares to run a program. */
    public NewtonSolver(NewtonProgram program) {
        this.program = program;
        workspace = new Workspace(program.layout);
        convergence = new Convergence(program.errorSlot);
        repetitions = new Repetition[program.stages.length];
        for (int i = 0; i < repetitions.length; i++) {
            int[] states = program.stages[i].stateSlots();
            int[] wanted = Arrays.copyOf(states, states.length + 1);
            wanted[states.length] = program.errorSlot;
            repetitions[i] = new Repetition(program.layout, program.stages[i].step(), MOST_STEPS, wanted);
        }
    }

    /**
     * Solves problems.
     *
     * @param converged set for each problem to whether its results hold
     * @param results filled with result {@code r} of problem {@code p} at {@code r * count + p}
     */
    public void solve(Problems problems, boolean[] converged, double[] results) {
        int count = problems.count();
        Arrays.fill(converged, 0, count, true);
        solved += count;
        for (int first = 0; first < count; ) {
            Lanes lanes = workspace.load(problems, first);
            for (int stage = 0; stage < repetitions.length; stage++) {
                lanes.run(program.stages[stage].setUp());
                iterate(stage, lanes, first, converged);
            }
            lanes.run(program.outputs);
            for (int i = 0; i < program.outputSlots.length; i++) {
                lanes.getEach(program.outputSlots[i], results, i * count + first);
            }
            first += lanes.count();
        }
    }

    /** Returns each unknown's solution over its guess, for one problem; NaN if there is none. */
    double[] overGuess(Problems problem) {
        boolean[] converged = {true};
        Lanes lanes = workspace.load(problem, 0);
        double[] ratios = new double[program.unknowns.size()];
        int first = 0;
        for (int stage = 0; stage < repetitions.length; stage++) {
            int[] states = program.stages[stage].stateSlots();
            lanes.run(program.stages[stage].setUp());
            for (int i = 0; i < states.length; i++) {
                ratios[first + i] = lanes.get(states[i], 0);
            }
            iterate(stage, lanes, 0, converged);
            for (int i = 0; i < states.length; i++) {
                ratios[first + i] = converged[0] ? lanes.get(states[i], 0) / ratios[first + i] : Double.NaN;
            }
            first += states.length;
        }
        return ratios;
    }

    /** Returns the mean number of arithmetic operations that the problems so far needed. */
    public double operations() {
        double operations = program.outputs.operations();
        for (int i = 0; i < repetitions.length; i++) {
            Stage stage = program.stages[i];
            double steps = (double) repetitions[i].steps() / solved;
            operations += stage.setUp().operations() + steps * stage.step().operations();
        }
        return operations;
    }

    private void iterate(int stage, Lanes lanes, int first, boolean[] converged) {
        repetitions[stage].run(lanes, first, convergence);
        for (int lane = 0; lane < lanes.count(); lane++) {
            converged[first + lane] &= lanes.get(program.errorSlot, lane) <= TOLERANCE;
        }
    }

    /** Ends a problem when its error is small, or no number. */
    private record Convergence(int errorSlot) implements Repetition.Control {
        @Override
        public boolean isDone(Lanes lanes, int lane, int problem) {
            return !(lanes.get(errorSlot, lane) > TOLERANCE);
        }
    }
}
