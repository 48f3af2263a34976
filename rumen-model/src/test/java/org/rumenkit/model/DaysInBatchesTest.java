package org.rumenkit.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.FeedProperty;
import org.rumenkit.model.Meals.Meal;

class DaysInBatchesTest {
    /** The full check takes minutes, and has one known miss that docs/performance.md gives: {@code -Ddays=2000}. */
    private static final int DIETS = Integer.getInteger("days", 60);

    private final RumenModel model = RumenModel.standard();
    private final RumenModel twiceDaily = model.withMeals(Meals.twiceDaily());

    @Test
    void everyMeanIsThatOfHipparchus() {
        Meals oneShortMeal = Meals.of(List.of(new Meal(23, 24, 100)));
        for (Meals meals : List.of(Meals.twiceDaily(), Meals.freeAccess(), oneShortMeal)) {
            List<Diet> diets = TestDiets.wide(DIETS, meals.list().size());
            List<Prediction> fast = model.withMeals(meals).simulateAll(diets);
            List<Prediction> slow =
                    model.withMeals(meals).withSolver(Solver.INTEGRATE).simulateAll(diets);
            for (int i = 0; i < diets.size(); i++) {
                assertAgrees(fast.get(i), slow.get(i));
            }
            assertThat(fast).filteredOn(p -> p.solver() == Solver.STEADY).hasSizeGreaterThan(DIETS * 8 / 10);
        }
    }

    @Test
    void theReferenceIsTheDayThatIsIntegratedAlone() {
        Prediction reference = twiceDaily.withSolver(Solver.INTEGRATE).simulate(TestDiets.SOUTH_EAST);
        assertThat(reference.solver()).isEqualTo(Solver.INTEGRATE);
        assertThat(reference.methane())
                .isEqualTo(model.day(TestDiets.SOUTH_EAST, Meals.twiceDaily())
                        .mean()
                        .methane())
                .isNotCloseTo(model.simulate(TestDiets.SOUTH_EAST).methane(), within(0.1));
    }

    @Test
    void ordinaryDietsNeedNoFallbackAndEvenEatingIsTheSteadyState() {
        List<Diet> diets = TestDiets.ordinary(200, 1);
        assertThat(twiceDaily.simulateAll(diets)).allMatch(p -> p.solver() == Solver.STEADY);
        for (Prediction even : model.withMeals(Meals.constant()).simulateAll(diets)) {
            assertAgrees(even, model.simulate(even.diet()));
        }
    }

    @Test
    void resultsDoNotDependOnBatchOrderThreadsOrTheOthersParameters() {
        List<Diet> diets = new ArrayList<>(TestDiets.wide(60, 3));
        diets.addAll(TestDiets.ordinary(500, 4));
        Collections.shuffle(diets, new Random(5));
        List<ParameterSet> sets = new ArrayList<>();
        diets.forEach(diet -> sets.add(model.parameters().with("lysis", 0.3 + sets.size() % 3 * 0.05)));
        List<Prediction> batch = twiceDaily.withThreads(2).simulateAll(diets, sets);
        for (int i = 0; i < batch.size(); i += 4) {
            Prediction alone = twiceDaily.withParameters(sets.get(i)).simulate(diets.get(i));
            for (Quantity quantity : Quantity.values()) {
                assertThat(batch.get(i).find(quantity)).isEqualTo(alone.find(quantity));
            }
        }
    }

    @Test
    void aDayWithoutALivingRumenIsAFailureAndStopsNoOther() {
        Diet straw = TestDiets.with(Diet.builder("straw").add("straw", 40).build(), FeedProperty.RELATIVE_CHEWING, 25);
        List<Prediction> both = twiceDaily.simulateAll(List.of(straw, TestDiets.NORTH_WEST));
        assertThat(both.get(0).failure()).contains("the rumen's microbes wash out on this diet");
        assertThat(both.get(0).find(Quantity.METHANE)).isEmpty();
        assertThat(both.get(1).methane())
                .isEqualTo(twiceDaily.simulate(TestDiets.NORTH_WEST).methane());
    }

    private static void assertAgrees(Prediction result, Prediction reference) {
        assertThat(result.failure()).as("%s", result.diet()).isEqualTo(reference.failure());
        for (Quantity quantity : Quantity.values()) {
            assertThat(result.find(quantity).isPresent())
                    .isEqualTo(reference.find(quantity).isPresent());
            reference
                    .find(quantity)
                    .ifPresent(expected -> assertThat(result.get(quantity))
                            .as("%s of %s", quantity, result.diet())
                            .isCloseTo(expected, within(1e-5 * Math.abs(expected) + 1e-9)));
        }
    }
}
