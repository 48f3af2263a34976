package org.rumenkit.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PercentilesTest {
    private static final double[] PERCENTAGES = {0, 2.5, 50, 97.5};

    private static double[] bySorting(double[] numbers) {
        double[] sorted = DoubleStream.of(numbers).sorted().toArray();
        return DoubleStream.of(PERCENTAGES)
                .map(percentage -> (sorted.length - 1) * percentage / 100)
                .map(place -> sorted[(int) place] + place % 1 * (sorted[(int) place + 1] - sorted[(int) place]))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 64, 65, 1_000, 20_001})
    void theyAreThoseOfTheSortedNumbersWhateverTheirShape(int count) {
        Random random = new Random(count);
        List<DoubleSupplier> shapes = List.of(
                random::nextGaussian,
                () -> Math.exp(20 * random.nextGaussian()),
                () -> random.nextInt(3),
                () -> 400,
                () -> random.nextBoolean() ? 0 : Double.MIN_VALUE,
                () -> random.nextInt(500) == 0 ? Double.POSITIVE_INFINITY : random.nextDouble());
        for (DoubleSupplier shape : shapes) {
            double[] numbers = DoubleStream.generate(shape).limit(count).toArray();
            double[] before = numbers.clone();
            assertThat(Percentiles.of(numbers, PERCENTAGES)).isEqualTo(bySorting(numbers));
            assertThat(numbers).isEqualTo(before);
        }
    }
}
