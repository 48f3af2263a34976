package org.rumenkit.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rumenkit.cli.InventoryRuns.edit;
import static org.rumenkit.cli.InventoryRuns.only;
import static org.rumenkit.cli.InventoryRuns.run;
import static org.rumenkit.cli.InventoryRuns.where;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rumenkit.inventory.Plugins;
import org.rumenkit.inventory.totals.CopiedRows;
import org.rumenkit.inventory.totals.Dimension;
import org.rumenkit.inventory.totals.InventoryLine;
import org.rumenkit.inventory.totals.Scenario;
import org.rumenkit.inventory.totals.ScenarioResult;
import org.rumenkit.inventory.totals.ScenarioRunner;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Output;

/** Adding years and categories to a data folder. */
class InitTest {
    private static final Plugins PLUGINS = Plugins.load();

    @TempDir
    private Path folder;

    private Map<String, String> files() throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.list(folder)) {
            for (Path file : all.toList()) {
                files.put(file.getFileName().toString(), Files.readString(file, ISO_8859_1));
            }
        }
        return files;
    }

    private Run init(String words, Object... more) {
        Run init = run(
                "init " + words,
                Stream.concat(Stream.of(more), Stream.of(folder)).toArray());
        assertThat(init.exit()).as(init.err()).isZero();
        return init;
    }

    private ScenarioResult inventory(int year) {
        return ScenarioRunner.of(PLUGINS).run(Scenario.of(year).withData(folder));
    }

    /** A note names the year, and the file and row that lack a figure. */
    private List<List<String>> withoutYear(Run run, int year) {
        return run.rows().stream()
                .map(row -> row.stream()
                        .map(cell -> cell.replace(folder + File.separator, "")
                                .replaceAll("^" + year + "$|(for|in) " + year + "|row \\d+", ""))
                        .toList())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --from-ration --housing-systems"})
    void aCopiedYearEqualsItsSourceLineByLine(String options) {
        init("--year 2013-2015");
        List<List<String>> source = withoutYear(run("inventory --format csv --year 2012" + options), 2012);
        for (int year : List.of(2012, 2013, 2015)) {
            assertThat(withoutYear(run("inventory --format csv --year " + year + options + " --data", folder), year))
                    .isEqualTo(source);
        }
    }

    @Test
    void copiesAreMarkedWithTheYearOfTheirValuesAndMadeOnce() throws IOException {
        assertThat(init("--year 2013 --from 2012").out())
                .contains("animals.csv: copied 38 rows from 2012 to 2013.", "ditch-areas.csv: kept the 2 rows");
        init("--year 2014");
        Map<String, String> before = files();
        assertThat(before.get("dairy-rations.csv").lines().filter(line -> line.startsWith("2014,")))
                .hasSize(12)
                .allMatch(line -> line.endsWith(",Copied from 2012"));

        init("--year 2013-2014");
        assertThat(files()).isEqualTo(before);
        assertThat(CopiedRows.warnings(
                        folder, PLUGINS, 2014, inventory(2014).result().inputs()))
                .singleElement()
                .asString()
                .contains("from 2012", "animals.csv", "dairy-herds.csv")
                .doesNotContain("ditch-areas.csv");
        assertThat(CopiedRows.warnings(
                        folder, PLUGINS, 2012, inventory(2012).result().inputs()))
                .isEmpty();
    }

    @Test
    void aTableWithRowsOfTheYearGetsNoneBesideThem() throws IOException {
        edit(folder, "fertiliser-use.csv", text -> text + "2013,farms,urea,190000000,own\n");
        String own = files().get("fertiliser-use.csv");
        assertThat(init("--year 2013").err())
                .contains("fertiliser-use.csv has its own rows", "\"farms, national mix\"");
        assertThat(files()).containsEntry("fertiliser-use.csv", own);
    }

    @Test
    void animalsThatAreGoneAreNamed() {
        assertThat(init("--year 2013 --from 2007").err()).contains("foxes were copied", "until 2007");
    }

    @Test
    void aWorkbookIsNamedAndNothingIsWritten() throws IOException {
        try (Output output = Output.file(folder.resolve("sewage-sludge.xlsx"), null, List.of())) {
            output.table(List.of(Column.number("year"), Column.number("nitrogen")))
                    .number(2012)
                    .number(900_000)
                    .endRow();
            output.commit();
        }
        assertThat(run("init --year 2013", folder).faults().get(0))
                .contains("sewage-sludge.xlsx is a workbook", "rows of 2013");
        assertThat(files()).containsOnlyKeys("sewage-sludge.xlsx");
    }

    @Test
    void aDutchTableKeepsItsFormAndItsScale() throws IOException {
        String own = "jaar;category;head (x1000);eigen\r\n2012;Ooien;543,5;\u00e9\u00e9n\r\n";
        Files.writeString(folder.resolve("animals.csv"), own, ISO_8859_1);
        init("--year 2013");
        init("--category alpacas --like ewes --head 2500");
        assertThat(files().get("animals.csv")).isEqualTo("""
                        jaar;category;head (x1000);eigen;note;source\r
                        2012;Ooien;543,5;\u00e9\u00e9n;;\r
                        2013;Ooien;543,5;\u00e9\u00e9n;Copied from 2012;\r
                        2013;alpacas;2,5;\u00e9\u00e9n;;entered with rumenkit init --head\r
                        """);
    }

    /** The other category's manure may leave agriculture, so the stages after storage differ. */
    @ParameterizedTest
    @ValueSource(strings = {"suckler cows", "dairy heifers over 1", "fattening pigs", "ewes", "broilers"})
    void aNewCategoryEmitsAsMuchPerHeadBeforeItsManureIsSpread(String like) throws IOException {
        init("--category new --head 1000 --like", like);
        double head = files().get("animals.csv")
                .lines()
                .filter(line -> line.startsWith("2012," + like + ","))
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[2]))
                .sum();
        ScenarioResult run = inventory(2012);
        ScenarioResult bundled = ScenarioRunner.of(PLUGINS).run(Scenario.of(2012));
        assertThat(run.result().failures()).isEmpty();
        assertThat(notEstimated(run, "new")).isEqualTo(notEstimated(bundled, like));
        assertThat(run.result().balances())
                .anyMatch(balance -> balance.category().equals("new"))
                .allMatch(balance -> Math.abs(balance.gap()) < 1e-9);
        Map<List<String>, Double> expected = beforeSpreading(bundled, like, head);
        assertThat(beforeSpreading(run, like, head)).isEqualTo(expected).isNotEmpty();
        assertThat(beforeSpreading(run, "new", 1000))
                .hasSameSizeAs(expected)
                .allSatisfy((key, kg) -> assertThat(kg).isCloseTo(expected.get(key), within(1e-9 * kg)));
    }

    private static List<List<String>> notEstimated(ScenarioResult run, String category) {
        return InventoryLine.where(run.lines(), Dimension.CATEGORY, category).stream()
                .filter(line -> !line.isEstimated())
                .map(line -> line.get(List.of(Dimension.STAGE, Dimension.SUBSTANCE)))
                .toList();
    }

    private static Map<List<String>, Double> beforeSpreading(ScenarioResult run, String category, double head) {
        Map<List<String>, Double> perHead = new HashMap<>();
        for (InventoryLine line : InventoryLine.where(run.lines(), Dimension.CATEGORY, category)) {
            if (line.isEstimated() && List.of("enteric", "housing", "storage").contains(line.get(Dimension.STAGE))) {
                perHead.merge(
                        line.get(List.of(Dimension.STAGE, Dimension.SUBSTANCE)), line.kilograms() / head, Double::sum);
            }
        }
        return perHead;
    }

    @Test
    void whatHoldsForOneCategoryAloneIsNotCopied() {
        assertThat(run("init --category runts --like", "weaned piglets", folder)
                        .faults()
                        .get(0))
                .contains("no excretion apart from the herd");
        assertThat(init("--category buffalo --head 1000 --like", "dairy cows").err())
                .contains("got Tier 1");
        assertThat(InventoryLine.where(inventory(2012).lines(), Dimension.CATEGORY, "buffalo"))
                .isNotEmpty()
                .allMatch(InventoryLine::isEstimated);
    }

    @Test
    void noAnimalsAreInventedAndModulesSaysSo() throws IOException {
        String list = "modules --category buffalo --format csv --data";
        assertThat(where(run(list, folder).rows(), "status", "needed"))
                .extracting(row -> row.get("table"))
                .contains("animals.csv", "categories.csv", "nitrogen-categories.csv");

        assertThat(init("--category buffalo --like", "suckler cows").err()).contains("--head N");
        assertThat(files().get("animals.csv")).doesNotContain("buffalo");
        assertThat(only(run(list, folder).rows(), "status", "needed").get("table"))
                .isEqualTo("animals.csv");
        List<CSVRecord> rows =
                run("inventory --year 2012 --format csv --data", folder).rows();
        assertThat(where(rows, "category", "buffalo"))
                .isNotEmpty()
                .allMatch(row -> row.get("kg").isEmpty());

        init("--category buffalo --head 10 --like", "suckler cows");
        assertThat(where(run(list, folder).rows(), "status", "needed")).isEmpty();
        Map<String, String> before = files();
        assertThat(init("--category buffalo --head 20 --like", "suckler cows").err())
                .contains("was kept");
        assertThat(run("init --category buffalo --like lambs", folder).faults().get(0))
                .contains("copy of suckler cows");
        assertThat(files()).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --year 2030                             | No table has rows of 2029
            --year 2012 --from 2012                 | copy of itself
            --year 13                               | Write it in full
            --from 2012                             | Name the new one
            --head 5                                | Name it with --category
            --category yaks                         | --like
            --category yaks --like ewe              | Did you mean "ewes"?
            --category ooien --like lambs           | category "ewes" already
            --category a;b --like ewes              | no semicolon
            --category yaks --like ewes --head=-1   | Give 0 or more
            --category yaks --like ewes --year 2013 | only dates its --head
            """)
    void aRefusalMakesNoFolder(String options, String message) {
        assertThat(run("init " + options, folder.resolve("new")).faults())
                .singleElement()
                .asString()
                .contains(message);
        assertThat(folder).isEmptyDirectory();
    }
}
