package org.rumenkit.cli.internal.options;

import org.rumenkit.model.RumenModel;
import org.rumenkit.model.Solver;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The mixin for --solver and --threads. */
public final class SolverOptions {
    @Option(
            names = "--solver",
            paramLabel = "SOLVER",
            description = "steady (the default) solves for the steady state directly. integrate follows the same"
                    + " equations through time, and is far slower.")
    private Solver solver = Solver.STEADY;

    @Mixin
    private ThreadOptions threads = new ThreadOptions();

    /** Returns a model with these options. */
    public RumenModel apply(RumenModel model) {
        return model.withSolver(solver).withThreads(threads.count());
    }
}
