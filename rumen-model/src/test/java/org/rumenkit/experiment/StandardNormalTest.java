package org.rumenkit.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;

class StandardNormalTest {
    private static final NormalDistribution EXACT = new NormalDistribution();

    /** The tails run from 0.5 to 2^-34, in steps much shorter than a piece, and include the ends of each halving. */
    @Test
    void quantilesAreThoseOfHipparchusInBothTails() {
        double worst = IntStream.rangeClosed(1_000, 34_000)
                .mapToDouble(i -> Math.pow(2, -i / 1_000.0))
                .flatMap(tail -> DoubleStream.of(tail, Math.nextDown(tail), 1 - tail))
                .map(p -> Math.abs(StandardNormal.quantile(p) - EXACT.inverseCumulativeProbability(p)))
                .max()
                .orElseThrow();
        assertThat(worst).isLessThan(1e-11);
    }

    @Test
    void theEndsAreInfinite() {
        assertThat(StandardNormal.quantile(0)).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(StandardNormal.quantile(1)).isEqualTo(Double.POSITIVE_INFINITY);
    }
}
