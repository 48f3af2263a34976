package org.rumenkit.reports.diets;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.rumenkit.diet.Diet;
import org.rumenkit.model.RumenModel;

/**
 * Solves made-up diets on a spare thread until it is closed, and drops their results. Java compiles the solver meanwhile,
 * which would otherwise hold up the first few hundred thousand diets of a table that is still being read.
 */
public final class Rehearsal implements AutoCloseable {
    /** Java compiles a method when it was called often, so the batches are small. */
    private static final int BATCH = 64;

    private static final int MOST_BATCHES = 1_000;

    /** In nanoseconds. It leaves the core to the compiler. */
    private static final long PAUSE = 1_000_000;

    private final RumenModel model;
    private volatile boolean closed;

    /** Prepares a rehearsal for a model, which does nothing until it is started. */
    public Rehearsal(RumenModel model) {
        this.model = model;
    }

    /** Starts, unless the model may use only one thread. */
    public void start() {
        if (model.threads() > 1) {
            Thread thread = new Thread(this::run, "rehearsal");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private void run() {
        RumenModel alone = RumenModel.standard().withThreads(1);
        List<Diet> diets = new ArrayList<>();
        for (int i = 0; i < BATCH; i++) {
            double maize = 10.0 * i / BATCH;
            diets.add(Diet.builder("rehearsal")
                    .add("grass silage", 8 + i % 5)
                    .add("maize silage", maize)
                    .add("standard concentrate", 2 + i % 7)
                    .build());
        }
        for (int i = 0; i < MOST_BATCHES && !closed; i++) {
            alone.simulateAll(diets);
            LockSupport.parkNanos(PAUSE);
        }
    }

    @Override
    public void close() {
        closed = true;
    }
}
