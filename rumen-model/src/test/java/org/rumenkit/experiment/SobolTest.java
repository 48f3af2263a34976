package org.rumenkit.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.rumenkit.experiment.Sensitivity.Index;

/** The Ishigami function with a = 7 and b = 0.1, whose variances are known in closed form. */
class SobolTest {
    private static final double FIRST = Math.pow(1 + 0.1 * Math.pow(Math.PI, 4) / 5, 2) / 2;
    private static final double SECOND = 49.0 / 8;
    private static final double FIRST_WITH_THIRD = 0.01 * Math.pow(Math.PI, 8) * (1.0 / 18 - 1.0 / 50);
    private static final double VARIANCE = FIRST + SECOND + FIRST_WITH_THIRD;
    private static final double[] FIRST_ORDER = {FIRST, SECOND, 0};
    private static final double[] TOTAL = {FIRST + FIRST_WITH_THIRD, SECOND, FIRST_WITH_THIRD};

    private static double ishigami(double[] x) {
        return Math.sin(x[0]) + 7 * Math.pow(Math.sin(x[1]), 2) + 0.1 * Math.pow(x[2], 4) * Math.sin(x[0]);
    }

    private static Sobol sobol(int seed, int samples, ToDoubleFunction<double[]> function) {
        List<Quantiles> uniform = Collections.nCopies(3, p -> Math.PI * (2 * p - 1));
        return new Sobol(new Sampler(seed, 2, share -> {}), samples, uniform, points -> {
            double[] values = points.stream().mapToDouble(function).toArray();
            return new Runs.Values(new double[][] {values}, Tally.complete(values.length));
        });
    }

    @Test
    void theIndicesAreThoseOfIshigami() {
        Sobol sobol = sobol(1, 100_000, SobolTest::ishigami);
        for (int i = 0; i < 3; i++) {
            assertThat(sobol.firstOrder(i).orElseThrow().estimate()).isCloseTo(FIRST_ORDER[i] / VARIANCE, within(0.01));
            assertThat(sobol.total(i).orElseThrow().estimate()).isCloseTo(TOTAL[i] / VARIANCE, within(0.01));
        }
        assertThat(sobol.tally().runs()).isEqualTo(500_000);
    }

    @Test
    void nineteenOfTwentyIntervalsHoldTheTrueIndex() {
        int held = 0;
        for (int seed = 0; seed < 200; seed++) {
            Sobol sobol = sobol(seed, 500, SobolTest::ishigami);
            for (int i = 0; i < 3; i++) {
                held += holds(sobol.firstOrder(i).orElseThrow(), FIRST_ORDER[i] / VARIANCE);
                held += holds(sobol.total(i).orElseThrow(), TOTAL[i] / VARIANCE);
            }
        }
        assertThat(held / 1200.0).isBetween(0.925, 0.975);
    }

    private static int holds(Index index, double truth) {
        return index.lower() <= truth && truth <= index.upper() ? 1 : 0;
    }

    @Test
    void aSampleWithALostRunIsLeftOutWhole() {
        Sobol sobol = sobol(1, 1_000, x -> x[0] > 0 ? Double.NaN : x[1]);
        assertThat(sobol.samples()).isBetween(200, 300);
        assertThat(sobol.total(0).orElseThrow().estimate()).isZero();
        assertThat(sobol(1, 100, x -> Double.NaN).total(0)).isEmpty();
    }

    @Test
    void aConstantHasNoIndices() {
        assertThat(sobol(1, 100, x -> 0.1).firstOrder(0)).isEmpty();
    }
}
