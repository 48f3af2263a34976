package org.rumenkit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a report holds. {@link BrowserTest} looks at its charts. */
class ReportTest {
    @TempDir
    Path folder;

    private Path page() {
        return folder.resolve("report.html");
    }

    /** Returns the page without its scripts. */
    private String written() throws IOException {
        String page = Files.readString(page());
        return page.substring(0, page.indexOf("<script>\n"));
    }

    private static String diets(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> "d" + i + ",grass silage," + (14 + i % 10) + "\n")
                .collect(Collectors.joining("", "diet,feed,dmi_kg_d\n", ""));
    }

    @Test
    void itHoldsTheResultsTheInputsAndTheWarnings() throws IOException {
        String table = "feed,dmi_kg_d,ndf_kd_pct_h,colour\ngrass silage,8,3.25,green\n";
        String file = Run.file(folder, "diet.csv", table);
        assertThat(Run.of("simulate", file, "--parameters", "trials", "--output", page().toString())
                        .exit())
                .isZero();
        long methane = Math.round(Run.number(
                Run.of("simulate", file, "--parameters", "trials", "--format", "csv")
                        .rows()
                        .get(0),
                "ch4_g_d"));
        assertThat(written())
                .contains("<td>" + methane + "</td>", "NDF degradation rate", "<td>3.25</td>", "parameter set trials")
                .doesNotContain("measured cows")
                .containsPattern("class=\"warning\">[^<]*colour")
                .containsPattern("class=\"warning\">[^<]*[Ii]ntake")
                .containsPattern("diet.csv: SHA-256 [0-9a-f]{64}");
    }

    @Test
    void theDefaultsReportHasTheMethaneOfTrialsInItsTableAndItsChart() throws IOException {
        assertThat(Run.withInput(diets(1), "simulate", "-", "--output", page().toString())
                        .exit())
                .isZero();
        double trials = Run.number(
                Run.withInput(diets(1), "simulate", "-", "--parameters=trials", "--format=csv")
                        .rows()
                        .get(0),
                "ch4_g_d");
        assertThat(written())
                .containsPattern("to expect on measured cows</td><td[^>]*>g/d</td><td>" + Math.round(trials) + "<")
                .contains("\"to expect on measured cows\",\"values\":[{\"value\":" + (int) trials + ".")
                .containsPattern("an error of about \\d+%.</p>\n<div id=\"charts\">");
    }

    @Test
    void manyDietsGetATableAndScatterPlots() throws IOException {
        assertThat(Run.withInput(diets(300), "simulate", "-", "--output", page().toString())
                        .exit())
                .isZero();
        assertThat(written())
                .contains(">d299</td>", "\"style\":\"markers\"", "the first 200 of 300 diets")
                .contains("--parameters trials gives");
    }

    @Test
    void aReportThatIsTooLongLeavesTheOldOneWhole() throws IOException {
        Files.writeString(page(), "old");
        assertThat(Run.withInput(diets(20_001), "simulate", "-", "--output", page().toString())
                        .faults())
                .singleElement()
                .asString()
                .contains("at most 20000 rows", ".csv");
        assertThat(page()).hasContent("old");
    }

    @Test
    void aFailedSolveIsSaidAtTheTop() throws IOException {
        Run run = Run.withInput(diets(1), "sweep", "-", "--vary", "fat_g_kg=40,990", "--output", page().toString());
        assertThat(run.exit()).as(run.err()).isEqualTo(1);
        assertThat(written()).contains("class=\"fault\"", "No result at fat_g_kg=990");
    }

    @Test
    void aReportWithoutChartsIsAPageButNoPicture() {
        assertThat(Run.of("feeds", "--output", page().toString()).exit()).isZero();
        assertThat(page()).content().contains(">barley<");
        Path picture = page().resolveSibling("feeds.svg");
        assertThat(Run.of("feeds", "--output", picture.toString()).faults())
                .singleElement()
                .asString()
                .contains("no charts");
        assertThat(picture).doesNotExist();
    }
}
