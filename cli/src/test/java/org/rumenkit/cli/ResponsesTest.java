package org.rumenkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rumenkit.cli.Run.number;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rumenkit.model.Parameter;
import org.rumenkit.model.ParameterSet;
import org.rumenkit.reports.reference.ReportedResponses;
import org.rumenkit.reports.reference.Response;

/** The responses to diet that are reported of cows. */
class ResponsesTest {
    private static List<CSVRecord> responses(String... options) {
        String command = "validate --responses --format=csv " + String.join(" ", options);
        return Run.of(command.strip().split(" ", -1)).rows();
    }

    private static double predicted(List<CSVRecord> rows, String response) {
        return rows.stream()
                .filter(row -> row.get("response").equals(response))
                .mapToDouble(row -> number(row, "predicted"))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void bothSetsKeepEveryRangeButThatOfTheKnownMiss() {
        List<CSVRecord> rows = responses();
        assertThat(rows).extracting(row -> row.get("parameters")).containsOnly("nl-inventory", "trials");
        assertThat(rows)
                .allMatch(row -> row.get("status").equals("outside")
                        != row.get("known_miss").isEmpty());
        assertThat(rows)
                .filteredOn(row -> row.get("status").equals("outside"))
                .extracting(row -> row.get("response"))
                .containsOnly("Starch for NDF, 75% roughage");
        assertThat(rows).extracting(row -> row.get("use")).containsOnly("fitted", "in view", "test");
    }

    @Test
    void theTwoSetsDifferInLevelAndHardlyInResponse() {
        List<CSVRecord> inventory = responses();
        List<CSVRecord> trials = responses("--parameters=trials");
        for (CSVRecord row : trials) {
            if (row.get("kind").equals("change") && !row.get("status").isEmpty()) {
                assertThat(predicted(inventory, row.get("response"))).isCloseTo(number(row, "predicted"), within(2.0));
            }
        }
        List<Parameter> measured = ParameterSet.named("trials").orElseThrow().parameters();
        assertThat(measured)
                .filteredOn(parameter -> parameter.status() == Parameter.Status.FITTED)
                .hasSizeLessThanOrEqualTo(10);
        assertThat(ParameterSet.standard().parameters())
                .filteredOn(parameter -> !measured.contains(parameter))
                .hasSizeBetween(1, 3);
    }

    @Test
    void theEquationsOfTheFirstReleaseAreShownToMiss() {
        assertThat(predicted(responses("--parameters=trials-0.1"), "Mixed cereals"))
                .isGreaterThan(15);
        Run run = Run.of("validate", "--responses", "--parameters=trials-0.1");
        assertThat(run.exit()).isZero();
        assertThat(run.out()).contains("FAIL", "* ");
        assertThat(run.out().lines()).allMatch(line -> line.length() <= 100);
    }

    @Test
    void aChangeIsThatOfSimulateOnTheSameDiets() {
        List<CSVRecord> cows = Run.simulate("""
                diet,dmi_kg_d,ash_g_kg,cp_g_kg,fat_g_kg,ndf_g_kg,starch_g_kg,sugar_g_kg
                less,21,75,165,35,450,100,60
                more,21,75,165,35,300,250,60
                """).rows();
        double change = 100 * (number(cows.get(1), "ch4_g_d") / number(cows.get(0), "ch4_g_d") - 1);
        assertThat(predicted(responses(), "Starch for NDF, 100 to 250 g/kg")).isCloseTo(change, within(1e-6));
    }

    /** Worked by hand from the published equation, at 2.5% of body weight and 10% concentrate. */
    @Test
    void theReferenceCurveIsInras() {
        Response.Shape shape = (Response.Shape) ReportedResponses.all().get(0).measure();
        assertThat(shape.curve().points()).hasSize(32);
        assertThat(shape.curve().points().get(0).reported()).isCloseTo(34.4, within(1e-9));
        assertThat(shape.curve().points().get(0).diet().intake()).isCloseTo(16.25, within(1e-9));
    }

    @Test
    void onlyWhatIsMarkedFittedHasAWeightInAFit() {
        assertThat(ReportedResponses.all())
                .allMatch(row -> (row.use() == Response.Use.FITTED) == Double.isFinite(row.standardError()));
    }

    @Test
    void aFitToTheResponsesFindsWhatOneLevelCannot(@TempDir Path folder) {
        String start = Run.file(folder, "start.csv", "parameter,value\nchewing_mixing,0.03\n");
        String fitted = folder.resolve("fitted.csv").toString();
        Run fit = Run.withInput(
                "feed,dmi_kg_d,observed_ch4_g_d\ngrass silage,17,350\n",
                "calibrate",
                "--observations=-",
                "--responses",
                "--parameters=" + start,
                "--fit=chewing_mixing",
                "--output=" + fitted);
        assertThat(fit.exit()).as(fit.err()).isZero();
        assertThat(predicted(responses("--parameters=" + start), "Mixed cereals"))
                .isGreaterThan(7);
        assertThat(predicted(responses("--parameters=" + fitted), "Mixed cereals"))
                .isLessThan(5);
    }

    @Test
    void theWholeValidationHoldsThemToo(@TempDir Path folder) throws Exception {
        assertThat(Run.of("validate", "--format=json").out()).contains("\"responses\": ", "response_ranges");
        Path page = folder.resolve("all.html");
        assertThat(Run.of("validate", "--output=" + page).exit()).isZero();
        assertThat(Files.readString(page)).contains("Responses to diet", "Mixed cereals (fitted)", "peas (test)");
        assertThat(Run.of("validate", "--responses", "--inventory").faults())
                .singleElement()
                .asString()
                .contains("one at a time");
    }
}
