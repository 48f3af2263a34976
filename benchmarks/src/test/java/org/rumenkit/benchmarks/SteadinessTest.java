package org.rumenkit.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** All times are made up. */
class SteadinessTest {
    private final Steadiness steadiness = new Steadiness(10);

    private boolean after(double... rounds) {
        for (double seconds : rounds) {
            steadiness.add(seconds, false);
        }
        return steadiness.isReached();
    }

    @Test
    void theFastestRoundMustStandForTheWholeSpan() {
        assertThat(after(30, 9, 3, 3, 3, 3)).isFalse();
        assertThat(after(3)).isTrue();
        assertThat(steadiness.fastest()).isEqualTo(3);
    }

    @Test
    void aFasterRoundStartsTheSpanAgain() {
        assertThat(after(4, 4, 4, 2, 2, 2, 2, 2)).isFalse();
        assertThat(after(2)).isTrue();
    }

    @Test
    void noiseDoesNotStartItAgainButItsFastestRoundCounts() {
        assertThat(after(3, 5, 2.95, 4)).isTrue();
        assertThat(steadiness.fastest()).isEqualTo(2.95);
    }

    @Test
    void smallGainsAddUp() {
        for (double seconds = 3; seconds > 1; seconds *= 0.98) {
            assertThat(after(seconds)).isFalse();
        }
    }

    @Test
    void levelTimesAreNotSteadyWhileTheCompilerHasWork() {
        for (int round = 0; round < 20; round++) {
            steadiness.add(4, true);
            assertThat(steadiness.isReached()).isFalse();
        }
        assertThat(after(4, 4)).isFalse();
        assertThat(after(4)).isTrue();
    }

    @Test
    void oneLongRoundIsNotEnough() {
        assertThat(after(50, 50)).isFalse();
        assertThat(after(50)).isTrue();
    }
}
