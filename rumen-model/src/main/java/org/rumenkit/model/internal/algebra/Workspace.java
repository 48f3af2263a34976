package org.rumenkit.model.internal.algebra;

/**
 * Where one thread runs a compiled program on batches of problems. It puts problems side by side while that is faster
 * than one at a time. A problem meets the same operations either way, so its result does not depend on the batch.
 */
final class Workspace {
    /** Where a program wants its parameters and inputs, what it computes from the former, and its fresh slots. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    record Layout(int[] parameterSlots, int[] inputSlots, Block onNewParameters, double[] initial) {}

    /** Steers the repeats of a step. */
    interface Control {
        /** Reads a problem's lane after a step, may change it, and returns whether that was its last step. */
        boolean isDone(Lanes lanes, int lane, int problem);
    }

    /** Under this many problems, one at a time is faster. */
    private static final int FEWEST = 24;

    /** Once no more than this share of the lanes is still at work, those move together. */
    private static final double SPARSE = 0.75;

    private static final int DONE = -1;
    private static final double[] NONE = {};

    private final Layout layout;
    private final Lanes together;
    private final Lanes alone;
    private final Lanes remaining;
    private final Lanes straggler;
    private double[] parametersTogether = NONE;
    private double[] parametersAlone = NONE;

    private final int[] problemInLane = new int[Lanes.MOST];
    private final int[] busy = new int[Lanes.MOST];
    private final int[] oneLane = new int[1];

    Workspace(Layout layout) {
        this.layout = layout;
        together = new Lanes(layout.initial());
        alone = new Lanes(layout.initial());
        remaining = new Lanes(layout.initial());
        straggler = new Lanes(layout.initial());
    }

    /** Returns lanes that hold the problems from {@code first} on: all of them, or if they are few only that one. */
    Lanes load(Problems problems, int first) {
        int count = problems.count();
        boolean few = count < FEWEST;
        Lanes lanes = few ? alone : together;
        lanes.resize(few ? 1 : count);
        int[] inputs = layout.inputSlots();
        for (int i = 0; i < inputs.length; i++) {
            lanes.setEach(inputs[i], problems.values, i * count + first);
        }
        if (problems.varied.length > 0 || problems.parameters != (few ? parametersAlone : parametersTogether)) {
            loadParameters(lanes, problems, first);
            double[] loaded = problems.varied.length > 0 ? NONE : problems.parameters;
            parametersAlone = few ? loaded : parametersAlone;
            parametersTogether = few ? parametersTogether : loaded;
        }
        return lanes;
    }

    /**
     * Runs a step on loaded problems until each is done. What the step changes is lost afterwards, so the control must
     * take what it needs when it ends a problem.
     */
    void repeat(Lanes loaded, int first, Block step, Control control) {
        Lanes lanes = loaded;
        for (int lane = 0; lane < lanes.count(); lane++) {
            problemInLane[lane] = first + lane;
        }
        for (int left = once(lanes, step, control); left > 0; left = once(lanes, step, control)) {
            if (left < FEWEST && lanes.count() > 1) {
                finishAlone(lanes, left, step, control);
                return;
            } else if (left <= SPARSE * lanes.count()) {
                remaining.take(lanes, busy, left, step.reads);
                lanes = remaining;
                for (int lane = 0; lane < left; lane++) {
                    problemInLane[lane] = problemInLane[busy[lane]];
                }
            }
        }
    }

    /** Takes one step, lists the lanes that are still busy and returns their number. */
    private int once(Lanes lanes, Block step, Control control) {
        lanes.run(step);
        int left = 0;
        for (int lane = 0; lane < lanes.count(); lane++) {
            if (problemInLane[lane] == DONE || control.isDone(lanes, lane, problemInLane[lane])) {
                problemInLane[lane] = DONE;
            } else {
                busy[left++] = lane;
            }
        }
        return left;
    }

    private void finishAlone(Lanes lanes, int left, Block step, Control control) {
        for (int i = 0; i < left; i++) {
            oneLane[0] = busy[i];
            straggler.take(lanes, oneLane, 1, step.reads);
            do {
                straggler.run(step);
            } while (!control.isDone(straggler, 0, problemInLane[busy[i]]));
        }
    }

    private void loadParameters(Lanes lanes, Problems problems, int first) {
        int[] slots = layout.parameterSlots();
        for (int i = 0; i < slots.length; i++) {
            lanes.setAll(slots[i], problems.parameters[i]);
        }
        for (int i = 0; i < problems.varied.length; i++) {
            int row = layout.inputSlots().length + i;
            lanes.setEach(slots[problems.varied[i]], problems.values, row * problems.count() + first);
        }
        lanes.run(layout.onNewParameters());
    }
}
