package org.rumenkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.rumenkit.cli.Run.example;
import static org.rumenkit.cli.Run.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rumenkit.model.ParameterSet;
import org.rumenkit.tables.messages.Words;

class SimulateTest {
    private static final String DUTCH = example("nl-2012.csv");
    private static final String MEASURED = "to expect on measured cows";

    /** A diet that starves the microbes, and then one that has a result. */
    static final String STARVING = "diet,feed,dmi_kg_d,ash_g_kg,cp_g_kg,fat_g_kg,ndf_g_kg,starch_g_kg,sugar_g_kg,"
            + "ndf_undegradable_pct,cp_undegradable_pct,cp_washable_pct\n"
            + "lignin,,18,100,30,0,870,0,0,100,100,0\nfine,hay,15,,,,,,,,,\n";

    @TempDir
    Path folder;

    private static String diets(int count, String name, double lowestIntake) {
        StringBuilder table = new StringBuilder("diet,feed,dmi_kg_d\n");
        for (int i = 0; i < count; i++) {
            table.append(name + i + ",grass silage," + (lowestIntake + i % 50 / 10.0) + "\n");
        }
        return table.toString();
    }

    @Test
    void theFixedColumnsComeFirstAndMilkColumnsOnlyWithMilk() {
        assertThat(Run.of("simulate", DUTCH, "--format", "csv").out())
                .startsWith("diet,dmi_kg_d,ch4_g_d,ef_kg_yr,ym_pct,ge_mj_d,ch4_g_kg_dmi,hindgut_ch4_pct,rumen_ph,"
                        + "vfa_mmol_l,acetate_pct,propionate_pct,butyrate_pct,ammonia_mmol_l,h2_g_d,parameters,")
                .doesNotContain("fpcm");
        assertThat(Run.of("simulate", example("by-analysis.csv"), "--format", "json")
                        .out())
                .startsWith("[")
                .contains("\"ch4_g_kg_fpcm\"", "\"steady\"");
    }

    @Test
    void theReportShowsTheTablesNumbersAndWhatWasAssumed() {
        String report = Run.of("simulate", DUTCH).out().replaceAll("\\s+", " ");
        for (CSVRecord row : Run.of("simulate", DUTCH, "--format", "csv").rows()) {
            assertThat(report).contains(Words.fixed(number(row, "ef_kg_yr"), 1), "set: " + row.get("parameters"));
        }
        assertThat(report).contains("to methane", "assumed analysis").doesNotContain("default");
    }

    private static String words(String report) {
        return report.replaceAll("\\s+", " ");
    }

    private static String cells(String set, String column, int decimals) {
        return Run.of("simulate", DUTCH, "--parameters", set, "--format=csv").rows().stream()
                .map(row -> Words.fixed(number(row, column), decimals))
                .collect(Collectors.joining(" ", " ", " "));
    }

    @Test
    void theDefaultsMethaneHasThatOfTrialsUnderIt() {
        assertThat(words(Run.of("simulate", DUTCH).out()))
                .contains("methane g/d" + cells("nl-inventory", "ch4_g_d", 0) + MEASURED + " g/d"
                        + cells("trials", "ch4_g_d", 0))
                .contains("yield g/kg DM" + cells("nl-inventory", "ch4_g_kg_dmi", 1) + MEASURED + " g/kg DM"
                        + cells("trials", "ch4_g_kg_dmi", 1))
                .containsPattern("on measured cows expect .* an error of about \\d+%");
    }

    @Test
    void noOtherBundledSetHasASecondFigure() {
        for (ParameterSet set : ParameterSet.bundled()) {
            for (int count : new int[] {4, 5}) {
                Run run = Run.withInput(diets(count, "d", 15), "simulate", "-", "--parameters", set.name());
                assertThat(run.exit()).as(run.err()).isZero();
                assertThat(words(run.out()).contains("measured cows"))
                        .as(set.name())
                        .isEqualTo(set.name().equals("nl-inventory"));
            }
        }
    }

    @Test
    void anExportedDefaultHasTheSecondFigureUntilItIsChanged() throws IOException {
        Path exported = folder.resolve("exported.csv");
        assertThat(Run.of("parameters", "--output", exported.toString()).exit()).isZero();
        assertThat(Run.of("simulate", DUTCH, "--parameters", exported.toString())
                        .out())
                .contains(MEASURED)
                .isEqualTo(Run.of("simulate", DUTCH).out());

        String renamed = Files.readString(exported).replace(",nl-inventory,", ",mine,");
        double slower = 0.99 * ParameterSet.standard().get("fibre_hydrolysis").value();
        String edited = "set,parameter,value\nnl-inventory,fibre_hydrolysis," + slower + "\n";
        for (String own : List.of(renamed, edited)) {
            Run run = Run.of("simulate", DUTCH, "--parameters", Run.file(folder, "own.csv", own));
            assertThat(words(run.out())).contains("methane yield").doesNotContain("measured cows");
        }
    }

    @Test
    void aTableOfManyDietsSaysHowToGetTheSecondFigureAndFilesDoNot() {
        assertThat(words(Run.withInput(diets(5, "d", 15), "simulate", "-").out()))
                .contains("--parameters trials gives the methane " + MEASURED);
        for (String format : List.of("csv", "json")) {
            assertThat(Run.of("simulate", DUTCH, "--format", format).out())
                    .contains("nl-inventory")
                    .doesNotContain("measured", "trials");
        }
    }

    @Test
    void theReportNamesOnlyDefaultsThatMatter() {
        String noStarch = """
                dmi_kg_d,ash_g_kg,cp_g_kg,fat_g_kg,ndf_g_kg,starch_g_kg,sugar_g_kg,ndf_kd_pct_h
                18,100,180,35,480,0,100,5
                """;
        assertThat(Run.withInput(noStarch, "simulate", "-").out().replaceAll("\\s+", " "))
                .contains("roughage 65%", "undegradable NDF 22%")
                .doesNotContain("washable starch", "NDF degradation rate", "3-NOP");
    }

    @Test
    void outputForPeopleFitsAHundredColumns() {
        for (String table : List.of(diets(4, "é", 15), diets(4, "a long name ".repeat(12), 15), diets(9, "d", 15))) {
            Run run = Run.withInput(table, "simulate", "-");
            assertThat(run.out().lines()).hasSizeGreaterThan(9).allMatch(line -> line.length() <= 100);
        }
    }

    @Test
    void aDietThatStarvesTheMicrobesIsNamedAndHasNoNumbers() {
        Run csv = Run.simulate(STARVING);
        assertThat(csv.exit()).isEqualTo(1);
        assertThat(csv.err()).contains("Diet \"lignin\": No result");
        assertThat(csv.out().lines().toList().get(1)).matches("lignin,{15}[^,]+,{20,}\\w+,\"?No result.*");
        assertThat(csv.out()).contains("\nfine,15,");

        Run report = Run.withInput(STARVING, "simulate", "-");
        assertThat(report.exit()).isEqualTo(1);
        assertThat(report.out()).contains("fine", MEASURED).doesNotContain("lignin", "failed");
    }

    @Test
    void bothSolversAgree() {
        CSVRecord steady = Run.of("simulate", DUTCH, "--format=csv").rows().get(0);
        CSVRecord integrated = Run.of("simulate", DUTCH, "--format=csv", "--solver=integrate")
                .rows()
                .get(0);
        assertThat(integrated.get("solver")).isEqualTo("integrate");
        assertThat(number(integrated, "ch4_g_d")).isCloseTo(number(steady, "ch4_g_d"), withinPercentage(1e-4));
    }

    @Test
    void manyDietsKeepTheirOrderOnAnyThreadsAndTheirWarningsAreSummedUp() {
        String table = diets(17_000, "d", 29);
        Run run = Run.simulate(table);
        List<CSVRecord> rows = run.rows();
        assertThat(rows).hasSize(17_000);
        assertThat(rows.get(16_999).get("diet")).isEqualTo("d16999");
        assertThat(rows.get(16_999).get("warnings")).contains("Intake");
        assertThat(run.err().lines()).hasSizeLessThan(20).anyMatch(line -> line.contains("17000 in all"));
        Run single = Run.withInput(table, "simulate", "-", "--format=csv", "--threads=1");
        assertThat(single.out().equals(run.out())).isTrue();
    }

    @Test
    void theExtensionPicksTheFormatAndNoFileIsDamaged() {
        String results = Run.file(folder, "results.csv", "old");
        String bad = Run.file(folder, "bad.csv", "feed,dmi_kg_d\nhay,-1\n");
        assertThat(Run.of("simulate", bad, "--output", results).faults())
                .singleElement()
                .asString()
                .startsWith(bad);
        assertThat(Path.of(results)).hasContent("old");

        assertThat(Run.of("simulate", DUTCH, "--output", results)).isEqualTo(new Run(0, "", ""));
        assertThat(Path.of(results))
                .hasContent(Run.of("simulate", DUTCH, "--format", "csv").out());

        String feeds = Run.file(folder, "feeds.csv", "feed,dm_g_kg\nhay,800\n");
        assertThat(Run.of("simulate", DUTCH, "--feeds", feeds, "--output", feeds)
                        .faults()
                        .get(0))
                .contains("an input");
    }
}
