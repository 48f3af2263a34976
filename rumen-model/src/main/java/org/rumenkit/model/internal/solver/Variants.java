package org.rumenkit.model.internal.solver;

import org.jspecify.annotations.Nullable;

/**
 * A program for diets with nitrate and a shorter one for those without, each compiled when it is first needed, and for
 * each thread a solver that runs it.
 */
@SuppressWarnings("ThreadLocalUsage") // The model keeps its few instances in static fields.
public abstract class Variants<P, S> {
    private final class Variant extends ThreadLocal<S> {
        private final boolean withNitrate;
        private @Nullable P program;

        Variant(boolean withNitrate) {
            this.withNitrate = withNitrate;
        }

        @Override
        protected S initialValue() {
            return open(program());
        }

        synchronized P program() {
            if (program == null) {
                program = compile(withNitrate);
            }
            return program;
        }
    }

    private final Variant plain = new Variant(false);
    private final Variant dosed = new Variant(true);

    abstract P compile(boolean withNitrate);

    abstract S open(P program);

    /** Returns the compiled program. */
    public P program(boolean withNitrate) {
        return (withNitrate ? dosed : plain).program();
    }

    /** Returns this thread's solver. */
    public S solver(boolean withNitrate) {
        return (withNitrate ? dosed : plain).get();
    }
}
