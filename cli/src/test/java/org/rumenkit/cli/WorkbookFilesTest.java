package org.rumenkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rumenkit.cli.Run.example;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks that another program wrote give the results of their plain twins. */
class WorkbookFilesTest {
    private static final String WINTER =
            "diet,feed,dmi_kg_d\nw,grass silage,10\nw,maize silage,5\nw,standard concentrate,5\n";

    private static String workbook(String name) {
        return Path.of("src", "test", "resources", "workbooks", name + ".xlsx").toString();
    }

    private static Run simulate(String name) {
        return Run.of("simulate", workbook(name), "--format=csv");
    }

    private static Run barn(String log) {
        List<String> words = new ArrayList<>(List.of("barn", log, "--format=csv", "--by=day"));
        for (String table : List.of("herd", "samples", "calibration", "grazing")) {
            words.add("--" + table + "=" + example("synthetic-barn/" + table + ".csv"));
        }
        return Run.of(words.toArray(String[]::new));
    }

    private static void assertSame(Run run, Run twin) {
        assertThat(run.rows()).isNotEmpty();
        assertThat(run.out()).isEqualTo(twin.out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"iso-dates", "shared-name", "shared-days360", "dxf"})
    void validWorkbooksAreRead(String name) {
        assertSame(simulate(name), Run.simulate(WINTER));
    }

    @Test
    void aMergedDoseHoldsForEveryFeed() {
        assertSame(simulate("merged-dose"), simulate("merged-ref"));
    }

    @Test
    void aFilteredRowCountsWithAWarning() {
        Run run = simulate("hidden-row");
        assertSame(run, Run.simulate(WINTER + "w,barley,4\n"));
        assertThat(run.err()).containsOnlyOnce("hidden-row.xlsx: Row 5 is hidden");
    }

    @Test
    void serialNumbersFollowTheWorkbooksDateSystem() {
        Run run = barn(workbook("log1904-serial"));
        assertSame(run, barn(example("synthetic-barn/log.csv")));
        assertThat(run.out()).contains("2023-03-13");
    }
}
