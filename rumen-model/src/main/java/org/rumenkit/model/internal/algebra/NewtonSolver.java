package org.rumenkit.model.internal.algebra;

import java.util.Arrays;
import org.rumenkit.model.internal.algebra.NewtonProgram.Stage;

/** Runs a {@link NewtonProgram} on a batch of problems, for one thread, without allocating. */
public final class NewtonSolver {
    /** Convergence is quadratic, so after a step this small (squared, relative) about 1e-10 is left. */
    public static final double TOLERANCE = 1e-10;

    private static final int MOST_STEPS = 60;

    private final NewtonProgram program;
    private final Workspace workspace;
    private final Iteration[] iterations;
    private final int[] taken = new int[Problems.MOST];
    private boolean[] converged = {};
    private long solved;

    /** Prepares to run a program. */
    public NewtonSolver(NewtonProgram program) {
        this.program = program;
        this.workspace = new Workspace(program.layout);
        this.iterations = new Iteration[program.stages.length];
        for (int i = 0; i < iterations.length; i++) {
            iterations[i] = new Iteration(program.stages[i]);
        }
    }

    /**
     * Solves problems.
     *
     * @param succeeded set for each problem to whether its results hold
     * @param results filled with result {@code r} of problem {@code p} at {@code r * count + p}
     */
    public void solve(Problems problems, boolean[] succeeded, double[] results) {
        int count = problems.count();
        converged = succeeded;
        Arrays.fill(converged, 0, count, true);
        solved += count;
        for (int first = 0; first < count; ) {
            Lanes lanes = workspace.load(problems, first);
            for (Iteration iteration : iterations) {
                lanes.run(iteration.stage.setUp());
                iteration.run(lanes, first);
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
        converged = new boolean[] {true};
        Lanes lanes = workspace.load(problem, 0);
        double[] ratios = new double[program.unknowns.size()];
        int first = 0;
        for (Iteration iteration : iterations) {
            int[] states = iteration.stage.stateSlots();
            lanes.run(iteration.stage.setUp());
            for (int i = 0; i < states.length; i++) {
                ratios[first + i] = lanes.get(states[i], 0);
            }
            iteration.run(lanes, 0);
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
        for (Iteration iteration : iterations) {
            operations += iteration.stage.setUp().operations()
                    + (double) iteration.steps / solved * iteration.stage.step().operations();
        }
        return operations;
    }

    /** Steps one system until its error is small. */
    private final class Iteration implements Workspace.Control {
        final Stage stage;
        final double[][] found;
        long steps;

        Iteration(Stage stage) {
            this.stage = stage;
            this.found = new double[stage.stateSlots().length][Problems.MOST];
        }

        void run(Lanes lanes, int first) {
            Arrays.fill(taken, first, first + lanes.count(), 0);
            workspace.repeat(lanes, first, stage.step(), this);
            for (int i = 0; i < found.length; i++) {
                lanes.setEach(stage.stateSlots()[i], found[i], first);
            }
        }

        @Override
        public boolean isDone(Lanes lanes, int lane, int problem) {
            double error = lanes.get(program.errorSlot, lane);
            if (++taken[problem] < MOST_STEPS && error > TOLERANCE && converged[problem]) {
                return false;
            }
            steps += taken[problem];
            converged[problem] &= error <= TOLERANCE;
            for (int i = 0; i < found.length; i++) {
                found[i][problem] = lanes.get(stage.stateSlots()[i], lane);
            }
            return true;
        }
    }
}
