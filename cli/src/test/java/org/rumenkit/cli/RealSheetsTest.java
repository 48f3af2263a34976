package org.rumenkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rumenkit.cli.Run.number;

import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sheets as people make them give the right number, or say why they may not. */
class RealSheetsTest {
    private static final String ANALYSIS =
            "feed,dmi_kg_d,ash_g_kg,cp_g_kg,fat_g_kg,ndf_g_kg,starch_g_kg,sugar_g_kg,roughage_pct\n";
    private static final String GRASS = "grass,7,113,169,39,486,0,90,100\n";
    private static final String MAIZE = "maize,3,37,75,34,380,351,13,100\n";
    private static final String GRAIN = "grain,10,24,115,22,200,590,25,0\n";

    @TempDir
    Path folder;

    private static String sheet(String name) {
        return Path.of("src", "test", "resources", "sheets", name + ".csv").toString();
    }

    private static Run simulate(String name) {
        return Run.of("simulate", sheet(name), "--format=csv");
    }

    private static double first(Run run, String column) {
        return number(run.rows().get(0), column);
    }

    private static void assertSameMethane(Run run, Run twin) {
        assertThat(first(run, "ch4_g_d")).isCloseTo(first(twin, "ch4_g_d"), within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "own-feed-dm-percent|row 3, column dm_g_kg: 35 g/kg is unusual",
                "repeated-feeds|rows 2 and 4 both give grass silage",
                "dose-once|\"dose once\": The dose in nop_mg_kg stands beside blank cells",
                "protein-without-ammonia|Call it cp_without_ammonia_g_kg",
                "milk-fat-as-feed-fat|Ignored \"fat (%)\"",
                "per-kg-product|per kg dry matter",
                "no-roughage|default of 65% roughage for \"hay x\" and \"grain x\"",
                "sum-over-1005|sums to 1014 g/kg DM and was rescaled"
            })
    void whatIsProbablyNotMeantIsSaid(String name, String warning) {
        Run run = simulate(name);
        assertThat(run.rows()).isNotEmpty();
        assertThat(run.err()).contains(warning).doesNotContain("Diet \"every row\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "own-feed-dm-percent",
                "repeated-feeds",
                "milk-fat-as-feed-fat",
                "percent-first-headings",
                "subtotal-row"
            })
    void theCorrectedTwinsAreQuiet(String name) {
        Run run = simulate(name + ".ok");
        assertThat(run.rows()).isNotEmpty();
        assertThat(run.err()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"milk-fat-as-feed-fat", "percent-first-headings"})
    void aSheetGivesTheResultOfItsTwin(String name) {
        assertSameMethane(simulate(name), simulate(name + ".ok"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "subtotal-row|row 4, column dmi_kg_d: This is the sum of rows 2 to 3",
                "own-urea|Name the library's feed urea",
                "below-detection|half the limit"
            })
    void whatCannotBeRightIsRefusedWithItsFix(String name, String fault) {
        Run run = simulate(name);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(fault);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ruwvoer", "basis", "Subtotal forages", ""})
    void aSubtotalIsFoundWhateverItsNameAndPlace(String name) {
        String subtotal = name + ",10,90,141,38,454,105,67,100\n";
        for (String rows : List.of(
                GRASS + MAIZE + subtotal + GRAIN, subtotal + GRASS + MAIZE + GRAIN, GRASS + GRAIN + MAIZE + subtotal)) {
            Run run = Run.simulate(ANALYSIS + rows);
            assertThat(run.exit()).isEqualTo(2);
            assertThat(run.err()).contains("counted twice");
            assertThat(first(
                            Run.withInput(ANALYSIS + rows, "simulate", "-", "--format=csv", "--totals=skip"),
                            "dmi_kg_d"))
                    .isEqualTo(20);
            assertThat(first(
                            Run.withInput(ANALYSIS + rows, "simulate", "-", "--format=csv", "--totals=keep"),
                            "dmi_kg_d"))
                    .isEqualTo(30);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"grain", "total mixed ration"})
    void intakesThatAddUpByChanceAreRead(String name) {
        Run run = Run.simulate(ANALYSIS + GRASS + MAIZE + GRAIN.replace("grain", name));
        assertThat(first(run, "dmi_kg_d")).isEqualTo(20);
        assertThat(run.err()).doesNotContain("twice");
    }

    @Test
    void aPremixBesideBlanksIsQuiet() {
        Run run = Run.simulate("feed,dmi_kg_d,nop_mg_kg\ngrass silage,19.9,\nbarley,0.1,14000\n");
        assertThat(run.rows()).hasSize(1);
        assertThat(run.err()).isEmpty();
    }

    @Test
    void aContentFarFromTheLibrarysIsSaid() {
        assertThat(Run.simulate("feed,dmi_kg_d,ash_g_kg\ngrass silage,20,11\n").err())
                .contains("Row 2 gives 11 for ash_g_kg");
    }

    @Test
    void onePercentageInAnOwnFeedIsSaid() {
        assertThat(Run.simulate(ANALYSIS + GRASS.replace(",39,", ",3.9,") + GRAIN)
                        .err())
                .contains("3.9 for fat_g_kg");
        assertThat(Run.simulate(ANALYSIS + GRASS + GRAIN.replace(",115,", ",11.5,"))
                        .err())
                .contains("11.5 g/kg DM is unusual");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ADF (% DM)",
                "ADFom (g/kg DM)",
                "uNDF (% DM)",
                "vet (%)",
                "Nitrite (g/kg DM)",
                "Starch degradable"
            })
    void anotherQuantityGetsNoHint(String heading) {
        assertThat(Run.simulate("feed,dmi_kg_d," + heading + "\ngrass silage,20,4\n")
                        .err())
                .contains("Ignored")
                .doesNotContain("did you mean");
    }

    @Test
    void aLoneFatPercentageIsSaidToBeTheFeeds() {
        assertThat(Run.simulate("feed,dmi_kg_d,fat %\ngrass silage,20,4.4\n").err())
                .contains("as the fat of each feed");
    }

    @Test
    void otherUnitsAndFormsAreConverted() {
        assertThat(first(simulate("pounds"), "dmi_kg_d")).isCloseTo(17.690, within(1e-3));
        assertSameMethane(
                simulate("nitrate-n"), Run.simulate("feed,dmi_kg_d,nitrate_g_kg\ngrass silage,20,13.27993\n"));
        Run both = Run.simulate("feed,DMI (lb/d),DMI (kg/d)\ngrass silage,44,20\n");
        assertThat(first(both, "dmi_kg_d")).isEqualTo(20);
        assertThat(both.err()).contains("ignored \"DMI (lb/d)\"");
    }

    @Test
    void poundsInARowOfUnitsAreNeverTakenForKilograms() {
        assertThat(first(Run.simulate("feed,DMI\n,lb/d\ngrass silage,39\n"), "dmi_kg_d"))
                .isCloseTo(17.690, within(1e-3));
        assertThat(Run.simulate("feed,dmi_kg_d\n,lb/d\ngrass silage,39\n").err())
                .contains("does not fit the heading");
    }

    @Test
    void aSubtotalInAnInventoryTableIsRefused() {
        Run.file(
                folder,
                "manure-treatment.csv",
                "year,treatment,nitrogen\n2012,a,300000\n2012,b,200000\n2012,total treated,500000\n");
        Run run = Run.of("inventory", "--year=2012", "--data", folder.toString());
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("row 4, column nitrogen: This is the sum of rows 2 to 3");
    }

    @Test
    void proteinIsTakenWithItsAmmonia() {
        String start = "feed,dmi_kg_d,ammonia_pct_cp,";
        Run total = Run.simulate(start + "cp_g_kg\ngrass silage,20,10,178\n");
        assertSameMethane(simulate("protein-both-columns"), total);
        assertSameMethane(Run.simulate(start + "cp_without_ammonia_g_kg\ngrass silage,20,10,160.2\n"), total);
        assertSameMethane(Run.simulate(start + "cp_without_ammonia_g_kg,cp_g_kg\ngrass silage,20,10,150,178\n"), total);
    }

    @Test
    void theDefaultsStandInTheResults() {
        assertThat(simulate("no-roughage").rows())
                .extracting(row -> row.get("defaults"))
                .containsExactly("roughage ammonia acids degradation", "ammonia acids degradation");
        assertThat(simulate("one-diet").rows().get(0).get("defaults")).isEmpty();
    }

    @Test
    void aDryCowExcretesAllHerNitrogen() {
        CSVRecord dry = simulate("dry-cow-zero-milk").rows().get(1);
        assertThat(number(dry, "n_excretion_g_d")).isCloseTo(number(dry, "n_intake_g_d"), within(1e-6));
        assertThat(dry.get("ch4_g_kg_fpcm")).isEmpty();
    }

    @Test
    void anObservedZeroIsLeftOut() {
        Run run = Run.of("validate", "--observations", sheet("observed-zero"), "--format=csv");
        assertThat(run.err()).contains("Left out the 0 of \"b\"");
        assertThat(first(run, "n")).isEqualTo(2);
    }

    @Test
    void namesStayForProgramsAndAreTextForSpreadsheets() {
        assertThat(Run.of("simulate", sheet("plus-names"), "--format=csv", "--verbatim")
                        .rows())
                .extracting(row -> row.get("diet"))
                .containsExactly("+NOP", "-5% CP", "control");
        assertThat(simulate("plus-names").rows().get(0).get("diet")).isEqualTo("'+NOP");
    }

    @Test
    void oneNameInTwoUnicodeFormsIsOneDiet() {
        Run run = Run.of("day", sheet("meals-accent.diets"), "--meals", sheet("meals-accent"), "--format=csv");
        assertThat(run.rows()).isNotEmpty();
        assertThat(run.err()).isEmpty();
    }

    @Test
    void aBadFeedStopsOnlyTheDietsThatNameIt() {
        String feeds = "--feeds=" + sheet("unused-feed.feeds");
        Run unused = Run.of("simulate", sheet("unused-feed"), feeds, "--format=csv");
        assertThat(unused.rows()).hasSize(1);
        assertThat(unused.err()).contains("\"vitamin premix\" cannot be used");
        Run used = Run.withInput("feed,dmi_kg_d\ngrass silage,20\nvitamin premix,0.1\n", "simulate", "-", feeds);
        assertThat(used.exit()).isEqualTo(2);
        assertThat(used.err()).contains("row 3, column feed: \"vitamin premix\" cannot be used.");
    }

    @Test
    void aBadChangeToALibraryFeedDoesNotFallBackToTheLibrary() {
        String feeds = Run.file(folder, "feeds.csv", "feed,cp_g_kg\nbarley,110\ngraskuil,17\n");
        Run run = Run.of("simulate", sheet("one-diet"), "--feeds", feeds);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("\"grass silage\" cannot be used", "looks like a percentage");
    }

    @Test
    void theFirstRowIsTheHeader() {
        assertThat(first(Run.of("feeds", "pea meal", "--feeds", sheet("hash-header.feeds"), "--format=csv"), "cp_g_kg"))
                .isEqualTo(240);
        assertThat(first(Run.of("feeds", "meadow cut", "--feeds", sheet("dm-unit.feeds"), "--format=csv"), "dm_g_kg"))
                .isEqualTo(180);
        assertThat(Run.of("feeds", "--feeds", sheet("forage-cell-header.feeds")).err())
                .contains("row 1: No row has a known heading", "--mapping")
                .doesNotContain("row 3");
    }

    @Test
    void aGreenFeedExportIsReadInGramsPerHour() {
        Run run = Run.of("day", sheet("one-diet"), "--observed", sheet("greenfeed"), "--format=csv");
        assertThat(first(run, "observed")).isEqualTo(17.5);
        String export =
                "StartTime,CH4GramsPerDay,H2GramsPerDay\n5/13/24 6:30,380,0\n5/13/24 9:15,470,0\n5/13/24 11:00,0,0\n2024-05-14 15:06:00,410,0\n";
        Run stamped = Run.withInput(export, "day", sheet("one-diet"), "--observed=-", "--format=csv");
        assertThat(stamped.out()).isEqualTo(run.out());
        assertThat(stamped.err())
                .contains("Dropped 1 of the readings of methane", "Dropped 4 of the readings of hydrogen");
    }

    @ParameterizedTest
    @ValueSource(strings = {"barn-ppb", "barn-in-out-headings", "barn-nh3-zeros", "barn-nh3-frozen"})
    void aBarnLogGivesTheEmissionOfItsTwin(String log) {
        assertThat(first(barn(log, "barn-herd"), "emission_kg_place_yr"))
                .isCloseTo(first(barn("barn.ok", "barn-herd"), "emission_kg_place_yr"), within(0.15));
    }

    @Test
    void aNearlyEmptyBarnIsSaid() {
        assertThat(barn("barn.ok", "barn-herd-1200-places").err()).contains("9%");
    }

    private static Run barn(String log, String herd) {
        return Run.of("barn", sheet(log), "--herd", sheet(herd), "--format=csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {"winter.", "\uff57inter"})
    void aDietThatASlipSplitsIsSaid(String name) {
        assertThat(Run.simulate("diet,feed,dmi_kg_d\nwinter,grass silage,14\n" + name + ",maize silage,13\n")
                        .err())
                .contains("two diets");
    }

    @Test
    void aStuckSensorIsDropped() {
        String log = "time_h,observed_ch4_g_h\n1,14\n2,15\n" + "3,12.5\n".repeat(6) + "9,19\n";
        assertThat(first(Run.withInput(log, "day", sheet("one-diet"), "--observed=-", "--format=csv"), "n"))
                .isEqualTo(3);
    }
}
