package org.rumenkit.modules.nitrogenflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AllocationTest {
    private static final int STOCKS = 5;

    @Test
    void aLotDrawsInProportionWhileThereIsEnough() {
        Allocation allocation = new Allocation(
                List.of(new Allocation.Lot(8, List.of(0, 1)), new Allocation.Lot(5, List.of(0))),
                new double[] {10, 30});
        assertThat(allocation.taken(0, 0)).isEqualTo(2);
        assertThat(allocation.taken(0, 1)).isEqualTo(6);
    }

    /** A division exists unless the lots within some set of stocks ask more than that set holds. */
    @Test
    void thereIsAShortageOnlyIfNoDivisionExists() {
        Random random = new Random(15);
        int shortages = 0;
        for (int i = 0; i < 2_000; i++) {
            double[] sizes = random.doubles(STOCKS).toArray();
            List<Allocation.Lot> lots = Stream.generate(() -> new Allocation.Lot(
                            0.7 * random.nextDouble(), members(1 + random.nextInt((1 << STOCKS) - 1))))
                    .limit(6)
                    .toList();
            boolean exists = IntStream.range(1, 1 << STOCKS)
                    .mapToObj(AllocationTest::members)
                    .allMatch(set -> lots.stream()
                                    .filter(lot -> set.containsAll(lot.stocks()))
                                    .mapToDouble(Allocation.Lot::amount)
                                    .sum()
                            <= set.stream().mapToDouble(stock -> sizes[stock]).sum());
            Allocation allocation = new Allocation(lots, sizes);
            assertThat(allocation.shortages().isEmpty()).isEqualTo(exists);
            shortages += exists ? 0 : 1;
            for (int stock : members((1 << STOCKS) - 1)) {
                assertThat(IntStream.range(0, lots.size())
                                .mapToDouble(lot -> allocation.taken(lot, stock))
                                .sum())
                        .isBetween(0.0, sizes[stock] + 1e-12);
            }
            IntStream.range(0, exists ? lots.size() : 0)
                    .forEach(lot -> assertThat(lots.get(lot).stocks().stream()
                                    .mapToDouble(stock -> allocation.taken(lot, stock))
                                    .sum())
                            .isCloseTo(lots.get(lot).amount(), within(1e-11)));
        }
        assertThat(shortages).isBetween(400, 1_600);
    }

    private static List<Integer> members(int bits) {
        return IntStream.range(0, STOCKS)
                .filter(i -> (bits >> i & 1) == 1)
                .boxed()
                .toList();
    }
}
