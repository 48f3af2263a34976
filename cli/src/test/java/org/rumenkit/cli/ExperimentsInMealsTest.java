package org.rumenkit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.rumenkit.cli.Run.example;
import static org.rumenkit.cli.Run.number;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rumenkit.diet.Diet;
import org.rumenkit.experiment.Axis;
import org.rumenkit.experiment.Experiment;
import org.rumenkit.experiment.Input;
import org.rumenkit.model.Meals;
import org.rumenkit.model.RumenModel;
import org.rumenkit.reports.diets.LabReport;
import org.rumenkit.reports.experiments.SweepReport;
import org.rumenkit.tables.Format;
import org.rumenkit.tables.Output;

class ExperimentsInMealsTest {
    private static final String TRIAL = example("trial.csv");
    private static final String DIETS = """
            diet,feed,dmi_kg_d
            a,grass silage,12
            a,barley,6
            b,grass silage,16
            b,barley,8
            c,grass silage,10
            """;

    /** That is 1e-5. */
    private static final double PERCENT = 1e-3;

    @TempDir
    Path folder;

    private static Run small(String command, String... options) {
        List<String> words = new ArrayList<>(List.of(command, TRIAL));
        words.add(command.equals("sweep") ? "--vary=dmi_kg_d=18,22" : "--samples=100");
        words.addAll(List.of(options));
        Run run = Run.of(words.toArray(String[]::new));
        assertThat(run.exit()).as(run.err()).isZero();
        return run;
    }

    private static double dayMethane(String diets, String meals, int row) {
        return number(
                Run.of("day", diets, "--meals", meals, "--summary", "--format=csv")
                        .rows()
                        .get(row),
                "ch4_g_d");
    }

    @Test
    void theReportOfAModelWithMealsDoesNotPassForEvenFeeding() {
        Diet diet = Diet.builder("silage").add("grass silage", 18).build();
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        LabReport.of(RumenModel.standard().withMeals(Meals.twiceDaily()), List.of(diet))
                .write(Output.stream(text, Format.TABLE));
        assertThat(text.toString(UTF_8)).contains("fed in meals").doesNotContain("evenly");
    }

    @Test
    void aSweptPointAndTheDietAsGivenAreTheirDays() {
        String diets = Run.file(folder, "diets.csv", DIETS);
        List<CSVRecord> rows = Run.of("sweep", diets, "--vary=dmi_kg_d=18,24", "--meals=twice-daily", "--format=csv")
                .rows();
        assertThat(number(rows.get(1), "ch4_g_d"))
                .isCloseTo(dayMethane(diets, "twice-daily", 1), withinPercentage(PERCENT));
        assertThat(number(rows.get(0), "ch4_change_pct")).isCloseTo(0, within(PERCENT));
        CSVRecord steady = Run.of("sweep", diets, "--vary=dmi_kg_d=24", "--format=csv")
                .rows()
                .get(0);
        assertThat(number(rows.get(1), "ch4_g_d")).isNotCloseTo(number(steady, "ch4_g_d"), withinPercentage(0.1));
    }

    @Test
    void theValueAndTheSamplesAreDaysOnAnyNumberOfThreads() {
        Run run = small("uncertainty", "--meals=twice-daily", "--format=csv");
        CSVRecord methane = run.rows().get(0);
        assertThat(number(methane, "value")).isCloseTo(dayMethane(TRIAL, "twice-daily", 0), withinPercentage(PERCENT));
        CSVRecord steady = small("uncertainty", "--format=csv").rows().get(0);
        assertThat(number(methane, "mean")).isNotCloseTo(number(steady, "mean"), withinPercentage(0.1));
        assertThat(small("uncertainty", "--meals=twice-daily", "--format=csv", "--threads=1"))
                .isEqualTo(run);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sweep", "uncertainty"})
    void constantMealsOnlyAddALastColumn(String command) {
        List<CSVRecord> steady = small(command, "--format=csv").rows();
        List<CSVRecord> constant =
                small(command, "--format=csv", "--meals=constant").rows();
        List<String> columns = new ArrayList<>(steady.get(0).getParser().getHeaderNames());
        columns.add("meals");
        assertThat(constant.get(0).getParser().getHeaderNames()).isEqualTo(columns);
        assertThat(constant)
                .hasSameSizeAs(steady)
                .extracting(row -> row.get("meals"))
                .containsOnly("constant");
        List<String> results = command.equals("sweep")
                ? List.of("ch4_g_d", "ym_pct", "rumen_ph")
                : List.of("value", "lower", "upper", "mean");
        for (int i = 0; i < steady.size(); i++) {
            for (String result : results) {
                assertThat(number(constant.get(i), result))
                        .isCloseTo(number(steady.get(i), result), withinPercentage(PERCENT));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sweep", "uncertainty"})
    void everyFormatNamesTheMeals(String command) throws IOException {
        String meals = "--meals=" + Run.file(folder, "even.csv", "start_h,end_h,share_pct\n0,24,100\n");
        assertThat(small(command, meals).out()).contains("fed in meals", "Meals:", "even.csv");
        assertThat(small(command).out()).doesNotContainIgnoringCase("meals");
        assertThat(small(command, meals, "--format=json").out()).contains("\"meals\": ", "even.csv");
        Path picture = folder.resolve("out.svg");
        Path page = folder.resolve("out.html");
        small(command, meals, "--output=" + picture);
        small(command, meals, "--output=" + page);
        assertThat(Files.readString(picture)).contains("Meals:");
        assertThat(Files.readString(page)).contains("fed in meals", "Meals used", "even.csv");
    }

    @Test
    void eachDietHasItsOwnMealsAndOneWithoutIsLeftOut() {
        String diets = Run.file(folder, "diets.csv", DIETS);
        String meals = Run.file(folder, "own.csv", "diet,start_h,end_h,share_pct\na,0,24,100\nb,6,18,100\n");
        Run run = Run.of("sweep", diets, "--vary=dmi_kg_d=24", "--meals", meals, "--format=csv");
        assertThat(run.rows()).extracting(row -> row.get("diet")).containsExactly("a", "b");
        assertThat(run.err()).contains("has no meals for it");
        double own = dayMethane(diets, meals, 1);
        assertThat(number(run.rows().get(1), "ch4_g_d")).isCloseTo(own, withinPercentage(PERCENT));
        assertThat(number(run.rows().get(0), "ch4_g_d")).isNotCloseTo(own, withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sweep", "uncertainty"})
    void anUnknownPatternIsExplained(String command) {
        assertThat(Run.of(command, TRIAL, "--meals=thrice").faults())
                .singleElement()
                .asString()
                .contains("twice-daily");
    }

    @Test
    void aReportNamesTheMealsOfItsModelAndAShortSweepTellsOfItsStart() {
        List<Diet> diets = List.of(Diet.builder("grass").add("grass silage", 18).build());
        List<Axis> axes = List.of(Axis.range(Input.intake(), 16, 20, 2));
        List<Double> heard = new ArrayList<>();
        Experiment experiment = Experiment.on(RumenModel.standard()).withProgress(heard::add);
        assertThat(SweepReport.of(experiment.withMeals(Meals.freeAccess()), diets, axes, List.of())
                        .text())
                .contains("Meals: free-access.");
        assertThat(heard).isSorted().startsWith(0.0).endsWith(1.0);
        Meals own = Meals.of(List.of(new Meals.Meal(6, 18, 100)));
        assertThat(SweepReport.of(experiment.withMeals(own), diets, axes, List.of())
                        .text())
                .contains("Meals: 06:00-18:00 100%.");
    }
}
