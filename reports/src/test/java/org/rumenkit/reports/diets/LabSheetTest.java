package org.rumenkit.reports.diets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.FeedLibrary;
import org.rumenkit.files.DietFiles;
import org.rumenkit.model.Prediction;
import org.rumenkit.model.RumenModel;
import org.rumenkit.reports.internal.render.TextDocument;
import org.rumenkit.tables.Format;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.TableSource;
import org.rumenkit.tables.messages.Words;

class LabSheetTest {
    private static final String STARVING =
            "diet,feed,dmi_kg_d,ash_g_kg,cp_g_kg,fat_g_kg,ndf_g_kg,starch_g_kg,sugar_g_kg,"
                    + "ndf_undegradable_pct,cp_undegradable_pct,cp_washable_pct\n"
                    + "lignin,,18,100,30,0,870,0,0,100,100,0\nfine,hay,15,,,,,,,,,\n";

    @Test
    void aSecondSolveThatFailedIsNoNumber() {
        List<Diet> diets = DietFiles.read(TableSource.text("diets", STARVING), FeedLibrary.standard(), warning -> {});
        List<Prediction> second = RumenModel.standard().simulateAll(diets);
        Prediction fine = second.get(1);
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try (Output output = Output.stream(text, Format.TABLE)) {
            new LabSheet(List.of(fine, fine), second).describe(List.of(), Map.of(), new TextDocument("", output));
            output.commit();
        }
        assertThat(text.toString(StandardCharsets.UTF_8))
                .containsIgnoringWhitespaces(
                        MeasuredCows.LABEL + " g/d failed " + Words.fixed(fine.methane(), 0),
                        MeasuredCows.LABEL + " g/kg DM failed ",
                        "No result with the set trials: "
                                + second.get(0).failure().orElseThrow());
    }
}
