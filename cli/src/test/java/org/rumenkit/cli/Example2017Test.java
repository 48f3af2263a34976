package org.rumenkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.rumenkit.cli.InventoryRuns.only;
import static org.rumenkit.cli.InventoryRuns.run;
import static org.rumenkit.cli.InventoryRuns.where;
import static org.rumenkit.cli.Run.number;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds examples/nl-2017 to its statistics, and docs/inventory/nl-2017.md to its results. */
class Example2017Test {
    private static final double LIMIT_PCT = 5;
    private static final List<Integer> YEARS = List.of(2012, 2013, 2014, 2015, 2016, 2017);
    private static final Path FOLDER = Path.of(Run.example("nl-2017"));
    private static final Path PAGE = Path.of("..", "docs", "inventory", "nl-2017.md");
    private static final Path REPORTED = Path.of("..", "validation-data", "inventory-2017.csv");
    private static final Run SERIES = run("inventory --year 2012-2017 --format csv --data", FOLDER);
    private static final List<CSVRecord> OURS = SERIES.rows();

    @TempDir
    Path scratch;

    @Test
    void everyRowFollowsFromTheBundled2012AndTheStatistics() throws IOException {
        SortedMap<String, String> derived = new Tables2017(scratch).files();
        Path fresh = Files.createDirectories(Path.of("target", "nl-2017"));
        for (Map.Entry<String, String> table : derived.entrySet()) {
            Files.writeString(fresh.resolve(table.getKey()), table.getValue());
        }
        assertThat(FOLDER.toFile().list()).containsExactlyInAnyOrderElementsOf(derived.keySet());
        for (Map.Entry<String, String> table : derived.entrySet()) {
            assertThat(Files.readAllLines(FOLDER.resolve(table.getKey())))
                    .as("%s; if the change is meant, copy cli/%s over the example", table.getKey(), fresh)
                    .containsExactlyElementsOf(table.getValue().lines().toList());
        }
    }

    @Test
    void its2012IsTheBundledOne() {
        assertThat(figures(where(OURS, "year", "2012")))
                .isEqualTo(figures(run("inventory --year 2012 --format csv").rows()));
    }

    @Test
    void aRunNamesEachTableWithRowsThatAreCarriedOver() throws IOException {
        String warning = SERIES.err()
                .lines()
                .filter(line -> line.contains("2017: Rows copied from 2012"))
                .collect(Collectors.joining());
        assertThat(warning).contains("nitrogen-housing.csv");
        assertThat(SERIES.err()).doesNotContain("This edit is not used");
        for (String table : FOLDER.toFile().list()) {
            assertThat(warning.contains(" " + table))
                    .as(table)
                    .isEqualTo(Files.readString(FOLDER.resolve(table)).contains("Copied from 2012"));
        }
    }

    @Test
    void theSlurryThatCarriesTheGrowthOfExportIsThatOf2012() throws IOException {
        InventoryRuns.edit(
                scratch,
                "manure-leaving.csv",
                text -> text.replaceAll("(?m)^(2012,export,[^,]*,[^,]*,slurry),\\d+", "$1,0"));
        double slurry = exported(run("inventory --year 2012 --format json"))
                - exported(run("inventory --year 2012 --format json --data", scratch));
        assertThat(slurry / 1000).isCloseTo(Tables2017.SLURRY_EXPORT, withinPercentage(0.1));
    }

    @Test
    void entericMethaneIsWithinFivePercentInEveryYear() throws IOException {
        for (String name : List.of("Enteric CH4", "Enteric CH4, dairy cows")) {
            assertThat(largestGap(only(reported(), "line", name))).as(name).isBetween(-LIMIT_PCT, LIMIT_PCT);
        }
    }

    @Test
    void thePageGivesOurFiguresBesideTheReportedOnes() throws IOException {
        assertThat(Files.readAllLines(PAGE))
                .containsSequence(reported().stream().map(Example2017Test::row).toList());
    }

    @Test
    void thePageExplainsALineIfAndOnlyIfItIsMissed() throws IOException {
        String page = Files.readString(PAGE);
        String gaps = page.substring(page.indexOf("## Gaps"));
        for (CSVRecord line : reported()) {
            assertThat(gaps.contains("| " + line.get("line") + " |"))
                    .as(line.get("line"))
                    .isEqualTo(Math.abs(largestGap(line)) > LIMIT_PCT);
        }
    }

    @Test
    void thePageSaysWhatTheHeadCountAloneGives() throws IOException {
        CSVRecord all = only(reported(), "line", "Enteric CH4");
        CSVRecord cows = only(reported(), "line", "Enteric CH4, dairy cows");
        Tables2017 tables = new Tables2017(scratch);
        double fixed = ours(cows, 2012) * tables.statistic("dairy cows", 2017) / tables.statistic("dairy cows", 2012);
        double total = ours(all, 2017) - ours(cows, 2017) + fixed;
        assertThat(Files.readString(PAGE)).contains("would be " + signed(pct(total, theirs(all, 2017))) + "% off");
    }

    /** Leaves out the note, which names the file that a line lacks data from. */
    private static List<List<String>> figures(List<CSVRecord> rows) {
        return rows.stream()
                .map(row -> Stream.of("region", "category", "stage", "detail", "substance", "kg")
                        .map(row::get)
                        .toList())
                .toList();
    }

    private static List<CSVRecord> reported() throws IOException {
        return new Run(0, Files.readString(REPORTED), "").rows();
    }

    private static double exported(Run run) {
        return JsonParser.parseString(run.out()).getAsJsonObject().getAsJsonArray("nitrogen_flow").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(flow -> flow.get("to").getAsString().startsWith("export"))
                .mapToDouble(flow -> flow.get("kg_n").getAsDouble())
                .sum();
    }

    private static String row(CSVRecord line) {
        String figure = theirs(line, 2012) < 10 ? "%.2f" : "%.1f";
        return Stream.of(
                        Stream.of(line.get("line")),
                        YEARS.stream()
                                .map(year -> String.format(
                                        Locale.ROOT, figure + " / " + figure, ours(line, year), theirs(line, year))),
                        Stream.of(
                                signed(largestGap(line)),
                                signed(pct(ours(line, 2017), ours(line, 2012))) + " / "
                                        + signed(pct(theirs(line, 2017), theirs(line, 2012)))))
                .flatMap(cells -> cells)
                .collect(Collectors.joining(" | ", "| ", " |"));
    }

    private static double largestGap(CSVRecord line) {
        return YEARS.stream()
                .map(year -> pct(ours(line, year), theirs(line, year)))
                .max(Comparator.comparingDouble(Math::abs))
                .orElseThrow();
    }

    private static double theirs(CSVRecord line, int year) {
        return number(line, "reported_" + year);
    }

    /** Returns million kg, of nitrogen for NH3 and NO. */
    private static double ours(CSVRecord line, int year) {
        return where(OURS, "year", String.valueOf(year)).stream()
                .filter(row -> !row.get("kg").isEmpty()
                        && fits(line.get("substances"), row.get("substance"))
                        && fits(line.get("stages"), row.get("stage"))
                        && fits(line.get("details"), row.get("detail"))
                        && (fits(line.get("sources"), row.get("category"))
                                || fits(line.get("sources"), row.get("group"))))
                .mapToDouble(row -> number(row, "kg") / 1e6 * asReported(row.get("substance")))
                .sum();
    }

    private static double asReported(String substance) {
        return switch (substance) {
            case "NH3" -> 14.0 / 17;
            case "NO" -> 14.0 / 30;
            default -> 1;
        };
    }

    private static boolean fits(String names, String name) {
        return names.isEmpty() || List.of(names.split("\\|", -1)).contains(name);
    }

    private static double pct(double value, double base) {
        return 100 * (value / base - 1);
    }

    private static String signed(double pct) {
        return String.format(Locale.ROOT, "%+.1f", pct).replace('-', '−');
    }
}
