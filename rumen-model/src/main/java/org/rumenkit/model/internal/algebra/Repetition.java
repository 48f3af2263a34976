package org.rumenkit.model.internal.algebra;

/**
 * Repeats a step on a batch until each problem is done, for one thread. Those that are done leave the batch, and the
 * last few are finished one at a time, so a hard problem holds up no others.
 */
final class Repetition {
    /** Steers the repeats. */
    interface Control {
        /** Reads a problem's lane after a step, may change it, and returns whether that was its last step. */
        boolean isDone(Lanes lanes, int lane, int problem);
    }

    /** Once no more than this share of the lanes is still at work, those move together. */
    private static final double SPARSE = 0.75;

    private static final int[] IN_ORDER = inOrder();

    private final Block step;
    private final int mostSteps;
    private final int[] wanted;
    private final Lanes straggler;
    private double[][] harvest = {};

    private final int[] problemInLane = new int[Lanes.MOST];
    /** The first {@link #left} of these lanes are still at work. */
    private final int[] busy = new int[Lanes.MOST];

    private final int[] ended = new int[Lanes.MOST];
    private int left;
    private long steps;

    /**
     * Prepares for a step of a program.
     *
     * @param wanted slots that afterwards hold what each problem's last step left; all else that it changes is lost
     */
    Repetition(Workspace.Layout layout, Block step, int mostSteps, int[] wanted) {
        this.step = step;
        this.mostSteps = mostSteps;
        this.wanted = wanted;
        this.straggler = new Lanes(layout.initial());
    }

    /** Returns the steps that all problems so far have taken. */
    long steps() {
        return steps;
    }

    /** Runs on lanes that hold one problem, which has the number {@code first}, or a whole batch. */
    void run(Lanes lanes, int first, Control control) {
        int count = lanes.count();
        if (count == 1) {
            alone(lanes, first, 0, control);
            return;
        }
        harvest = harvest.length < wanted.length ? new double[wanted.length][Lanes.MOST] : harvest;
        try {
            int taken = together(lanes, control);
            for (int i = 0; i < left; i++) {
                finish(lanes, busy[i], taken, control);
            }
        } finally {
            lanes.widen(count);
        }
        for (int i = 0; i < wanted.length; i++) {
            lanes.setEach(wanted[i], harvest[i], 0);
        }
    }

    /** Steps until few are left, and returns the number of steps. */
    private int together(Lanes lanes, Control control) {
        left = lanes.count();
        System.arraycopy(IN_ORDER, 0, problemInLane, 0, left);
        System.arraycopy(IN_ORDER, 0, busy, 0, left);
        int taken = 0;
        for (; left >= Lanes.FEWEST && taken < mostSteps - 1; taken++) {
            if (left <= SPARSE * lanes.count()) {
                narrow(lanes);
            }
            lanes.run(step);
            steps += left;
            int ending = sort(lanes, control);
            for (int i = 0; i < wanted.length; i++) {
                lanes.getSome(wanted[i], ended, ending, problemInLane, harvest[i]);
            }
        }
        return taken;
    }

    private void narrow(Lanes lanes) {
        lanes.narrow(busy, left, step.reads);
        for (int lane = 0; lane < left; lane++) {
            problemInLane[lane] = problemInLane[busy[lane]];
            busy[lane] = lane;
        }
    }

    /** Moves the lanes that are done from busy to ended, and returns their number. No processor can guess which. */
    private int sort(Lanes lanes, Control control) {
        int ending = 0;
        for (int i = 0; i < left; i++) {
            int lane = busy[i];
            busy[i - ending] = lane;
            ended[ending] = lane;
            ending += control.isDone(lanes, lane, problemInLane[lane]) ? 1 : 0;
        }
        left -= ending;
        return ending;
    }

    private void finish(Lanes lanes, int lane, int taken, Control control) {
        straggler.copy(lanes, lane, step.reads);
        alone(straggler, problemInLane[lane], taken, control);
        for (int i = 0; i < wanted.length; i++) {
            harvest[i][problemInLane[lane]] = straggler.get(wanted[i], 0);
        }
    }

    private static int[] inOrder() {
        int[] lanes = new int[Lanes.MOST];
        for (int lane = 0; lane < lanes.length; lane++) {
            lanes[lane] = lane;
        }
        return lanes;
    }

    private void alone(Lanes one, int problem, int taken, Control control) {
        int next = taken;
        do {
            one.run(step);
            steps++;
        } while (!control.isDone(one, 0, problem) && ++next < mostSteps);
    }
}
