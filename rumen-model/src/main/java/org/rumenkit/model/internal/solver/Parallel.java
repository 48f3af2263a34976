package org.rumenkit.model.internal.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;

/** Spreads a range of work over the calling thread and the common pool. */
public final class Parallel {
    /** Work on part of a range. */
    public interface Chunk {
        /** Does the work from one index up to, but not including, another. */
        void run(int from, int to);
    }

    private Parallel() {}

    /** Runs all chunks of a range. Each thread takes the next when it is free, so a slow chunk holds up no other. */
    public static void inChunks(int count, int chunkSize, int threads, Chunk work) {
        int chunks = (count + chunkSize - 1) / chunkSize;
        AtomicInteger next = new AtomicInteger();
        Runnable worker = () -> {
            for (int chunk = next.getAndIncrement(); chunk < chunks; chunk = next.getAndIncrement()) {
                work.run(chunk * chunkSize, Math.min(count, (chunk + 1) * chunkSize));
            }
        };
        List<ForkJoinTask<?>> others = new ArrayList<>();
        for (int i = 1; i < Math.min(threads, chunks); i++) {
            others.add(ForkJoinTask.adapt(worker).fork());
        }
        worker.run();
        for (ForkJoinTask<?> other : others) {
            other.join();
        }
    }

    /** Works through a list in blocks and hands the results over in order. With overlap, the next block is begun meanwhile. */
    public static <T, R> void ahead(
            List<T> items, int size, boolean overlap, Function<List<T>, List<R>> work, Consumer<R> results) {
        ExecutorService background = Executors.newSingleThreadExecutor();
        try {
            List<R> done = work.apply(items.subList(0, Math.min(items.size(), size)));
            for (int from = size; from < items.size(); from += size) {
                List<T> block = items.subList(from, Math.min(items.size(), from + size));
                ForkJoinTask<List<R>> next = ForkJoinTask.adapt(() -> work.apply(block));
                if (overlap) {
                    background.execute(next::quietlyInvoke);
                }
                done.forEach(results);
                done = overlap ? next.join() : next.invoke();
            }
            done.forEach(results);
        } finally {
            background.shutdown();
        }
    }
}
