package org.rumenkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rumenkit.cli.Run.number;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Tier2CommandTest {
    private static final String HEADER = "animal,body_weight_kg,milk_kg_d,milk_fat_pct,pregnant_pct,feeding,de_pct";
    private static final String COW = "cow,600,20.3,4.2,90,stall,71";

    private static Run tier2(String table, String... options) {
        return Run.withInput(
                table + "\n",
                Stream.concat(Stream.of("tier2", "-", "--format", "csv"), Stream.of(options))
                        .toArray(String[]::new));
    }

    @Test
    void sevenColumnsSufficeAndTheDefaultYmIsSaid() {
        Run run = tier2(HEADER + "\n" + COW);
        assertThat(run.out()).startsWith("animal,ge_mj_d,dmi_kg_d,ym_pct,ef_kg_yr,");
        assertThat(run.err()).contains("Ym 6.3%", "table 10.12").doesNotContain("Warning");
        CSVRecord cow = run.rows().get(0);
        assertThat(number(cow, "ef_kg_yr")).isCloseTo(126, within(0.5));
        assertThat(Stream.of("manure_ef_kg_yr", "n_excretion_kg_yr", "tier1_ef_kg_yr", "enteric_ch4_kg_yr")
                        .map(cow::get))
                .containsOnly("");
    }

    @Test
    void theEditionChoosesYmAndTier1() {
        CSVRecord cow = tier2(HEADER + "\n" + COW, "--guidelines", "2006", "--region", "Western Europe")
                .rows()
                .get(0);
        assertThat(List.of(cow.get("ym_pct"), cow.get("tier1_ef_kg_yr"))).containsExactly("6.5", "117");
        assertThat(tier2(HEADER + "\n" + COW, "--guidelines", "1996").faults())
                .singleElement()
                .asString()
                .contains("2006 or 2019");
    }

    @Test
    void timeOnPastureTakesThatSharesOwnB0AndMcf() {
        CSVRecord cow = tier2(HEADER + ",manure_system,climate,pasture_pct\n" + COW + ",slurry,warm-temperate-moist,25")
                .rows()
                .get(0);
        assertThat(number(cow, "manure_ef_kg_yr"))
                .isCloseTo(
                        number(cow, "vs_kg_d") * 365 * 0.67 * (0.75 * 0.24 * 0.37 + 0.25 * 0.19 * 0.0047),
                        within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "600,7410,4.2,90,stall,71,, | milk_kg_d | enter 20.3",
                "600,20,0.042,90,stall,71,, | milk_fat_pct | not a fraction",
                "600,20,4.2,0.9,stall,71,, | pregnant_pct | fractions",
                "600,20,4.2,90,stall,0.71,, | de_pct | fractions",
                "600,20,4.2,90,stall,71,0.065, | ym_pct | fraction",
                "600,20,4.2,90,pastur,71,, | feeding | Did you mean",
                "600,,,90,stall,71,, | milk_kg_d | dry cow",
                "600,20,4.2,,stall,71,,bull | milk_kg_d | gives no milk",
                "300,,,,stall,71,,heifer | weight_gain_kg_d | full-grown"
            })
    void aTrapIsRefusedWithItsColumnAndTheFix(String cells, String column, String fix) {
        assertThat(tier2(HEADER + ",ym_pct,kind\na," + cells).faults().get(0)).contains("column " + column, fix);
    }

    @Test
    void theExampleRunsWithoutAWarningInEveryFormat(@TempDir Path folder) {
        for (String kind : List.of("txt", "csv", "json", "xlsx", "html")) {
            Path file = folder.resolve("herd." + kind);
            Run run = Run.of("tier2", Run.example("tier2/herd.csv"), "--output", file.toString());
            assertThat(run.exit()).as(run.err()).isZero();
            assertThat(run.err()).doesNotContain("Warning");
            assertThat(file).isNotEmptyFile();
        }
    }
}
