package org.rumenkit.model.internal.algebra;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link RungeKuttaProgram} on a batch of problems, for one thread. They step together, but each at its own time
 * and with its own step length, so a stiff problem shortens no other's steps and changes no other's result.
 */
public final class RungeKuttaSolver {
    /**
     * A time to integrate over.
     *
     * @param forcing the value of the program's forcing throughout
     * @param tolerance the relative error that one step may add
     */
    public record Stretch(double duration, double forcing, double tolerance) {}

    /** Leads one problem from stretch to stretch. It is not called again once the integration has broken down. */
    public interface Route {
        /**
         * Returns the next stretch, or null to end.
         *
         * @param values the states and then the integrals, as the last stretch left them; the next starts from what
         *     this leaves in them, and the first call must fill them
         */
        @Nullable
        Stretch next(double[] values);
    }

    private static final double FIRST_LENGTH = 1e-3;
    private static final int MOST_STEPS = 50_000;

    /** A step aims this far under the length that the error allows, and grows or shrinks by no more than a factor. */
    private static final double SAFETY = 0.95;

    private static final double LARGEST_CHANGE = 4;

    private final RungeKuttaProgram program;
    private final Workspace workspace;
    private final Repetition repetition;
    private final double[] values;

    /** Prepares to run a program. */
    public RungeKuttaSolver(RungeKuttaProgram program) {
        this.program = program;
        this.workspace = new Workspace(program.layout);
        this.repetition = new Repetition(program.layout, program.step, MOST_STEPS, new int[0]);
        this.values = new double[program.currentSlots.length / 2];
    }

    /** Takes each problem along the route at its place. */
    public void follow(Problems problems, List<? extends Route> routes) {
        Progress[] all = routes.stream().map(Progress::new).toArray(Progress[]::new);
        for (int first = 0; first < all.length; ) {
            Lanes lanes = workspace.load(problems, first);
            lanes.run(program.setUp);
            for (int lane = 0; lane < lanes.count(); lane++) {
                all[first + lane].begin(lanes, lane);
            }
            repetition.run(lanes, first, (now, lane, problem) -> all[problem].afterStep(now, lane));
            first += lanes.count();
        }
    }

    private static double fourthRoot(double x) {
        return Math.sqrt(Math.sqrt(x));
    }

    /** How far one problem has come. */
    private final class Progress {
        private final Route route;
        private @Nullable Stretch stretch;
        private double timeLeft;
        /** The length that the error allows; the end of a stretch may cut a step shorter. */
        private double allowed = FIRST_LENGTH;

        private double length;
        private double lastError = 1;

        Progress(Route route) {
            this.route = route;
        }

        /** Starts the next stretch with a step of no length, which renews the slopes. */
        void begin(Lanes lanes, int lane) {
            Stretch next = route.next(values);
            stretch = next;
            if (next != null) {
                for (int i = 0; i < values.length; i++) {
                    lanes.set(program.currentSlots[i], lane, values[i]);
                    lanes.set(program.currentSlots[values.length + i], lane, 0);
                }
                lanes.set(program.forcingSlot, lane, next.forcing());
                timeLeft = next.duration();
                setLength(lanes, lane, 0);
            }
        }

        /** Accepts or undoes a step, prepares the next, and returns whether there is none. */
        boolean afterStep(Lanes lanes, int lane) {
            if (stretch == null) {
                return true;
            }
            double error = Math.sqrt(lanes.get(program.errorSlot, lane)) / stretch.tolerance();
            if (error <= 1) {
                timeLeft -= length;
                if (length == allowed) {
                    // Heeding the last error too calms the steps where stability limits them, and not accuracy.
                    allowed *= Math.min(LARGEST_CHANGE, SAFETY * fourthRoot(fourthRoot(lastError / (error * error))));
                    lastError = Math.max(error, 1e-4);
                }
            } else if (length > 0) {
                undo(lanes, lane);
                allowed = length * (error < 200 ? SAFETY / fourthRoot(error) : 1 / LARGEST_CHANGE);
            } else {
                // The rates are no numbers even where the stretch starts.
                return true;
            }
            if (timeLeft > 0) {
                setLength(lanes, lane, Math.min(allowed, timeLeft));
                return false;
            }
            for (int i = 0; i < values.length; i++) {
                values[i] = lanes.get(program.currentSlots[i], lane);
            }
            begin(lanes, lane);
            return stretch == null;
        }

        private void setLength(Lanes lanes, int lane, double newLength) {
            length = newLength;
            lanes.set(program.lengthSlot, lane, length);
        }

        private void undo(Lanes lanes, int lane) {
            for (int i = 0; i < program.currentSlots.length; i++) {
                lanes.set(program.currentSlots[i], lane, lanes.get(program.formerSlots[i], lane));
            }
        }
    }
}
