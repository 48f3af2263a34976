package org.rumenkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rumenkit.cli.InventoryRuns.edit;
import static org.rumenkit.cli.InventoryRuns.run;
import static org.rumenkit.cli.InventoryRuns.sum;
import static org.rumenkit.cli.InventoryRuns.where;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A table on another scale is refused or warned of, and an ordinary scenario is not. */
class InventoryScaleTest {
    private static final String INVENTORY = "inventory --year 2012 --by substance,sector";
    private static final String CSV = INVENTORY + " --format csv";

    @TempDir
    Path folder;

    /** Multiplies one cell of the rows that start with a text. */
    private static UnaryOperator<String> scaled(String start, int cell, String factor) {
        return text -> text.lines()
                .map(line -> {
                    String[] cells = line.split(",", -1);
                    if (line.startsWith(start) && cells[cell].matches("[\\d.]+")) {
                        cells[cell] = new BigDecimal(cells[cell])
                                .multiply(new BigDecimal(factor))
                                .stripTrailingZeros()
                                .toPlainString();
                    }
                    return String.join(",", cells) + "\n";
                })
                .collect(Collectors.joining());
    }

    private static List<String> doubts(Run run) {
        assertThat(run.exit()).as(run.err()).isZero();
        return run.err()
                .lines()
                .filter(line -> line.contains(", column ") && !line.contains("This edit is not used"))
                .toList();
    }

    @Test
    void fractionsForPercentagesAreRefusedUntilTheUserSaysWhichTheyAre() throws IOException {
        edit(folder, "application-techniques.csv", scaled("", 1, "0.01"));
        assertThat(run(CSV + " --data", folder).faults())
                .singleElement()
                .asString()
                .contains("application-techniques.csv", "column nh3", "--shares");
        Run fractions = run(CSV + " --shares fraction --data", folder);
        assertThat(doubts(fractions)).isEmpty();
        assertThat(fractions.out()).isEqualTo(run(CSV).out());
        assertThat(sum(where(fractions.rows(), "substance", "NH3"))).isCloseTo(108.6e6, within(0.05e6));
        assertThat(doubts(run(CSV + " --shares percent --data", folder)))
                .singleElement()
                .asString()
                .contains("a fraction");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "nitrogen-excretion.csv | 2012,dairy cows | 4 | 0.01 | tan | a fraction instead of a percentage",
                "fertiliser-use.csv | 20 | 3 | 1e-6 | nitrogen | in millions",
                "animals.csv | 2012,rams | 2 | 0.001 | head | in thousands",
                "animals.csv | 2012,ewes | 2 | 10 | head | its digits",
                "manure-ch4-production.csv | 2012 | 5 | 0.1 | om_g_kg | in % instead of g/kg",
                "manure-ch4-production.csv | 2012,dairy cows,pasture | 6 | 100 | mcf | a percentage instead of a fraction",
                "enteric-tier1.csv | horses | 1 | 0.00274 | ef_kg_yr | per day",
                "dust-estimates.csv | '' | 1 | 1000 | pm10 | in kg instead of t",
                "ditch-constants.csv | banks along | 1 | 0.01 | value | a fraction",
                "dairy-herds.csv | 2012,NW | 2 | 10 | cows | its digits"
            })
    void aSlipGetsOneWarningThatNamesIt(String table, String start, int cell, String factor, String column, String slip)
            throws IOException {
        edit(folder, table, scaled(start, cell, factor));
        assertThat(doubts(run(CSV + " --from-ration --data", folder)))
                .singleElement()
                .asString()
                .contains(table + ", row ", "column " + column + ": ", "far from the bundled", slip);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--format=table",
                "--format=csv",
                "--format=json",
                "--output=a.html",
                "--output=a.xlsx",
                "--against-bundled"
            })
    void everyFormatShowsTheWarningWithBothValues(String option) throws IOException {
        edit(folder, "fertiliser-use.csv", text -> text.replace("199520000", "199.52"));
        String output = option.replace("a.", folder.resolve("a.").toString());
        assertThat(doubts(run(INVENTORY + " --data", folder, output)))
                .singleElement()
                .asString()
                .contains("row 5, column nitrogen: 199.52 is far from the bundled 199520000 kg N. Is it in millions?");
    }

    @Test
    void aSlipForWhichAnotherTableIsRefusedIsNamedFirst() throws IOException {
        edit(folder, "housing-systems.csv", scaled("broilers,", 7, "1000"));
        assertThat(run(CSV + " --data", folder).faults())
                .satisfiesExactly(
                        slip -> assertThat(slip).contains("housing-systems.csv", "far from the bundled"),
                        fault -> assertThat(fault).contains("housing-reference.csv"));
    }

    @Test
    void aSlipThatLeavesTooLittleManureIsNamedBeforeTheShortage() throws IOException {
        edit(folder, "animals.csv", scaled("2012,ewes", 2, "0.001"));
        assertThat(run(CSV + " --data", folder).err())
                .containsSubsequence("animals.csv", "in thousands", "More manure leaves");
    }

    @Test
    void millionsUnderAHeadingThatSaysSoGiveTheBundledResult() throws IOException {
        edit(
                folder,
                "fertiliser-use.csv",
                text -> scaled("20", 3, "1e-6").apply(text).replace("(kg N)", "(million kg N)"));
        Run run = run(CSV + " --data", folder);
        assertThat(doubts(run)).isEmpty();
        assertThat(run.out()).isEqualTo(run(CSV).out());
    }

    @Test
    void aNewYearIsHeldAgainstTheNearestUnderItsDutchNameToo() throws IOException {
        edit(folder, "animals.csv", text -> text + "2013,melk- en kalfkoeien,1553,,\n");
        assertThat(doubts(run(CSV + " --data", folder)))
                .singleElement()
                .asString()
                .contains("1484000 head of 2012", "thousands");
    }

    @Test
    void aRowWithoutABundledOneIsHeldAgainstTheRange() throws IOException {
        edit(folder, "fertiliser-use.csv", text -> text + "2012,farms,urea,20.5,\n");
        assertThat(doubts(run(CSV + " --data", folder)))
                .singleElement()
                .asString()
                .contains("20.5 kg N is unusual");
    }

    @ParameterizedTest
    @CsvSource({
        "animals.csv, '2012,dairy cows', 2, 0.5",
        "animals.csv, '2012,ewes', 2, 3",
        "animals.csv, '2012,ewes', 2, 0.1",
        "fertiliser-use.csv, 2012, 3, 0",
        "application-techniques.csv, surface, 1, 0.1"
    })
    void aScenarioStaysQuiet(String table, String start, int cell, String factor) throws IOException {
        edit(folder, table, scaled(start, cell, factor));
        assertThat(doubts(run(CSV + " --data", folder))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"table", "csv", "json"})
    void theFactorsWarnToo(String format) throws IOException {
        edit(folder, "dairy-herds.csv", text -> text.replace("614114", "614"));
        edit(
                folder,
                "dairy-feeds.csv",
                text -> scaled("2012", 3, "0.1").apply(text).replace("grass silage", "graskuil"));
        assertThat(doubts(run("factors --year 2012 --format " + format + " --data", folder)))
                .satisfiesExactly(
                        cows -> assertThat(cows).contains("column cows: 614 is far", "614114 head", "thousands"),
                        ash -> assertThat(ash).contains("column ash_g_kg", "in % instead of g/kg"));
    }
}
