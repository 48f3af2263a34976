package org.rumenkit.factors;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnusedTest {
    private Folder folder;

    @BeforeEach
    void writeOneHerd(@TempDir Path path) {
        folder = new Folder(path)
                .with("herds", "year,region,cows,dmi_kg_yr,source,note\n2012,A,10,7300,mine,copied\n")
                .with("rations", "year,region,feed,share_pct,source,note\n2012,A,grass silage,100,mine,copied\n");
    }

    private List<String> warningsWith(String table, String content) {
        folder.with(table, content).read();
        return folder.warnings();
    }

    @Test
    void bundledAnalysesThatWereOnlyKeptAreNotNamed() throws IOException {
        try (InputStream bundled = DairyData.class.getResourceAsStream("dairy-feeds.csv")) {
            String text = new String(bundled.readAllBytes(), UTF_8);
            assertThat(warningsWith("feeds", text)).isEmpty();
            assertThat(warningsWith("feeds", text.replace("1990,,fresh grass,106", "1990,,fresh grass,101")))
                    .singleElement()
                    .asString()
                    .contains("not used: fresh grass 1990 (row 2).");
        }
    }

    @Test
    void anAnalysisThatIsNotFedOrIsOverruledIsNamed() {
        assertThat(warningsWith(
                        "feeds",
                        "year,feed,ndf_g_kg,note\n,graskuil,470,\n2012,graskuil,480,copied\n2012,barley,190,\n"))
                .singleElement()
                .asString()
                .contains("graskuil (row 2) and barley 2012 (row 4).");
    }

    @Test
    void cellsThatNothingReadsAreNamed() {
        assertThat(warningsWith("feeds", "feed,dm_g_kg,cp_g_kg,cp_without_ammonia_g_kg\ngrass silage,450,170,155\n"))
                .anyMatch(warning -> warning.contains("row 2: dm_g_kg is not used"))
                .anyMatch(warning -> warning.contains("row 2: cp_without_ammonia_g_kg is not used"));
        assertThat(warningsWith(
                        "herds", "year,region,cows,dmi_kg_yr,milk_kg_yr,feeding,breed\n2012,A,10,7300,8000,stall,HF\n"))
                .anyMatch(warning -> warning.contains("breed"))
                .anyMatch(warning -> warning.contains("row 2: feeding is not used"))
                .anyMatch(warning -> warning.contains("row 2: milk_kg_yr gives no"));
    }

    @Test
    void correctedMilkThatWasLeftBehindIsNamed() {
        String herd =
                "year,region,cows,dmi_kg_yr,fpcm_kg_yr,milk_kg_yr,milk_fat_pct,milk_protein_pct\n2012,A,10,7300,8000,";
        assertThat(warningsWith("herds", herd + "8000,4,3.3\n")).isEmpty();
        assertThat(warningsWith("herds", herd + "9000,4,3.3\n"))
                .singleElement()
                .asString()
                .contains("fpcm_kg_yr");
    }

    @Test
    void theRationOfARegionWithoutCowsIsNamed() {
        assertThat(warningsWith("herds", "year,region,cows,dmi_kg_yr\n2012,A,0,\n2012,B,5,7300\n"))
                .singleElement()
                .asString()
                .contains("0 cows", "2012 A");
    }
}
