package org.rumenkit.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.rumenkit.diet.FeedProperty.NDF;
import static org.rumenkit.diet.FeedProperty.RELATIVE_CHEWING;
import static org.rumenkit.model.Quantity.RUMEN_PH;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rumenkit.diet.Diet;

class AcidityTest {
    private static RumenModel model(String set) {
        return RumenModel.standard().withParameters(ParameterSet.named(set).orElseThrow());
    }

    private static Diet cereal(double share) {
        return TestDiets.diluted(Diet.builder("silage").add("grass silage", 24).build(), "wheat", share);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nl-inventory", "trials"})
    void everyDietHasAPhThatARumenCanHave(String set) {
        assertThat(model(set).simulateAll(TestDiets.wide(1000, 8)))
                .allSatisfy(cow -> assertThat(cow.get(RUMEN_PH)).isBetween(4.5, 7.0));
    }

    /** Acid brings propionate, and that more acid, so an acid rumen might have kept itself so. */
    @ParameterizedTest
    @ValueSource(strings = {"nl-inventory", "trials"})
    void theSteadyStateIsTheSameFromAnAcidRumenAsFromANeutralOne(String set) {
        RumenModel model = model(set);
        Diet hay = Diet.builder("hay").add("hay", 10).build();
        for (double share : new double[] {0.4, 0.55, 0.7}) {
            double steady = model.simulate(cereal(share)).methane();
            for (Diet before : List.of(hay, cereal(0.95))) {
                Day last =
                        model.adapt(before, cereal(share), Meals.constant(), 50).get(49);
                assertThat(last.mean().methane()).isCloseTo(steady, withinPercentage(1e-3));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {25, 200})
    void onTheSoftestAndTheCoarsestFibreOnlyPureStrawWashesOut(double chewing) {
        List<Diet> diets = TestDiets.wide(300, 9).stream()
                .map(diet -> TestDiets.with(diet, RELATIVE_CHEWING, chewing))
                .toList();
        assertThat(RumenModel.standard().simulateAll(diets))
                .filteredOn(cow -> cow.failure().isPresent())
                .allMatch(cow ->
                        cow.failure().get().contains("wash out") && cow.diet().content(NDF) > 790);
    }

    @Test
    void aChewingTimeThatPlaysNoPartIsSaid() {
        Diet soft = TestDiets.with(cereal(0.2), RELATIVE_CHEWING, 80);
        assertThat(model("trials").simulate(soft).warnings())
                .singleElement()
                .asString()
                .contains("wheat", "no roughage");
        assertThat(model("trials-0.1").simulate(soft).warnings())
                .anyMatch(warning -> warning.contains("grass silage") && warning.contains("release 0.1"));
        assertThat(model("trials-0.1").simulate(TestDiets.NORTH_WEST).warnings())
                .isEmpty();
    }

    @Test
    void salivaThatComesWithAMealSoftensTheDipAndLeavesTheSteadyStateAlone() {
        RumenModel model = RumenModel.standard();
        RumenModel even = model.withParameters(model.parameters().with("saliva_with_eating", 0));
        assertThat(model.day(cereal(0.4), Meals.twiceDaily()).lowestPh())
                .isGreaterThan(even.day(cereal(0.4), Meals.twiceDaily()).lowestPh() + 0.01);
        assertThat(model.simulate(cereal(0.4)).methane())
                .isCloseTo(even.simulate(cereal(0.4)).methane(), withinPercentage(1e-8));
    }
}
