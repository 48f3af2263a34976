package org.rumenkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.rumenkit.cli.Run.example;
import static org.rumenkit.cli.Run.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DayCommandTest {
    private static final String DIETS = example("nl-2012.csv");

    private static Run day(String input, String... options) {
        return Run.withInput(
                input,
                Stream.concat(Stream.of("day", DIETS, "--format=csv"), Stream.of(options))
                        .toArray(String[]::new));
    }

    private static List<CSVRecord> northWest(String... options) {
        return day("", options).rows().stream()
                .filter(row -> row.get("diet").equals("NW"))
                .toList();
    }

    private static CSVRecord highest(List<CSVRecord> rows, String column) {
        return rows.stream()
                .max(Comparator.comparingDouble(row -> number(row, column)))
                .orElseThrow();
    }

    @Test
    void constantFeedingEqualsSimulate() {
        CSVRecord steady = Run.of("simulate", DIETS, "--format=csv").rows().get(0);
        assertThat(northWest("--meals=constant")).hasSize(96).allSatisfy(row -> {
            assertThat(24 * number(row, "ch4_g_h")).isCloseTo(number(steady, "ch4_g_d"), withinPercentage(1e-3));
            assertThat(24 * number(row, "h2_g_h")).isCloseTo(number(steady, "h2_g_d"), withinPercentage(1e-3));
            for (String column : List.of("rumen_ph", "vfa_mmol_l", "ammonia_mmol_l")) {
                assertThat(number(row, column)).isCloseTo(number(steady, column), withinPercentage(1e-3));
            }
        });
        assertThat(northWest("--meals=constant", "--summary").get(0).get("ch4_peak_time_h"))
                .isEmpty();
    }

    @Test
    void theSummaryAgreesWithTheCurves() {
        String meals = "start_h,end_h,share_pct\n4,6,85\n16,18,15\n";
        List<CSVRecord> curve = day(meals, "--meals=-", "--step=0:05").rows().subList(0, 288);
        CSVRecord summary = day(meals, "--meals=-", "--summary").rows().get(0);
        assertThat(number(curve.get(287), "time_h")).isCloseTo(24 - 1 / 12.0, within(1e-6));
        assertThat(curve.stream().mapToDouble(row -> number(row, "ch4_g_h")).sum() / 12)
                .isCloseTo(number(summary, "ch4_g_d"), withinPercentage(0.01));
        assertThat(number(summary, "ch4_peak_time_h"))
                .isEqualTo(number(highest(curve, "ch4_g_h"), "time_h"))
                .isBetween(4.5, 9.0);
        double lowest =
                curve.stream().mapToDouble(row -> number(row, "rumen_ph")).min().orElseThrow();
        assertThat(number(summary, "lowest_ph")).isCloseTo(lowest, within(1e-3));
        assertThat(number(summary, "ph_under_5_8_h"))
                .isGreaterThan(1)
                .isCloseTo(
                        curve.stream().filter(r -> number(r, "rumen_ph") < 5.8).count() / 12.0, within(0.1));
    }

    @Test
    void adaptationRunsFromOneRepeatingDayToTheOther() {
        List<CSVRecord> repeating = day("", "--summary").rows();
        List<CSVRecord> days = day("", "--from=NW", "--summary").rows();
        assertThat(days).hasSize(15).allMatch(row -> row.get("diet").equals("ZO"));
        assertThat(days.get(0).get("ch4_g_d")).isEqualTo(repeating.get(0).get("ch4_g_d"));
        double settled = number(repeating.get(1), "ch4_g_d");
        assertThat(number(days.get(1), "ch4_g_d")).isNotCloseTo(settled, withinPercentage(0.1));
        assertThat(number(days.get(14), "ch4_g_d")).isCloseTo(settled, withinPercentage(0.01));
        assertThat(day("", "--from=NW", "--days=1", "--step=12").rows())
                .extracting(row -> row.get("day") + " " + row.get("time_h"))
                .containsExactly("0 -24", "0 -12", "1 0", "1 12");
    }

    @Test
    void measuredCurvesAreJudgedOnShapeAndLevel() {
        StringBuilder measured = new StringBuilder("diet,time_h,observed_ch4_mol_h,observed_rumen_ph\n");
        for (CSVRecord row : northWest("--step=2")) {
            measured.append("NW," + row.get("time_h") + "," + 2 * number(row, "ch4_g_h") / 16.043 + ","
                    + (12 - number(row, "rumen_ph")) + "\n");
        }
        List<CSVRecord> matches = day(measured.toString(), "--observed=-").rows();
        assertThat(matches).extracting(row -> row.get("quantity")).containsExactly("ch4_g_h", "rumen_ph");
        assertThat(number(matches.get(0), "correlation")).isCloseTo(1, within(1e-6));
        assertThat(number(matches.get(0), "ratio")).isCloseTo(0.5, within(1e-6));
        assertThat(number(matches.get(1), "correlation")).isCloseTo(-1, within(1e-6));
        assertThat(day(measured.toString(), "--observed=-", "--meals=constant").rows())
                .extracting(row -> row.get("correlation"))
                .containsOnly("");
    }

    @Test
    void faultyMeasurementsAreRefusedWithTheirRows() {
        String measured = "diet,time_h,observed_ch4_g_h,observed_ch4_mol_h\nZ0,1,9,\nNW,25,9,\nNW,2,9,1\nNW,3,400,\n";
        assertThat(day(measured, "--observed=-").faultPlaces())
                .containsExactly("2 diet", "3 time_h", "4 observed_ch4_mol_h", "5 observed_ch4_g_h");
        assertThat(day("diet,time_h\nNW,1\n", "--observed=-").faults().get(0)).contains("no measured values");
    }

    @Test
    void aDoseOutsideTheTrialsWarnsOnce() {
        String diets = "diet,feed,dmi_kg_d,nop_mg_kg\nold,grass silage,18,\nnew,grass silage,18,200\n";
        for (Run run : List.of(Run.withInput(diets, "day", "-"), Run.withInput(diets, "day", "-", "--from=old"))) {
            assertThat(run.exit()).isZero();
            assertThat(run.err()).containsOnlyOnce("3-NOP at 200");
        }
    }

    @Test
    void peopleGetAReportAndAPlot(@TempDir Path folder) throws IOException {
        Path plot = folder.resolve("day.svg");
        Run run = Run.of("day", DIETS, "--meals", example("meals.csv"), "--plot", plot.toString());
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).contains("lowest rumen pH", "Through the day: ZO").containsPattern("07:00 +2.9 ");
        assertThat(run.out().lines()).allMatch(line -> line.length() <= 100);
        assertThat(Files.readString(plot)).contains("Methane, g/h", ">ZO<");
    }

    @Test
    void threadsDoNotChangeTheResult() {
        assertThat(day("", "--threads=1").rows().toString())
                .isEqualTo(day("", "--threads=2").rows().toString());
    }

    @Test
    void badOptionsSayHowToMendThem() {
        for (String step : List.of("0", "-1", "5", "0.001", "often")) {
            assertThat(day("", "--step=" + step).faults().get(0)).contains("divide the day");
        }
        assertThat(day("", "--meals=thrice").faults().get(0)).contains("twice-daily");
        assertThat(day("", "--from=nw").faults().get(0)).contains("Did you mean \"NW\"?");
        assertThat(day("", "--days=3").faults().get(0)).contains("--from");
        assertThat(day("", "--from=NW", "--days=0").faults().get(0)).contains("1 to 365");
        assertThat(day("", "--summary", "--step=1").faults().get(0)).contains("Leave one out");
    }
}
