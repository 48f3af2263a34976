package org.rumenkit.manure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rumenkit.tables.TableException;
import org.rumenkit.tables.TableSource;

class FarmTest {
    private static final String PIGS = "category,system,manure,places,excretion_kg_yr,scrubber_liquid\n";
    private static final String CALVES = "category,places,land_ha,grassland_ha,derogation\n";

    private final List<String> warnings = new ArrayList<>();

    @Test
    void aThousandFatteningPigsLoseWhatTable2Says() {
        Herd herd = herd(PIGS + "411,gangbaar,drijfmest,1000,,");
        assertThat(herd.excreted()).isCloseTo(10_900, within(1e-9));
        assertThat(herd.lost()).isCloseTo(2420, within(5.0));
        assertThat(herd.lost() + herd.inManure()).isCloseTo(herd.excreted(), within(1e-9));
        assertThat(herd.hectares()).isCloseTo(49.9, within(0.05));
        assertThat(herd.hectaresWithDerogation()).isEqualTo(herd.hectares());
        assertThat(warnings).isEmpty();
    }

    @Test
    void landInSquareMetresWarns() {
        herd("code,places,land_ha\nE2.7,1000,480000");
        assertThat(warnings).anyMatch(warning -> warning.contains("land_ha") && warning.contains("unusual"));
    }

    /** The last column of table 5 does the same sum: 49.9% of 0.726 in place of 0.872. */
    @Test
    void anOwnExcretionScalesTheLoss() {
        assertThat(herd("code,places,excretion_kg_yr\nE2.7,1,0.872").lost()).isCloseTo(0.435, within(0.0005));
        assertThat(herd("code,places,excretion_kg_yr\nE2.7,1,").lost()).isCloseTo(0.362, within(0.0005));
    }

    @Test
    void aScrubberCountsOnlyIfItsLiquidGoesIntoTheManure() {
        assertThat(herd(PIGS + "411,Groen Label,solid,1,,added").lossPercent()).isEqualTo(8.8);
        assertThat(herd(PIGS + "411,Groen Label,solid,1,,removed").lossPercent())
                .isEqualTo(27.5);
        assertThat(herd(PIGS + ",E 5.4,aerobic,1,,removed").lossPercent()).isEqualTo(28.1);
        assertThat(herd("code,uitloop,spuiwater,aantal\nE 2.10.a,ja,afgevoerd,1")
                        .lossPercent())
                .isEqualTo(52.8);
        assertThat(warnings).isEmpty();
        assertThat(herd(PIGS + "411,Groen Label,solid,1,,").lossPercent()).isEqualTo(8.8);
        assertThat(warnings).singleElement().asString().contains("row 2", "scrubber_liquid");
        refuses(PIGS + ",E 5.4,,1,,removed", "column manure", "anaerobic or aerobic");
    }

    @Test
    void theDerogationNeedsCattleGrasslandAndARequest() {
        assertThat(farm(CALVES + "116,100,10.1,7.07,yes").derogation()).isEqualTo(Derogation.APPLIES);
        assertThat(farm(CALVES + "116,100,10,6.99,yes").derogation()).isEqualTo(Derogation.TOO_LITTLE_GRASSLAND);
        assertThat(farm(CALVES + "116,100,0,0,yes").derogation()).isEqualTo(Derogation.TOO_LITTLE_GRASSLAND);
        assertThat(farm(CALVES + "116,100,10,7,").derogation()).isEqualTo(Derogation.NOT_REQUESTED);
        assertThat(farm(CALVES + "116,100,10,,yes").derogation()).isEqualTo(Derogation.LAND_UNKNOWN);
        assertThat(farm(CALVES + "550,100,10,10,yes\n116,0,,,").derogation()).isEqualTo(Derogation.NO_CATTLE);
    }

    @Test
    void onlyCattleManureGoesAt250() {
        double calves = 3200 * 0.881;
        double sheep = 1170 * 0.915;
        Farm granted = farm(CALVES + "116,100,10,8,yes\n550,100,,,");
        assertThat(granted.hectaresNeeded()).isCloseTo(calves / 250 + sheep / 170, within(1e-9));
        assertThat(granted.hectaresShort().orElseThrow()).isCloseTo(granted.hectaresNeeded() - 10, within(1e-9));
        assertThat(farm(CALVES + "116,100,10,8,no\n550,100,,,").hectaresNeeded())
                .isCloseTo((calves + sheep) / 170, within(1e-9));
        assertThat(farm(CALVES + "116,100,,,").hectaresShort()).isEmpty();
    }

    @Test
    void rowsWithOneNameAreOneFarm() {
        List<Farm> farms = read("farm,category,places\nA,550,1\nB,600,2\na,115,3");
        assertThat(farms).extracting(Farm::name).containsExactly("A", "B");
        assertThat(farms.get(0).total(Herd::excreted)).isCloseTo(11.7 + 36, within(1e-9));
        refuses("farm,category,places\nA,550,1\n,600,2", "row 3, column farm");
    }

    @Test
    void refusesWhatItWouldHaveToGuess() {
        refuses("code,places\nE 2.7,5\nE 9.9,5", "row 3, column code", "\"E 9.9\"");
        refuses("code,places\nE 2.10,5", "E 2.10a", "E 2.10b");
        refuses("code,system,places\nE 2.7,aviary,5", "column system", "fits the code");
        refuses("category,system,places\n312,E 2.7,5", "312 broilers", "E 5.6");
        refuses("category,places\n411,5", "column system", "conventional; low-emission");
        refuses("category,places\nfatening pigs,5", "411 fattening pigs");
        refuses("category,places\nhorses,5", "\"breeding horses\" or \"non-breeding horses\"");
        refuses("system,places\nconventional,5", "column category");
        refuses(PIGS + "401,conventional,,5,,", "column manure", "column cycle_weeks");
        refuses(PIGS + "411,organic,slurry,5,,", "Enter solid");
        refuses(PIGS + "411,conventional,wet,5,,", "\"wet\"");
    }

    @Test
    void refusesImpossibleAmountsAndNeverTakesMissingForZero() {
        refuses("category,places\n550,-5", "row 2, column places");
        refuses("category,places\n550,", "row 2, column places");
        refuses("category,places\n551,5", "column excretion_kg_yr", "column loss_pct");
        refuses("category,places\n", "no animals");
        refuses("places\n5", "no column category");
        refuses(CALVES + "116,1,10,11,", "more grassland than land");
        refuses(CALVES + "116,1,10,,\n550,1,12,,", "row 3, column land_ha", "Row 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Herd.of(Standards.search("550").get(0), -1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Herd.of(Standards.search("551").get(0), 1));
    }

    @Test
    void warnsOfAnExcretionInAnotherUnitAndOfCellsThatChangeNothing() {
        read("category,places,excretion_kg_yr,outdoor_run,scrubber_liquid\n550,10,117,yes,added");
        assertThat(warnings).hasSize(3);
    }

    private void refuses(String table, String... parts) {
        assertThatThrownBy(() -> read(table)).isInstanceOf(TableException.class).hasMessageContainingAll(parts);
    }

    private List<Farm> read(String table) {
        return Farm.read(TableSource.text("farm.csv", table), warnings::add);
    }

    private Farm farm(String table) {
        return read(table).get(0);
    }

    private Herd herd(String table) {
        return farm(table).herds().get(0);
    }
}
