package org.rumenkit.cli.internal.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private static String shown(boolean terminal, long nanoseconds) {
        StringWriter errors = new StringWriter();
        AtomicLong clock = new AtomicLong();
        try (Progress progress = new Progress(new PrintWriter(errors), terminal, 2, clock::get)) {
            progress.accept(1);
            clock.set(nanoseconds);
            progress.accept(0.5);
        }
        return errors.toString();
    }

    @Test
    void aLongRunShowsOnATerminalAndIsWipedAfterwards() {
        assertThat(shown(true, 2_000_000_000)).matches("(\rSimulating +75% \\[=+>? +\\][^\r\n]*)+\r +\r");
        assertThat(shown(true, 500_000_000)).isEmpty();
        assertThat(shown(false, 2_000_000_000)).isEmpty();
    }
}
