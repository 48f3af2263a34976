package org.rumenkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rumenkit.model.Parameter;
import org.rumenkit.model.ParameterSet;

/** Files that were stored with release 0.1.0 open whole, and give the results that were stored with them. */
class StoredFilesTest {
    private static final Path STORED = Path.of("src/test/resources/release-0.1");
    private static final String DIETS = stored("by-analysis.csv");
    private static final String OLD_DEFAULT = "--parameters=" + stored("parameters/nl-inventory.csv");

    /** These say how a result was found. */
    private static final Set<String> REMARKS = Set.of("parameters", "solver", "warnings", "own_tables");

    @ParameterizedTest
    @ValueSource(strings = {"nl-inventory", "trials", "base", "my-herd", "all-changed"})
    void aFullParameterFileGivesItsOldNumbers(String set) throws IOException {
        for (String solver : List.of("--solver=steady", "--solver=integrate")) {
            String file = "--parameters=" + stored("parameters/" + set + ".csv");
            assertGives("by-analysis." + set, 1e-6, Run.of("simulate", DIETS, file, solver, "--format=csv"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"nl-inventory", "trials", "base"})
    void theOldSetsStaySelectableWithTheirValuesAndCredit(String set) throws IOException {
        ParameterSet former = ParameterSet.named(set + "-0.1").orElseThrow();
        for (CSVRecord row : rows("parameters/" + set + ".csv")) {
            Parameter parameter = former.get(row.get("parameter"));
            assertThat(parameter.value()).as(parameter.name()).isEqualTo(Run.number(row, "value"));
            assertThat(parameter.unit()).isEqualTo(row.get("unit"));
            assertThat(parameter.status().name()).isEqualToIgnoringCase(row.get("status"));
            assertThat(parameter.source()).isEqualTo(row.get("source"));
            assertThat(parameter.minimum()).isLessThanOrEqualTo(Run.number(row, "minimum"));
            assertThat(parameter.maximum()).isGreaterThanOrEqualTo(Run.number(row, "maximum"));
        }
        assertGives("by-analysis." + set, 1e-6, Run.of("simulate", DIETS, "--parameters=" + former, "--format=csv"));
    }

    @Test
    void anOldFileIsNamedForWhatItIsAndSaysSo() {
        Run run = Run.of("simulate", DIETS, OLD_DEFAULT, "--format=csv");
        assertThat(run.rows()).extracting(row -> row.get("parameters")).containsOnly("nl-inventory-0.1");
        assertThat(run.err()).contains("equations of release 0.1").doesNotContain("+edited");
    }

    @Test
    void anOldFileThatLacksARowOrNamesAnOldSetIsNeverMixedWithTheNewProcesses() throws IOException {
        List<String> lines = Files.readAllLines(STORED.resolve("parameters/nl-inventory.csv"));
        lines.removeIf(line -> line.contains(",propionate_weight,"));
        for (String file : List.of(String.join("\n", lines), "set,parameter,value\nnl-inventory-0.1,lysis,0.35\n")) {
            Run run = Run.withInput(file, "simulate", DIETS, "--parameters=-", "--format=csv");
            assertGives("by-analysis.nl-inventory", 1e-6, run);
        }
    }

    @Test
    void anOldFileThatIsSavedAgainKeepsItsNumbers() throws IOException {
        Run saved = Run.of("parameters", stored("parameters/my-herd.csv"), "--format=csv");
        Run run = Run.withInput(saved.out(), "simulate", DIETS, "--parameters=-", "--format=csv");
        assertGives("by-analysis.my-herd", 1e-6, run);
    }

    @Test
    void ownFeedsAndTheOldLibraryGiveTheirOldNumbers() throws IOException {
        String own = "--feeds=" + stored("own-feeds.csv");
        assertGives("own-diets", 1e-6, Run.of("simulate", stored("own-diets.csv"), own, OLD_DEFAULT, "--format=csv"));
        String library = "--feeds=" + stored("library.csv");
        Run run = Run.of("simulate", stored("library-diets.csv"), library, OLD_DEFAULT, "--format=csv");
        assertGives("library-diets", 1e-6, run);
    }

    @Test
    void aSweepVariesTheUsersOwnFeedAndNotItsNewNamesake() {
        String diets = """
                feed,dmi_kg_d,ash_g_kg,cp_g_kg,fat_g_kg,ndf_g_kg,starch_g_kg,sugar_g_kg
                grass silage,15,,,,,,
                erwten,3,34,240,15,150,470,55
                """;
        Run run = Run.withInput(diets, "sweep", "-", "--vary=erwten=0,3", "--format=csv");
        assertThat(Run.number(run.rows().get(1), "ch4_change_pct")).isCloseTo(0, within(1e-9));
    }

    @Test
    void aSweepWarnsOfAnIdleChewingTimeOnlyIfTheUserSetIt() {
        String diets = Run.example("trial.csv");
        assertThat(Run.of("sweep", diets, "--vary=starch_g_kg=100,200", OLD_DEFAULT)
                        .err())
                .doesNotContain("chewing");
        assertThat(Run.of("sweep", diets, "--vary=roughage_pct=0,50").err()).doesNotContain("chewing");
        assertThat(Run.of("sweep", diets, "--vary=relative_chewing_pct=60,80", OLD_DEFAULT)
                        .err())
                .contains("chewing of control has no effect");
    }

    /** A day is only made to repeat to 1e-6, so two searches for it differ by more than two steady states do. */
    @Test
    void soDoesADayInMeals() throws IOException {
        assertGives("day", 1e-5, Run.of("day", DIETS, "--summary", OLD_DEFAULT, "--format=csv"));
    }

    @Test
    void aDataFolderGivesItsOldFactorsAndInventory() throws IOException {
        String data = "--data=" + stored("data");
        assertGives("factors", 1e-6, Run.of("factors", data, OLD_DEFAULT, "--format=csv"));
        Run run = Run.of("inventory", "--year=2012", data, "--by=substance", OLD_DEFAULT, "--format=csv");
        assertGives("inventory", 1e-6, run);
    }

    @Test
    void anyOneStoredTableWorksBesideTheBundledOnes(@TempDir Path scratch) throws IOException {
        for (String table :
                List.of("manure-leaving.csv", "nitrogen-excretion.csv", "animals.csv", "grazing-systems.csv")) {
            Path folder = Files.createDirectory(scratch.resolve(table));
            Files.copy(STORED.resolve("data").resolve(table), folder.resolve(table));
            Run run = Run.of("inventory", "--year=2012", "--data=" + folder, "--format=csv");
            assertThat(run.exit()).as(run.err()).isZero();
            assertThat(run.err()).as(table).contains("Not estimated: 34 of");
        }
    }

    private static void assertGives(String result, double tolerance, Run run) throws IOException {
        List<CSVRecord> expected = rows("results/" + result + ".csv");
        List<CSVRecord> found = run.rows();
        assertThat(found).hasSameSizeAs(expected).isNotEmpty();
        for (int i = 0; i < expected.size(); i++) {
            CSVRecord row = found.get(i);
            expected.get(i).toMap().forEach((column, cell) -> {
                if (cell.matches("-?[\\d.]+([eE][-+]?\\d+)?")) {
                    double value = Double.parseDouble(cell);
                    assertThat(Run.number(row, column))
                            .as("%s of %s", column, row.get(0))
                            .isCloseTo(value, within(tolerance * Math.abs(value) + 1e-12));
                } else if (!REMARKS.contains(column)) {
                    assertThat(row.get(column)).isEqualTo(cell);
                }
            });
        }
    }

    private static List<CSVRecord> rows(String file) throws IOException {
        return new Run(0, Files.readString(STORED.resolve(file)), "").rows();
    }

    private static String stored(String name) {
        return STORED.resolve(name).toString();
    }
}
