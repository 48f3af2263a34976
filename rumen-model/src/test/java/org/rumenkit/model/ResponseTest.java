package org.rumenkit.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rumenkit.model.TestDiets.SOUTH_EAST;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.FeedProperty;

/** Each response is followed in 200 steps; it must keep its direction, and no step may stand out from its neighbour. */
class ResponseTest {
    @Test
    void yieldFallsWithIntake() {
        assertFallsSmoothly(Quantity.METHANE_YIELD, x -> SOUTH_EAST.withIntake(3 + 37 * x));
    }

    @Test
    void yieldFallsWithMaizeInPlaceOfGrassSilage() {
        assertFallsSmoothly(Quantity.METHANE_YIELD, x -> TestDiets.dutch("maize", 19, 0, 70 * (1 - x), 70 * x, 15, 15));
    }

    @Test
    void yieldFallsWithFat() {
        assertFallsSmoothly(Quantity.METHANE_YIELD, x -> TestDiets.diluted(SOUTH_EAST, "oil", 0.08 * x));
    }

    @Test
    void yieldFallsWithStarchInPlaceOfFibre() {
        assertFallsSmoothly(
                Quantity.METHANE_YIELD,
                x -> Diet.builder("starch")
                        .add(
                                TestDiets.analysis(165, 35, 450 - 200 * x, 100 + 200 * x, 60)
                                        .build(),
                                21)
                        .build());
    }

    @Test
    void cerealsLowerThePhAndPastAThirdOfTheDietTheYield() {
        Diet silage = Diet.builder("silage").add("grass silage", 22).build();
        assertFallsSmoothly(Quantity.RUMEN_PH, x -> TestDiets.diluted(silage, "barley", 0.8 * x));
        assertFallsSmoothly(Quantity.METHANE_YIELD, x -> TestDiets.diluted(silage, "barley", 0.35 + 0.4 * x));
        assertThat(follow(Quantity.VFA, x -> TestDiets.diluted(silage, "barley", 0.8 * x)))
                .allMatch(step -> step > 0);
    }

    @Test
    void softerFibreLowersTheYield() {
        assertFallsSmoothly(
                Quantity.METHANE_YIELD, x -> TestDiets.with(SOUTH_EAST, FeedProperty.RELATIVE_CHEWING, 150 - 100 * x));
    }

    @Test
    void nothingJumpsAtHalfRoughage() {
        follow(Quantity.METHANE_YIELD, x -> TestDiets.with(SOUTH_EAST, FeedProperty.ROUGHAGE, 100 * x));
        follow(Quantity.PROPIONATE, x -> TestDiets.with(SOUTH_EAST, FeedProperty.ROUGHAGE, 100 * x));
    }

    @Test
    void grainMakesTheRumenAcidAndSlowsFibreDigestion() {
        Diet hay = Diet.builder("hay").add("hay", 22).build();
        assertFallsSmoothly(Quantity.RUMEN_PH, x -> TestDiets.diluted(hay, "wheat", 0.6 * x));
        assertFallsSmoothly(Quantity.RUMEN_NDF_DIGESTION, x -> TestDiets.diluted(hay, "molasses", 0.2 * x));
    }

    @Test
    void ammoniaFallsAsUreaIsWithdrawn() {
        assertFallsSmoothly(Quantity.AMMONIA, x -> TestDiets.diluted(SOUTH_EAST, "urea", 0.01 * (1 - x)));
    }

    @Test
    void additivesLowerTheYield() {
        assertFallsSmoothly(Quantity.METHANE_YIELD, x -> TestDiets.with(SOUTH_EAST, FeedProperty.NOP, 150 * x));
        assertFallsSmoothly(Quantity.METHANE_YIELD, x -> TestDiets.with(SOUTH_EAST, FeedProperty.NITRATE, 25 * x));
    }

    private static void assertFallsSmoothly(Quantity quantity, DoubleFunction<Diet> dietAt) {
        assertThat(follow(quantity, dietAt)).as("steps of %s", quantity).allMatch(step -> step < 0);
    }

    /** Returns the steps, having checked that none stands out. */
    private static List<Double> follow(Quantity quantity, DoubleFunction<Diet> dietAt) {
        List<Diet> diets = IntStream.rangeClosed(0, 200)
                .mapToObj(i -> dietAt.apply(i / 200.0))
                .toList();
        List<Prediction> cows = RumenModel.standard().simulateAll(diets);
        List<Double> steps = IntStream.range(0, 200)
                .mapToObj(i -> cows.get(i + 1).get(quantity) - cows.get(i).get(quantity))
                .toList();
        double meanStep = steps.stream().mapToDouble(Math::abs).average().orElseThrow();
        for (int i = 1; i < steps.size(); i++) {
            assertThat(Math.abs(steps.get(i) - steps.get(i - 1)))
                    .as("step %d of %s", i, quantity)
                    .isLessThan(0.15 * meanStep);
        }
        return steps;
    }
}
