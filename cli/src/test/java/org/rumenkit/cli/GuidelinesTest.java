package org.rumenkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.rumenkit.cli.InventoryRuns.edit;
import static org.rumenkit.cli.InventoryRuns.only;
import static org.rumenkit.cli.InventoryRuns.run;
import static org.rumenkit.cli.InventoryRuns.sum;
import static org.rumenkit.cli.InventoryRuns.where;
import static org.rumenkit.cli.Run.number;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rumenkit.inventory.Entry;
import org.rumenkit.inventory.Inventory;
import org.rumenkit.inventory.Plugins;
import org.rumenkit.inventory.Result;

/** The inventory under the IPCC guidelines of 2006 and 2019. */
class GuidelinesTest {
    private static final String BY = "inventory --year 2012 --format csv --option guidelines=";
    private static final double COWS = 1_484_000;
    private static final double N2O_PER_N = 44.0 / 28;

    @TempDir
    Path folder;

    private static List<CSVRecord> lines(List<CSVRecord> rows, String module, String substance, String category) {
        return where(where(where(rows, "module", module), "substance", substance), "category", category);
    }

    private static Result result(String guidelines) {
        return Inventory.of(Plugins.load()).withOption("guidelines", guidelines).run(2012);
    }

    private static double flow(Result result, String category, String stage, String flow) {
        return result.product("nitrogen-flow").stream()
                .filter(entry -> entry.label("category").equals(category)
                        && entry.label("stage").matches(stage)
                        && entry.label("flow").startsWith(flow))
                .mapToDouble(entry -> entry.figure().value())
                .sum();
    }

    private static double factor(Result result, String quantity) {
        return result.product("ipcc-factors").stream()
                .filter(entry -> entry.labels().equals(Map.of("quantity", quantity, "subject", "dairy cows")))
                .map(Entry::figure)
                .findFirst()
                .orElseThrow()
                .value();
    }

    private static void assertSame(double actual, double expected) {
        assertThat(actual).isPositive().isCloseTo(expected, withinPercentage(1e-6));
    }

    @Test
    void theDutchMethodsReadNoIpccTableAndSayThatTheirTier1IsOld() {
        assertThat(result("nema").inputs()).noneMatch(input -> input.toString().contains("ipcc-"));
        assertThat(run("inventory --year 2012 --tier 1").out()).contains("1996", "guidelines=2019");
        assertThat(run("inventory --year 2012").out()).doesNotContain("1996");
    }

    @Test
    void threeTiersStandSideBySide() {
        CSVRecord cows = only(run(BY + "2019 --tiers").rows(), "category", "dairy cows");
        assertSame(number(cows, "tier_1_kg"), 126 * COWS);
        assertSame(number(cows, "tier_2_kg"), factor(result("2019"), "enteric Tier 2") * COWS);
        assertSame(number(cows, "tier_3_kg"), sum(lines(run(BY + "nema").rows(), "enteric-ch4", "CH4", "dairy cows")));
    }

    @Test
    void herdsWithAWeightGiveTheInventoryTheTier2OfFactors() {
        Run.file(folder, "dairy-herds.csv", """
                year,region,cows,body_weight_kg,milk_kg_yr,milk_fat_pct,milk_protein_pct
                2012,NW,742000,680,7000,4.4,3.5
                2012,ZO,742000,680,7000,4.4,3.5
                """);
        double factor =
                number(only(run("factors --format csv --data", folder).rows(), "region", "NL"), "tier2_ef_kg_yr");
        CSVRecord cows = only(run(BY + "2019 --tiers --data", folder).rows(), "category", "dairy cows");
        assertThat(number(cows, "tier_2_kg") / COWS).isCloseTo(factor, within(0.1));
    }

    @Test
    void grazingMovesManureMethaneUnderTheGuidelinesToo() {
        Run.file(folder, "grazing-systems.csv", """
                category,grazing,share,hours,reduction
                dairy cows,unrestricted,0,20,2.61
                dairy cows,none,100,0,2.61
                """);
        List<CSVRecord> before = lines(run(BY + "2019").rows(), "manure-ch4", "CH4", "dairy cows");
        List<CSVRecord> after = lines(run(BY + "2019 --data", folder).rows(), "manure-ch4", "CH4", "dairy cows");
        assertSame(sum(after), sum(where(before, "detail", "slurry")) * 26 / 23.5);
    }

    @Test
    void tier1FollowsRegionAndClimate() {
        Run.file(
                folder,
                "ipcc-setting.csv",
                "region,productivity,climate,temperature_c\nasia,mean,cool-temperate-moist,20\n");
        List<CSVRecord> rows = run(BY + "2006 --tier 1 --data", folder).rows();
        assertSame(sum(lines(rows, "enteric-ch4", "CH4", "dairy cows")), 68 * COWS);
        assertSame(sum(lines(rows, "manure-ch4", "CH4", "dairy cows")), 18 * COWS);
        assertThat(where(rows, "substance", "CH4"))
                .allMatch(row -> row.get("method").equals("Tier 1, IPCC 2006"));
    }

    @Test
    void cattlesSolidsAreDividedAsTheCountrysManureIs() {
        List<CSVRecord> rows = lines(run(BY + "2019").rows(), "manure-ch4", "CH4", "dairy cows");
        double solids = factor(result("2019"), "volatile solids") * 365 * COWS;
        assertSame(sum(where(rows, "detail", "slurry")), solids * 23.5 / 26 * 0.24 * 0.67 * 0.21);
        assertSame(sum(where(rows, "detail", "pasture")), solids * 2.5 / 26 * 0.19 * 0.67 * 0.0047);
    }

    @ParameterizedTest
    @CsvSource({"2006, 0.02, 0.01, 0.3, 0.0075", "2019, 0.004, 0.003, 0.24, 0.011"})
    void nitrogenIsThatOfTier2AndN2oTakesTheDefaults(
            String year, double cattle, double sheep, double leached, double ef5) {
        Result result = result(year);
        assertThat(result.failures()).isEmpty();
        assertThat(result.balances()).anyMatch(balance -> balance.category().equals("dairy cows"));
        assertSame(flow(result, "dairy cows", ".*", "excreted"), factor(result, "N excretion") * COWS);
        assertSame(
                flow(result, "fattening pigs", ".*", "excreted"),
                flow(result("nema"), "fattening pigs", ".*", "excreted"));
        assertSame(flow(result, "broilers", "housing", "N2O"), 0.001 * flow(result, "broilers", "housing", "excreted"));

        List<CSVRecord> rows = run(BY + year).rows();
        List<CSVRecord> cows = lines(rows, "n2o-no", "N2O", "dairy cows");
        assertSame(
                sum(where(cows, "stage", "application")),
                0.01 * N2O_PER_N * flow(result, "dairy cows", "application", "supplied"));
        assertSame(
                sum(where(cows, "stage", "grazing")),
                cattle * N2O_PER_N * flow(result, "dairy cows", "grazing", "supplied"));
        assertSame(
                sum(where(lines(rows, "n2o-no", "N2O", "ewes"), "stage", "grazing")),
                sheep * N2O_PER_N * flow(result, "ewes", "grazing", "supplied"));
        assertSame(
                sum(where(cows, "detail", "leaching")),
                leached * ef5 * N2O_PER_N * flow(result, "dairy cows", ".*", "supplied"));
        assertSame(sum(where(rows, "category", "organic soils")), 223_000 * 8 * N2O_PER_N);
        assertThat(where(rows, "substance", "N2O"))
                .allMatch(row -> row.get("method").endsWith("IPCC " + year));
    }

    @Test
    void tier1TakesTheDefaultFractionOfFertiliserThatVolatilises() {
        List<CSVRecord> rows = lines(run(BY + "2019 --tier 1").rows(), "n2o-no", "N2O", "mineral fertiliser");
        assertSame(sum(where(rows, "detail", "deposition")), 0.11 * sum(where(rows, "stage", "fertiliser")));
    }

    @Test
    void anEditedDefaultIsUsedAndAMisspeltRegionRefused() throws IOException {
        edit(
                folder,
                "ipcc-enteric.csv",
                text -> text.replace("2019,dairy cattle,western-europe,,126", "2019,dairy cattle,western-europe,,130"));
        assertSame(
                sum(lines(run(BY + "2019 --tier 1 --data", folder).rows(), "enteric-ch4", "CH4", "dairy cows")),
                130 * COWS);
        edit(
                folder.resolve("other"),
                "ipcc-enteric.csv",
                text -> text.replace("2019,dairy cattle,western-europe", "2019,dairy cattle,westen-europe"));
        assertThat(run(BY + "2019 --data", folder.resolve("other")).faults())
                .anyMatch(fault -> fault.contains("Did you mean \"western-europe\""));
    }

    @Test
    void explainLeadsToEquationsAndTables() {
        String tree = run(
                        "explain --year 2012 --option guidelines=2019 --stage storage --substance CH4 --category",
                        "dairy cows")
                .out();
        assertThat(tree.replaceAll("[\\s|]+", " "))
                .contains(
                        "equation 10.3,",
                        "equation 10.16",
                        "equation 10.24",
                        "equation 10.23",
                        "table 10.17",
                        "ipcc-cattle.csv, row",
                        "dairy-herds.csv");
    }
}
