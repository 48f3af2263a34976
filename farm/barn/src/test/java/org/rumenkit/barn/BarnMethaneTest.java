package org.rumenkit.barn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.rumenkit.barn.BarnMethane.Estimate;
import org.rumenkit.diet.Diet;
import org.rumenkit.model.Prediction;
import org.rumenkit.model.Quantity;
import org.rumenkit.model.RumenModel;

class BarnMethaneTest {
    private static final BarnMethane METHANE = new BarnMethane(RumenModel.standard());

    private static Estimate cows(double milk, double fat, boolean pit, Optional<Diet> diet) {
        return METHANE.predict(new Herd(125, 100, 0, 0, 0, milk, fat, 650, pit, diet));
    }

    @Test
    void aDietGivesTheModelsMethaneAndThePitThatOfItsFaeces() {
        Diet diet = Diet.builder("own").add("grass silage", 12).add("barley", 6).build();
        Prediction cow = RumenModel.standard().simulate(diet);
        Estimate barn = cows(30, 4, true, Optional.of(diet));
        assertThat(barn.enteric()).isCloseTo(0.8 * cow.emissionFactor(), within(1e-6));
        assertThat(barn.pit())
                .isCloseTo(
                        0.8 * 365 * cow.get(Quantity.FAECAL_ORGANIC_MATTER) * 23.5 / 26 * 0.25 * 0.17 * 0.67,
                        within(1e-6));
        assertThat(cows(30, 4, false, Optional.of(diet)).total()).isEqualTo(barn.enteric());
    }

    @Test
    void withoutADietIntakeFollowsFromMilk() {
        Estimate usual = cows(30, 4, true, Optional.empty());
        assertThat(usual.intake()).isCloseTo(23.62, within(0.01));
        assertThat(cows(20, 4, true, Optional.empty()).total()).isLessThan(usual.total());
    }

    @Test
    void youngStockTakesTheInventorysFactors() {
        Estimate barn = METHANE.predict(new Herd(2, 0, 0, 1, 1, 0, 4, 650, true, Optional.empty()));
        assertThat(barn.enteric()).isCloseTo((57.5 + 29.4) / 2, within(1e-9));
        assertThat(barn.pit()).isCloseTo((9500 + 4500) * 0.064 * 0.25 * 0.17 * 0.67 / 2, within(1e-9));
    }

    @Test
    void anImpossibleIntakeIsAFailureAndNoNumber() {
        Estimate barn = cows(70, 8, true, Optional.empty());
        assertThat(barn.failure()).isPresent();
        assertThat(barn.total()).isNaN();
    }
}
