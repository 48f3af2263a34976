package org.rumenkit.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.FeedLibrary;
import org.rumenkit.diet.FeedProperty;
import org.rumenkit.tables.TableSource;

class PackedDietsTest {
    private final List<String> warnings = new ArrayList<>();

    private List<Diet> read(String table) {
        return DietFiles.readPacked(TableSource.text("diets", table), FeedLibrary.standard(), warnings::add, () -> {});
    }

    @Test
    void theRowsOfADietAreFoundHoweverFarApartTheyStand() {
        StringBuilder table = new StringBuilder("diet,feed,dmi_kg_d,nop_mg_kg\n");
        for (int i = 0; i < 10_000; i++) {
            table.append("Cow " + i + ",hay," + (10 + i % 7) + (i == 3 ? ",60\n" : ",\n"));
        }
        for (int i = 9_999; i >= 0; i--) {
            table.append("Cow " + i + (i == 5 ? ",hay,2,\n" : ",barley,2,\n"));
        }
        List<Diet> diets = read(table + "cow 77,hay,15,\n");

        assertThat(diets).hasSize(10_001);
        for (int i = 0; i < 10_000; i++) {
            assertThat(diets.get(i).name()).isEqualTo("Cow " + i);
            assertThat(diets.get(i).portions()).extracting(Diet.Portion::intake).containsExactly(10.0 + i % 7, 2.0);
        }
        assertThat(warnings)
                .satisfiesExactly(
                        name -> assertThat(name).contains("\"cow 77\"", "row 20002", "\"Cow 77\""),
                        dose -> assertThat(dose).contains("\"Cow 3\"", "stands beside blank cells"),
                        twice -> assertThat(twice).contains("\"Cow 5\"", "rows 7 and 19996"));
    }

    @Test
    void wholeRationsThatStandApartAreAddedUpWithAWarning() {
        String analysis = ",80,160,35,400,150,60\n";
        List<Diet> diets = read("diet,dmi_kg_d,ash_g_kg,cp_g_kg,fat_g_kg,ndf_g_kg,starch_g_kg,sugar_g_kg\n"
                + ("a,10" + analysis) + ("b,15" + analysis.replace("160", "170")) + ("a,8" + analysis));

        assertThat(diets).extracting(Diet::intake).containsExactly(18.0, 15.0);
        assertThat(diets)
                .extracting(diet -> diet.content(FeedProperty.CRUDE_PROTEIN))
                .containsExactly(160.0, 170.0);
        assertThat(warnings).anyMatch(warning -> warning.contains("\"a\": Several rows without a feed"));
    }

    @Test
    void milkAndEstimatedIntakesStayWithTheirDiets() {
        List<Diet> diets = read("""
                diet,feed,share_pct,total_dmi_kg_d,body_weight_kg,milk_kg_d,milk_fat_pct,milk_protein_pct
                dry,hay,100,12,,,,
                estimated,grass silage,100,,650,25,4.2,3.4
                """);

        assertThat(DietFiles.hasMilk(diets)).isTrue();
        assertThat(diets).extracting(diet -> diet.milk().isPresent()).containsExactly(false, true);
        assertThat(DietFiles.estimatedIntakes(diets)).containsOnlyKeys(diets.get(1));
        assertThat(DietFiles.hasMilk(read("feed,dmi_kg_d\nhay,15\n"))).isFalse();
    }
}
