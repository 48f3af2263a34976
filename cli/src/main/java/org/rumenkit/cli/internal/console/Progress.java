package org.rumenkit.cli.internal.console;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar on a terminal that says how far a series of experiments is, once they have taken a second. */
public final class Progress implements DoubleConsumer, AutoCloseable {
    private static final long SECOND = 1_000_000_000;
    private static final int WIDTH = 72;

    private final PrintWriter errors;
    private final boolean wanted;
    private final int experiments;
    private final LongSupplier clock;
    private final long start;
    private int finished;
    private @Nullable ProgressBar bar;

    public Progress(Console console, int experiments) {
        this(console.errors(), console.isTerminal(), experiments, System::nanoTime);
    }

    Progress(PrintWriter errors, boolean wanted, int experiments, LongSupplier clock) {
        this.errors = errors;
        this.wanted = wanted;
        this.experiments = Math.max(1, experiments);
        this.clock = clock;
        start = clock.getAsLong();
    }

    /** The bar is wiped when an experiment ends, since its results may go to the same terminal. */
    @Override
    public void accept(double share) {
        int percent = (int) Math.min(99, 100 * (finished + share) / experiments);
        if (share >= 1) {
            finished++;
            close();
        } else if (bar != null) {
            bar.stepTo(percent);
        } else if (wanted && clock.getAsLong() - start > SECOND) {
            bar = new ProgressBarBuilder()
                    .setTaskName("Simulating")
                    .setInitialMax(100)
                    .startsFrom(percent, Duration.ofNanos(clock.getAsLong() - start))
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .setConsumer(new OneLine(errors))
                    .build();
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            // The library does not close the writer of a bar that ends before it was first drawn.
            new OneLine(errors).accept(" ".repeat(WIDTH) + "\r");
            bar = null;
        }
    }

    /** Writes each state of the bar over the last. The library's own writer would start a program to ask for the width. */
    private record OneLine(PrintWriter errors) implements ProgressBarConsumer {
        @Override
        public int getMaxRenderedLength() {
            return WIDTH;
        }

        @Override
        public void accept(String line) {
            errors.print("\r" + line);
            errors.flush();
        }

        @Override
        public void close() {}
    }
}
