package org.rumenkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rumenkit.cli.Run.number;
import static org.rumenkit.cli.Run.simulate;

import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;

class DietTableTest {
    private static final String ANALYSIS = "ash_g_kg,cp_g_kg,fat_g_kg,ndf_g_kg,starch_g_kg,sugar_g_kg";
    private static final String MILK = "milk_kg_d,milk_fat_pct,milk_protein_pct";

    @Test
    void rowsOfOneDietMayStandAnywhereAndUseDutchNames() {
        Run mixed = simulate("diet,feed,dmi_kg_d\na,Graskuil,12\nb,hooi,15\na,snijmaïs,6\n");
        Run sorted = simulate("diet,feed,dmi_kg_d\na,grass silage,12\na,maize silage,6\nb,grass hay,15\n");
        assertThat(mixed.rows()).hasSize(2);
        assertThat(mixed.out()).isEqualTo(sorted.out());
    }

    @Test
    void namesThatLookAlikeNeverSplitADietInSilence() {
        assertThat(simulate("diet,feed,dmi_kg_d\ncaf\u00e9,hay,9\ncafe\u0301,oats,6\n")
                        .rows())
                .hasSize(1);
        Run run = simulate("diet,feed,dmi_kg_d\nWinter,hay,14\nwinter,hay,15\n");
        assertThat(run.rows()).hasSize(2);
        assertThat(run.err()).contains("only in letter case");
    }

    @Test
    void withoutNamesAllRowsAreOneDiet() {
        List<CSVRecord> rows =
                simulate("feed,dmi_kg_d\ngrass silage,12\nbarley,6\n").rows();
        assertThat(rows).extracting(row -> number(row, "dmi_kg_d")).containsExactly(18.0);
    }

    @Test
    void filledCellsOverrideTheLibraryAndAnUnknownFeedNeedsOnlyItsAnalysis() {
        List<CSVRecord> rows = simulate("diet,feed,dmi_kg_d," + ANALYSIS + "\n"
                        + "library,grass silage,18,,,,,,\n"
                        + "lean,grass silage,18,,125,,,,\n"
                        + "named,clover,18,100,180,35,420,40,80\n"
                        + "whole,,18,100,180,35,420,40,80\n")
                .rows();
        assertThat(number(rows.get(0), "n_intake_g_d")).isGreaterThan(400);
        assertThat(number(rows.get(1), "n_intake_g_d")).isBetween(359.9, 360.1);
        assertThat(rows.get(2).get("ch4_g_d")).isEqualTo(rows.get(3).get("ch4_g_d"));
    }

    @Test
    void freshWeightTakesTheRowsDryMatterOrSaysThatItIsAssumed() {
        Run run = simulate("diet,feed,fresh_kg_d,dm_g_kg\na,grass silage,40,400\nb,grass hay,20,\n");
        assertThat(run.rows()).extracting(row -> number(row, "dmi_kg_d")).containsExactly(16.0, 17.0);
        assertThat(run.err()).contains("assumed dry matter for grass hay").doesNotContain("grass silage");
    }

    @Test
    void milkMayStandOnAnyRowAndPartOfItIsNeverCompletedByGuess() {
        Run run = simulate("diet,feed,dmi_kg_d," + MILK + "\n"
                + "a,grass silage,14,,4,\na,barley,6,25,4,3.3\nb,grass silage,18,25,,\n");
        assertThat(number(run.rows().get(0), "fpcm_kg_d")).isBetween(24.9, 25.1);
        assertThat(run.rows().get(1).get("fpcm_kg_d")).isEmpty();
        assertThat(run.err()).contains("\"b\"", "milk_fat_pct and milk_protein_pct");
    }

    @Test
    void allFaultsAreListedAtOnceAndNoneFollowsFromAnother() {
        Run run = simulate("diet,feed,dmi_kg_d," + ANALYSIS + "\n"
                + "a,gras silage,17,,,,,,\n"
                + "a,barley,1,,,,,,\n"
                + "b,barley,-2,,,,,,\n"
                + "c,,20,80,high,-3,400,150,60\n"
                + "d,,20,8,16,3.5,40,15,6\n"
                + "e,,20,80,160,35,700,300,60\n"
                + "f,,20,80,160,,400,150,60\n"
                + "g,grass silage,55,,,,,,\n"
                + "h,grass silage,,,,,,,\n"
                + "i,,20,,,,,,\n");
        assertThat(run.faultPlaces())
                .containsExactly(
                        "2 feed",
                        "4 dmi_kg_d",
                        "5 cp_g_kg",
                        "5 fat_g_kg",
                        "6 ndf_g_kg",
                        "7 ndf_g_kg",
                        "8 fat_g_kg",
                        "9 dmi_kg_d",
                        "10 dmi_kg_d",
                        "11 feed");
        assertThat(run.err()).contains("the nearest is \"grass silage\"", "multiply a percentage by 10");
    }

    @Test
    void aMissingColumnIsOneFaultHoweverManyRowsNeedIt() {
        assertThat(simulate("diet,feed\na,barley\nb,oats\n").faultPlaces()).containsExactly("1 dmi_kg_d");
        assertThat(simulate("diet,dmi_kg_d\na,20\nb,18\n").faultPlaces()).containsExactly("1 feed");
        String noFat = "diet,dmi_kg_d,ash_g_kg,cp_g_kg,ndf_g_kg,starch_g_kg,sugar_g_kg\n";
        assertThat(simulate(noFat + "a,20,80,160,400,150,60\nb,20,80,160,400,150,60\n")
                        .faultPlaces())
                .containsExactly("1 fat_g_kg");
        assertThat(simulate("diet,feed,dmi_kg_d\n").faults())
                .singleElement()
                .asString()
                .contains("no rows");
    }

    @Test
    void aRowWithoutItsDietIsRefusedAndItsDietIsNotCalledTooSmall() {
        assertThat(simulate("diet,feed,dmi_kg_d\na,barley,2\n,grass silage,15\n")
                        .faultPlaces())
                .containsExactly("3 diet");
        assertThat(simulate("diet,feed,dmi_kg_d\na,barley,2\na,grass silage,15,5\n")
                        .faultPlaces())
                .containsExactly("3");
    }

    @Test
    void valuesThatContradictEachOtherAreRefused() {
        assertThat(simulate("feed,dmi_kg_d," + MILK + "\nhay,14,25,4,3.3\nbarley,6,30,4,3.3\n")
                        .faultPlaces())
                .containsExactly("3 milk_kg_d");
        assertThat(simulate("feed,dmi_kg_d," + MILK + "\nhay,14,25,,\nbarley,6,,44,\n")
                        .faultPlaces())
                .containsExactly("3 milk_fat_pct");
        assertThat(simulate("feed,dmi_kg_d,fresh_kg_d,dm_g_kg\nhay,14,30,850\n").faultPlaces())
                .containsExactly("2 dmi_kg_d");
        assertThat(simulate("fresh_kg_d," + ANALYSIS + "\n45,80,160,35,400,150,60\n")
                        .faultPlaces())
                .containsExactly("2 dm_g_kg");
    }

    @Test
    void wholeRationsWithoutNamesAreNotAddedUpInSilence() {
        Run run = simulate("dmi_kg_d," + ANALYSIS + "\n12,80,160,35,400,150,60\n13,80,160,35,400,150,60\n");
        assertThat(run.rows()).hasSize(1);
        assertThat(run.err()).contains("added up to one ration");
    }
}
