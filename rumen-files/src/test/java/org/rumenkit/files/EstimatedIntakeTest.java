package org.rumenkit.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.FeedLibrary;
import org.rumenkit.model.Prediction;
import org.rumenkit.model.Quantity;
import org.rumenkit.model.RumenModel;
import org.rumenkit.tables.TableException;
import org.rumenkit.tables.TableSource;

class EstimatedIntakeTest {
    private static final String HEADER =
            "feed,share_pct,milk_kg_d,milk_fat_pct,milk_protein_pct,body_weight_kg,pregnant_pct,feeding,de_pct\n";

    private final List<String> warnings = new ArrayList<>();

    private List<Diet> read(String table) {
        return DietFiles.read(TableSource.text("diets", table), FeedLibrary.standard(), warnings::add);
    }

    private List<Diet> cow(String cells) {
        return read(HEADER + "grass silage,60,,,,,,,\nbarley,40," + cells + "\n");
    }

    private void assertRefused(String cells, String... parts) {
        assertThatThrownBy(() -> cow(cells))
                .isInstanceOfSatisfying(
                        TableException.class,
                        e -> assertThat(e.faults()).singleElement().asString().contains(parts));
    }

    @Test
    void theRationGivesTheGrossEnergyOfTheGuidelinesEquations() {
        Diet diet = cow("25,4,3.4,600,80,pasture,70").get(0);
        double maintenance = 0.386 * Math.pow(600, 0.75);
        double net = maintenance * (1 + 0.17 + 0.1 * 0.8) + 25 * (1.47 + 0.4 * 4);
        double rem = 1.123 - 4.092e-3 * 70 + 1.126e-5 * 70 * 70 - 25.4 / 70;
        assertThat(RumenModel.standard().simulate(diet).get(Quantity.GROSS_ENERGY))
                .isCloseTo(net / rem / 0.7, within(1e-6));
        assertThat(diet.portions().get(0).intake()).isCloseTo(0.6 * diet.intake(), within(1e-9));
        assertThat(diet.milk()).isPresent();
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("estimated", "70.0% as given")
                .doesNotContain("default");
    }

    @Test
    void theModelsDigestibilityIsThatAtTheIntakeWhichItGives() {
        List<Diet> diets = cow("35,4,3.4,650,,,");
        EnergyNeed need =
                Objects.requireNonNull(DietFiles.estimatedIntakes(diets).get(diets.get(0)));
        Prediction prediction = RumenModel.standard().simulate(diets.get(0));
        assertThat(need.digestibility())
                .isCloseTo(EnergyNeed.digestibility(prediction), within(1e-5))
                .isLessThan(prediction.get(Quantity.ORGANIC_MATTER_DIGESTION));
        assertThat(warnings).singleElement().asString().contains("rumen model", "pregnant_pct is 90", "stall");
    }

    @Test
    void aDryCowNeedsNoFat() {
        assertThat(cow("0,,,650,,,").get(0).intake()).isBetween(5.0, 8.0);
    }

    @Test
    void aCowThatCannotBeGetsOneMessage() {
        assertRefused("25,4,3.4,,,,", "total_dmi_kg_d", "body_weight_kg");
        assertRefused(",,,600,,,", "row 3, column milk_kg_d");
        assertRefused("25,4,3.4,heavy,,,", "row 3, column body_weight_kg", "not a number");
        assertRefused("25,4,3.4,6000,,,", "row 3, column body_weight_kg", "outside");
        assertRefused("25,4,3.4,600,0.9,,", "column pregnant_pct", "fraction");
        assertRefused("25,4,3.4,600,,TMR,", "column feeding", "stall");
        assertRefused("25,4,3.4,600,,,0.7", "column de_pct");
        assertRefused("70,6,3.4,900,,,45", "column body_weight_kg", "would eat");
    }

    @Test
    void besideAnIntakeTheCowIsUnusedWhateverHerCellsHold() {
        for (String table : List.of(
                "feed,dmi_kg_d,body weight,pregnant,feeding\nhay,12,600,yes,TMR\nbarley,6,ca 610,no,TMR\n",
                "feed,share_pct,total_dmi_kg_d,body weight,pregnant\nhay,60,,600,yes\nbarley,40,18,610,no\n")) {
            warnings.clear();
            List<Diet> diets = read(table);
            assertThat(diets)
                    .singleElement()
                    .satisfies(diet -> assertThat(diet.intake()).isCloseTo(18, within(1e-9)));
            assertThat(DietFiles.estimatedIntakes(diets)).isEmpty();
            assertThat(warnings)
                    .anyMatch(warning -> warning.contains("body_weight_kg") && warning.contains("not used"));
        }
    }
}
