package org.rumenkit.factors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rumenkit.diet.FeedLibrary;
import org.rumenkit.experiment.Experiment;
import org.rumenkit.files.DietFiles;
import org.rumenkit.model.RumenModel;
import org.rumenkit.tables.TableException;
import org.rumenkit.tables.TableSource;

class DoseTest {
    private static final String HERDS = "year,region,cows,dmi_kg_yr\n2020,A,10,7300\n";
    private static final String RATIONS = "year,region,season,feed,share_pct,nop_mg_kg,nitrate_g_kg,dosed_cows_pct\n";

    private Folder folder;

    @BeforeEach
    void writeHerd(@TempDir Path path) {
        folder = new Folder(path).with("herds", HERDS);
    }

    /** Each argument is a row's 3-NOP, nitrate and share of cows. */
    private Factor factor(String hay, String barley) {
        return folder.with("rations", RATIONS + "2020,A,,hay,75," + hay + "\n2020,A,,barley,25," + barley + "\n")
                .factors()
                .rows()
                .get(0);
    }

    /** Each argument is a row's 3-NOP and nitrate. */
    private static double simulated(String hay, String barley) {
        String table = "feed,dmi_kg_d,nop_mg_kg,nitrate_g_kg\nhay,15," + hay + "\nbarley,5," + barley + "\n";
        return RumenModel.standard()
                .simulate(DietFiles.read(TableSource.text("diets", table), FeedLibrary.standard(), warning -> {})
                        .get(0))
                .emissionFactor();
    }

    @Test
    void withAllCowsTheFactorIsThatOfTheDietTable() {
        for (String dose : List.of("60,", ",15", "60,15")) {
            Factor factor = factor(dose + ",", dose + ",");
            assertThat(factor.emissionFactor())
                    .isCloseTo(simulated(dose, dose), within(1e-9))
                    .isLessThan(0.9 * simulated(",", ","));
            assertThat(factor.prediction().orElseThrow().ym()).isCloseTo(factor.ym(), within(1e-9));
            assertThat(folder.warnings()).isEmpty();
        }
    }

    @Test
    void someOfTheCowsAreNotAllOnASmallerDose() {
        Factor factor = factor("100,,40", "100,,");
        assertThat(factor.emissionFactor())
                .isCloseTo(0.4 * simulated("100,", "100,") + 0.6 * simulated(",", ","), within(1e-9))
                .isGreaterThan(simulated("40,", "40,") + 1);
        assertThat(factor.prediction()).isEmpty();
        assertThat(factor.dose().orElseThrow().cows()).isEqualTo(40);
    }

    @Test
    void oneDoseBesideBlanksIsTheRationsAndIsSaid() {
        assertThat(factor(",,", "60,,").emissionFactor()).isCloseTo(simulated("60,", "60,"), within(1e-9));
        assertThat(folder.warnings()).singleElement().asString().contains("row 3", "whole ration", "60 mg/kg DM");
    }

    @Test
    void aDoseBesideZerosOrOthersOrInAPremixIsItsFeeds() {
        assertThat(factor("0,,", "240,,").emissionFactor()).isCloseTo(simulated("0,", "240,"), within(1e-9));
        assertThat(folder.warnings()).isEmpty();
        assertThat(factor(",,", "600,,").dose().orElseThrow().nop()).isCloseTo(150, within(1e-9));
        assertThat(factor("40,,", "80,,").dose().orElseThrow().nop()).isCloseTo(50, within(1e-9));
        assertThat(folder.warnings()).singleElement().asString().contains("own feed", "50 mg/kg DM");
    }

    @Test
    void aSeasonsDoseHoldsForWhatIsEatenInIt() {
        folder.with(
                "rations", RATIONS + "2020,A,housing,hay,45,90,,\n2020,A,grazing,hay,30,,,\n2020,A,,barley,25,,,\n");
        Factor factor = folder.factors().rows().get(0);
        assertThat(factor.emissionFactor())
                .isCloseTo(0.6 * simulated("90,", "90,") + 0.4 * simulated(",", ","), within(1e-9));
        assertThat(factor.dose().orElseThrow().nop()).isCloseTo(54, within(1e-9));
        assertThat(folder.warnings()).singleElement().asString().contains("housing season");
    }

    @Test
    void aShareWithoutADoseAndADoseWithoutCowsAreNamed() {
        for (String cells : List.of(",,40", "60,,0")) {
            assertThat(factor(cells, cells).emissionFactor()).isCloseTo(simulated(",", ","), within(1e-9));
            assertThat(folder.warnings()).singleElement().asString().contains("dosed_cows_pct", "not used");
        }
    }

    @Test
    void whatCannotBeMeantIsRefused() {
        for (String[] cells : List.of(
                new String[] {"60,,40", "60,,50", "row 3, column dosed_cows_pct"},
                new String[] {"60,,0.4", "60,,0.4", "--shares fraction"},
                new String[] {"-60,,", ",,", "row 2, column nop_mg_kg"},
                new String[] {",150,", ",150,", "row 2, column nitrate_g_kg"})) {
            assertThatThrownBy(() -> factor(cells[0], cells[1]))
                    .isInstanceOfSatisfying(
                            TableException.class,
                            e -> assertThat(e.faults())
                                    .singleElement()
                                    .asString()
                                    .contains(cells[2]));
        }
    }

    @Test
    void aDoseOnAnAnalysisIsThinnedByTheOtherFeeds() {
        folder.with("feeds", "feed,nop_mg_kg\nhay,60\n");
        assertThat(factor(",,", ",,").dose().orElseThrow().nop()).isCloseTo(45, within(1e-9));
        assertThat(folder.warnings())
                .singleElement()
                .asString()
                .contains("45.0 mg/kg DM in 2020 A", "dairy-rations.csv");
    }

    @Test
    void theNationTheFallbackAndTheSamplesFollowTheDose() {
        StringBuilder herds = new StringBuilder("year,region,cows,dmi_kg_yr\n");
        StringBuilder rations = new StringBuilder(RATIONS);
        for (int year = 2020; year <= 2023; year++) {
            herds.append(year + ",A,10,7300\n" + year + ",B,30,7300\n");
            rations.append(year + ",B,,hay,100,,,\n" + (year < 2023 ? year + ",A,,hay,100,80,,40\n" : ""));
        }
        DairyData data = folder.with("herds", herds.toString())
                .with("rations", rations.toString())
                .read();
        Factors factors = data.factors(RumenModel.standard());
        assertThat(factors.find(2022, Factor.NATION).orElseThrow().dose()).contains(new Dose(80, 0, 10));
        Factor fallback = factors.find(2023, "A").orElseThrow();
        assertThat(fallback.ym())
                .isCloseTo(factors.find(2022, "A").orElseThrow().ym(), within(1e-9));
        assertThat(fallback.dose()).isEmpty();
        assertThat(data.notes(factors)).singleElement().asString().contains("2023 A", "effect of any dose");
        assertThat(data.uncertainty(
                        factors, Experiment.on(RumenModel.standard()).withSpreads(List.of()), 100))
                .hasSize(12)
                .allSatisfy(row -> assertThat(row.emissionFactor().orElseThrow().upper())
                        .isCloseTo(row.factor().emissionFactor(), within(1e-9)));
    }
}
