package org.rumenkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.rumenkit.cli.InventoryRuns.edit;
import static org.rumenkit.cli.InventoryRuns.run;
import static org.rumenkit.cli.InventoryRuns.where;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rumenkit.inventory.Plugins;
import org.rumenkit.inventory.Substance;
import org.rumenkit.inventory.totals.Dimension;
import org.rumenkit.inventory.totals.InventoryLine;
import org.rumenkit.inventory.totals.Scenario;
import org.rumenkit.inventory.totals.ScenarioRunner;
import org.rumenkit.inventory.totals.Trend;
import org.rumenkit.inventory.totals.YearSeries;
import org.rumenkit.inventory.totals.Years;

class SeriesTest {
    @Test
    void theRowsAreThoseOfEachYearUnderOneHeader() {
        String rest = " --format csv --gwp AR5 --uncertainty --option housing-factors=systems";
        String last = run("inventory --year 2012" + rest).out();
        assertThat(run("inventory --year 2011-2012" + rest).out())
                .hasLineCount(2 * (int) last.lines().count() - 1)
                .isEqualTo(run("inventory --year 2011" + rest).out() + last.substring(last.indexOf('\n') + 1));
    }

    @Test
    void sumsKeepTheirYearsApart() {
        List<CSVRecord> rows = run("inventory --year 2011,2012 --by sector --gwp AR5 --format csv")
                .rows();
        assertThat(where(rows, "year", "2012").stream().map(row -> row.toList().subList(1, row.size())))
                .containsExactlyElementsOf(
                        run("inventory --year 2012 --by sector --gwp AR5 --format csv").rows().stream()
                                .map(CSVRecord::toList)
                                .toList());
        assertThat(where(rows, "year", "2011")).hasSize(rows.size() / 2);
    }

    @Test
    void aYearWithoutDataIsAGapAndARepeatedNoteIsSaidOnce() {
        Run text = run("inventory --year 1989-1991");
        assertThat(text.exit()).isZero();
        assertThat(text.out()).containsPattern("1989( +NE){6} +all").containsOnlyOnce("Enteric CH4 has no method");
        assertThat(text.out()).contains("1990 to 1991: Enteric CH4 has no method");
        assertThat(text.err()).contains("no data for 1989");

        JsonObject json = JsonParser.parseString(
                        run("inventory --year 1989-1991 --format json").out())
                .getAsJsonObject();
        assertThat(json.get("without_data")).hasToString("[1989]");
        assertThat(json.getAsJsonArray("years").asList())
                .extracting(year -> year.getAsJsonObject().get("year").getAsInt())
                .containsExactly(1990, 1991);
        assertThat(json.getAsJsonArray("rows")).isNotEmpty();
    }

    @Test
    void sentencesThatNameTheirOwnYearAreOne() {
        YearSeries series = YearSeries.run(
                ScenarioRunner.of(Plugins.load()).withModules(List.of("ditch-loads")),
                Scenario.of(2012),
                Years.parse("2010-2012"));
        assertThat(series.sentences(
                        run -> List.of("No rows for " + run.scenario().year() + ".", "As in 2011.")))
                .containsExactly("2010 to 2012: No rows for that year.", "2010 to 2012: As in 2011.");
    }

    @Test
    void aSumThatLacksLinesIsNoPartOfTheTrend() {
        YearSeries series =
                YearSeries.run(ScenarioRunner.of(Plugins.load()), Scenario.of(2012), Years.parse("2010-2012"));
        Trend methane = series.trend(run -> run.total(Substance.CH4));
        assertThat(methane.partialYears()).containsExactly(2010);
        assertThat(methane.comparable(2010)).isNaN();
        assertThat(methane.comparable(2012))
                .isEqualTo(series.runs().get(2).total(Substance.CH4).kilograms());
        assertThat(methane.common(2011)).isCloseTo(methane.common(2010), withinPercentage(5));
        assertThat(methane.comparable(2011)).isGreaterThan(1.5 * methane.common(2011));

        Trend cows = series.trend(run -> run.total(
                "CH4",
                InventoryLine.where(
                        InventoryLine.where(run.lines(), Dimension.CATEGORY, "dairy cows"),
                        Dimension.STAGE,
                        "enteric")));
        assertThat(cows.partialYears()).isEmpty();
        assertThat(cows.comparable(2010)).isPositive();
    }

    @Test
    void theChartsShadeWhatTheyDoNotDraw(@TempDir Path folder) throws IOException {
        Path page = folder.resolve("series.html");
        assertThat(run("inventory --year 2009-2012 --output", page).exit()).isZero();
        String html = Files.readString(page);
        int start = html.indexOf("[{\"title\":\"CH4");
        JsonArray charts = JsonParser.parseString(html.substring(start, html.indexOf("</script>", start)))
                .getAsJsonArray();
        JsonObject ammonia = charts.get(1).getAsJsonObject();
        assertThat(ammonia.get("title").getAsString()).startsWith("NH3");
        assertThat(ammonia.get("spans")).hasToString("[{\"from\":2008.5,\"to\":2010.5}]");
        assertThat(ammonia.getAsJsonArray("series")
                        .get(0)
                        .getAsJsonObject()
                        .getAsJsonArray("points")
                        .asList())
                .extracting(point -> point.getAsJsonObject().has("y"))
                .containsExactly(false, false, true, true);

        Path picture = folder.resolve("series.svg");
        assertThat(run("inventory --year 2009-2012 --output", picture).exit()).isZero();
        assertThat(picture).content().contains("Shaded:", "Sources of every year");
    }

    @Test
    void dataThatCannotBeTrueInOneYearFailThatYearAlone(@TempDir Path folder) throws IOException {
        edit(folder, "animals.csv", text -> text.replaceFirst("2011,laying hens,\\d+", "2011,laying hens,3000000"));
        Run series = run("inventory --year 2011-2012 --format csv --data", folder);
        assertThat(series.exit()).isEqualTo(1);
        assertThat(series.err().lines().reduce((one, next) -> next))
                .get()
                .asString()
                .startsWith("2011: ");
        String alone = run("inventory --year 2012 --format csv --data", folder).out();
        assertThat(series.out()).endsWith(alone.substring(alone.indexOf('\n') + 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inventory --year 2012-1990                     | Write 1990-2012
            inventory --year 2011-12                       | Write it in full
            inventory --year 2011,                         | is no year
            inventory --year 1950-1951                     | no data for 1950 to 1951. There are some for
            inventory --year 2011-2012 --tiers             | --tiers shows one year
            inventory --year 2011-2012 --against-bundled   | compare one year
            inventory --year 2011-2012 --provisional       | is of one year
            explain --year 2011-2012 --category broilers   | of one year
            """)
    void whatDoesNotFitASeriesIsRefused(String command, String message) {
        assertThat(run(command).faults()).singleElement().asString().contains(message);
    }
}
