package org.rumenkit.ipcc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Tier2Test {
    /** The Western European cow of table 10A.1 of 2019. */
    private static Cattle.Builder cow() {
        return Cattle.builder(Kind.DAIRY_COW)
                .set(Trait.BODY_WEIGHT, 600)
                .set(Trait.MILK, 20.3)
                .set(Trait.MILK_FAT, 4.2)
                .set(Trait.PREGNANT, 90)
                .set(Trait.DIGESTIBILITY, 71);
    }

    private static Tier2 of(Cattle.Builder cattle) {
        return Tier2.of(cattle.build(), Guidelines.IPCC_2019);
    }

    @Test
    void theWesternEuropeanCowGivesThePublishedFactor() {
        assertThat(of(cow()).value(Term.ENTERIC_METHANE)).isCloseTo(126, within(0.5));
    }

    @Test
    void whatLacksItsTraitsIsAbsentAndNotZero() {
        assertThat(of(cow()).find(Term.N_EXCRETION)).isEmpty();
        assertThat(of(cow().set(Trait.B0, 0.24)).find(Term.MANURE_METHANE)).isEmpty();
        assertThat(of(cow().set(Trait.CRUDE_PROTEIN, 3)).find(Term.N_EXCRETION)).isEmpty();
    }

    /** Round inputs, so that each term can be read off equations 10.3 to 10.33. */
    @Test
    void aGrowingBullNeedsEnergyAndKeepsNitrogen() {
        Tier2 bull = of(Cattle.builder(Kind.BULL)
                .set(Trait.BODY_WEIGHT, 625)
                .set(Trait.MATURE_WEIGHT, 625 / 1.2)
                .set(Trait.WEIGHT_GAIN, 1)
                .set(Trait.WORK, 2)
                .set(Trait.DIGESTIBILITY, 50));
        assertThat(bull.value(Term.MAINTENANCE)).isCloseTo(0.370 * 125, within(1e-9));
        assertThat(bull.value(Term.GROWTH)).isCloseTo(22.02, within(1e-9));
        assertThat(bull.value(Term.GROSS_ENERGY)).isCloseTo((55.5 / 0.43855 + 22.02 / 0.1907) * 2, within(1e-6));
        assertThat(bull.value(Term.N_RETENTION)).isCloseTo(6.611, within(1e-3));
    }

    @Test
    void halfAYearOnPastureCostsHalfTheActivity() {
        assertThat(of(cow().set(Trait.PASTURE, 50)).value(Term.ACTIVITY))
                .isPositive()
                .isCloseTo(of(cow().feeding(Feeding.PASTURE)).value(Term.ACTIVITY) / 2, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"30, 33, 5.7", "30, 40, 6.0", "20, 33, 6.3", "10, 45, 6.5", "0, 45, 6.3"})
    void theDefaultYmFollowsMilkAndFibreIn2019Only(double milk, double ndf, double ym) {
        Cattle cow = cow().set(Trait.MILK, milk).set(Trait.NDF, ndf).build();
        assertThat(Tier2.of(cow, Guidelines.IPCC_2019).value(Term.YM)).isEqualTo(ym);
        assertThat(Tier2.of(cow, Guidelines.IPCC_2006).value(Term.YM)).isEqualTo(6.5);
    }

    @Test
    void aDescriptionThatCannotBeIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> cow().set(Trait.DIGESTIBILITY, 0.71));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> cow().set(Trait.WEIGHT_GAIN, 0.1).build())
                .withMessageContaining("mature weight");
    }
}
