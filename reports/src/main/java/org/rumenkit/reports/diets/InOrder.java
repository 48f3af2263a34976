package org.rumenkit.reports.diets;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.rumenkit.model.control.Checkpoints;

/** Does jobs on several threads and hands their results over in order, with only a few of them in memory. */
final class InOrder {
    private static final int AHEAD_PER_THREAD = 3;

    private InOrder() {}

    /**
     * Does a job for each item. If the calling thread stops, so do the others, at their next checkpoint.
     *
     * @param threads the calling thread included, which does jobs while it has no result to hand over
     * @param jobs makes an item's job, on the calling thread
     * @param results takes each result, on the calling thread
     */
    static <T, R> void run(List<T> items, int threads, Function<T, Supplier<R>> jobs, Consumer<R> results) {
        ExecutorService others = Executors.newFixedThreadPool(Math.max(1, threads - 1));
        Runnable stopWithCaller = () -> {
            if (others.isShutdown()) {
                throw new CancellationException();
            }
        };
        Deque<FutureTask<R>> begun = new ArrayDeque<>();
        try {
            for (Iterator<T> left = items.iterator(); left.hasNext() || !begun.isEmpty(); ) {
                while (left.hasNext() && begun.size() < AHEAD_PER_THREAD * threads) {
                    Supplier<R> job = jobs.apply(left.next());
                    FutureTask<R> task = new FutureTask<>(job::get);
                    begun.add(task);
                    if (threads > 1) {
                        others.execute(() -> Checkpoints.during(stopWithCaller, () -> {
                            task.run();
                            return true;
                        }));
                    }
                }
                Checkpoints.pass();
                results.accept(first(begun));
            }
        } finally {
            others.shutdownNow();
        }
    }

    /** Takes the first result out. Until it is there, this thread runs the tasks that no other has begun. */
    private static <R> R first(Deque<FutureTask<R>> tasks) {
        FutureTask<R> first = tasks.element();
        for (FutureTask<R> task : tasks) {
            if (!first.isDone()) {
                task.run();
            }
        }
        try {
            return tasks.remove().get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }
}
