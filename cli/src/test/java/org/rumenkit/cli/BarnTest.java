package org.rumenkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.rumenkit.cli.Run.example;
import static org.rumenkit.cli.Run.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BarnTest {
    private static final String LOG = example("synthetic-barn/log.csv");
    private static final String HERD = example("synthetic-barn/herd.csv");

    private static Run synthetic(String... options) {
        List<String> words = new ArrayList<>(List.of("barn", LOG));
        for (String table : List.of("herd", "samples", "calibration", "grazing")) {
            words.add("--" + table + "=" + example("synthetic-barn/" + table + ".csv"));
        }
        words.addAll(List.of(options));
        return Run.of(words.toArray(String[]::new));
    }

    private static double sum(List<CSVRecord> rows, String column) {
        return rows.stream()
                .filter(row -> !row.get(column).isEmpty())
                .mapToDouble(row -> number(row, column))
                .sum();
    }

    @Test
    void farMoreCowsThanPlacesAreRefused() {
        Run run = Run.withInput("places,milking_cows,milk_kg_d\n14,110,28\n", "barn", LOG, "--herd=-");
        assertThat(run.faultPlaces()).containsExactly("2 places");
    }

    @Test
    void theSyntheticLogGivesItsEmissionAndAccountsForEveryDay() {
        List<CSVRecord> gases = synthetic("--format=csv").rows();
        List<CSVRecord> days = synthetic("--format=csv", "--by=day").rows();
        assertThat(number(gases.get(0), "emission_kg_place_yr")).isCloseTo(10, withinPercentage(2));
        assertThat(number(gases.get(1), "emission_kg_place_yr")).isCloseTo(150, withinPercentage(2));
        assertThat(gases.get(0).toMap().entrySet().stream()
                        .filter(cell -> cell.getKey().endsWith("_days"))
                        .mapToInt(cell -> Integer.parseInt(cell.getValue()))
                        .sum())
                .isEqualTo(days.size())
                .isEqualTo(40);
        assertThat(days)
                .extracting(day -> day.get("nh3_status"))
                .filteredOn(status -> !status.equals("valid"))
                .containsExactly("small_co2_difference", "missing_readings", "out_of_range", "grazing");
        assertThat(sum(days, "ch4_kg_place_yr") / number(gases.get(1), "valid_days"))
                .isCloseTo(number(gases.get(1), "emission_kg_place_yr"), within(1e-6));
        assertThat(sum(synthetic("--format=csv", "--by=month").rows(), "valid_days"))
                .isEqualTo(sum(gases, "valid_days"));
    }

    @Test
    void reportsFitThePageAndTheWebPageHasCharts(@TempDir Path folder) throws IOException {
        Run run = synthetic();
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).contains("Predicted methane", "Cook's distance", "table 15");
        assertThat((run.out()
                                + Run.of("barn", "--published").out()
                                + Run.of("barn", "--help").out())
                        .lines())
                .allMatch(line -> line.length() <= 100);
        assertThat(synthetic("--output=" + folder.resolve("barn.html")).exit()).isZero();
        assertThat(Files.readString(folder.resolve("barn.html"))).contains("chart-data", "<table>");
    }

    @Test
    void driftIsNamedInEveryFormatAndCorrectedOnRequest() {
        assertThat(synthetic().out()).contains("--correct-drift");
        assertThat(synthetic("--format=csv").err().lines())
                .filteredOn(line -> line.contains("--correct-drift"))
                .singleElement()
                .asString()
                .doesNotContain("Warning");
        Run corrected = synthetic("--correct-drift");
        assertThat(corrected.err()).isEmpty();
        assertThat(corrected.out())
                .contains("far from the drift: nh3_ppm in row 6")
                .doesNotContain("--correct-drift");
        CSVRecord ammonia = synthetic("--correct-drift", "--format=csv").rows().get(0);
        assertThat(number(ammonia, "variation_pct")).isLessThan(3);
        assertThat(10.0).isBetween(number(ammonia, "low_kg_place_yr"), number(ammonia, "high_kg_place_yr"));
        assertThat(Run.of("barn", "--published", "--correct-drift").faults().get(0))
                .contains("goes with a log");
    }

    @Test
    void deadHoursAreSaidInEveryFormat(@TempDir Path folder) throws IOException {
        StringBuilder log = new StringBuilder("time,co2,co2_outside,nh3,nh3_outside,temperature\n");
        for (int hour = 0; hour < 24; hour++) {
            log.append("2023-03-01 " + hour + ":00," + (700 + hour) + ",400," + (hour < 8 ? 0 : 2 + hour / 100.0)
                    + ",0,9\n");
        }
        String[] words = {
            "barn", Files.writeString(folder.resolve("log.csv"), log).toString(), "--herd", HERD, ""
        };
        for (String format : List.of("table", "csv", "json")) {
            words[4] = "--format=" + format;
            Run run = Run.of(words);
            assertThat(run.err()).contains("nh3_ppm seems dead", "8 h");
            assertThat(run.out()).contains(format.equals("table") ? "dead sensor: 8.0 h of NH3" : "dead_hours");
        }
        words[4] = "--output=" + folder.resolve("barn.html");
        assertThat(Run.of(words).exit()).isZero();
        assertThat(Files.readString(folder.resolve("barn.html"))).contains("nh3_ppm seems dead");
    }

    @Test
    void aLogWithoutAValidDayFailsAndPrintsNoEmission() {
        Run run = Run.withInput(
                "time,co2,co2_outside,nh3,nh3_outside,temperature\n2023-03-01 10:00,700,400,2,0,9\n2023-03-01 11:00,700,400,2,0,9\n",
                "barn",
                "-",
                "--herd",
                HERD,
                "--format=json");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).contains("No day is valid");
        assertThat(run.out().replace(" ", "")).contains("\"emission_kg_place_yr\":null");
    }

    @Test
    void table17GivesTable16ExceptForTheAmmoniaOfFarm12sGroups() {
        assertThat(Run.of("barn", "--check", "--format=csv").rows())
                .hasSize(22)
                .allMatch(row ->
                        row.get("verdict").equals("agrees") == row.get("cause").isEmpty())
                .filteredOn(row -> !row.get("verdict").equals("agrees"))
                .extracting(row -> row.get("group") + " " + row.get("gas"))
                .containsExactly("no pit NH3", "limited NH3", "other NH3", "parlour NH3");
    }

    @Test
    void theBenchmarkGivesTheGapsOfSections472And473() {
        assertThat(Run.of("barn", "--published", "--by=group", "--format=csv").rows())
                .filteredOn(row -> row.get("gas").equals("NH3")
                        && List.of("low-emission", "limited").contains(row.get("group")))
                .extracting(row -> row.get("best_farm") + " " + Math.round(number(row, "gap_pct")))
                .containsExactly("6 47", "6 59");
    }

    @Test
    void thePublishedFarmsMatchTheReportsMeansAndTheManualsError() throws IOException {
        List<CSVRecord> input = new Run(0, Files.readString(Path.of("../validation-data/barn-farms.csv")), "").rows();
        assertThat(sum(input, "places") / 15).isCloseTo(168, within(0.5));
        assertThat(sum(input, "milking_cows") / 15).isCloseTo(124, within(0.5));
        assertThat(sum(input, "milk_kg_d") / 15).isCloseTo(27.7, within(0.05));
        for (CSVRecord farm : input) {
            double young = number(farm, "pregnant_heifers") + number(farm, "young_stock");
            assertThat(100 * young / (young + number(farm, "milking_cows") + number(farm, "dry_cows")))
                    .isCloseTo(number(farm, "young_stock_pct"), within(0.1));
        }
        List<CSVRecord> farms = Run.of("barn", "--published", "--format=csv").rows();
        assertThat(sum(farms, "predicted_ch4_kg_place_yr") / sum(farms, "observed_ch4_kg_place_yr"))
                .isCloseTo(1.166, within(0.005));
    }

    @Test
    void ownFarmsNeedEitherAHerdOrAMeasurement() {
        assertThat(Run.withInput("farm,nh3\na,10\nb,8\nc,\n", "barn", "--farms=-", "--format=csv")
                        .rows())
                .extracting(row -> row.get("farm") + row.get("best_farm") + row.get("gap_pct"))
                .containsExactly("ab20", "bb0");
        String herd = "farm,places,milking_cows,milk_kg_d,diet\na,100,100,25,NW\n";
        CSVRecord farm = Run.withInput(
                        herd,
                        "barn",
                        "--farms=-",
                        "--diets",
                        example("nl-2012.csv"),
                        "--parameters=nl-inventory",
                        "--format=csv")
                .rows()
                .get(0);
        assertThat(number(farm, "enteric_ch4_kg_place_yr"))
                .isCloseTo(
                        number(
                                Run.of("simulate", example("nl-2012.csv"), "--format=csv")
                                        .rows()
                                        .get(0),
                                "ef_kg_yr"),
                        within(1e-4));
        assertThat(farm.get("error_pct")).isEmpty();
        assertThat(Run.withInput(herd, "barn", "--farms=-").faultPlaces()).containsExactly("2 diet");
        assertThat(Run.withInput("farm,nh3\na,10\na,8\nb,-1\n", "barn", "--farms=-")
                        .faultPlaces())
                .containsExactly("3 farm", "4 observed_nh3_kg_place_yr");
    }

    @Test
    void refusesOptionsThatDoNotFit() {
        assertThat(Run.of("barn").faults().get(0)).startsWith("Give one of");
        assertThat(Run.of("barn", LOG).faults().get(0)).contains("--herd");
        assertThat(Run.of("barn", LOG, "--herd", HERD).faults()).allMatch(fault -> fault.contains("--samples"));
        assertThat(Run.of("barn", "--published", "--herd", HERD).faults().get(0))
                .contains("go with a log");
        assertThat(Run.of("barn", "--published", "--feeds", example("own-feeds.csv"))
                        .faults()
                        .get(0))
                .contains("--diets");
        assertThat(synthetic("--by=farm").faults().get(0)).contains("needs farms");
        assertThat(synthetic("--zone=Mars").faults().get(0)).contains("no time zone");
    }
}
