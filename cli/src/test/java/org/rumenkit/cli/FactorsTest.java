package org.rumenkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rumenkit.model.ParameterSet;

class FactorsTest {
    @TempDir
    Path folder;

    private Path addHerds(String rows) throws IOException {
        assertThat(Run.of("init", folder.toString()).exit()).isZero();
        Path herds = folder.resolve("dairy-herds.csv");
        return Files.writeString(herds, Files.readString(herds) + rows);
    }

    private Run csv(String year) {
        return Run.of("factors", "--data", folder.toString(), "--year", year, "--format", "csv");
    }

    @Test
    void everyFormatSaysThatTheSharesAreAssumed() {
        for (String format : List.of("table", "csv", "json")) {
            Run run = Run.of("factors", "--year", "2012", "--format", format);
            assertThat(run.out())
                    .contains(
                            "assumed", "NW", "ZO", "NL", ParameterSet.standard().name());
            assertThat(run.exit()).isZero();
        }
    }

    @Test
    void theWrittenTablesGiveTheBundledFactors() throws IOException {
        addHerds("");
        Run own = csv("2005");
        assertThat(own.out().replace("\"dairy-feeds.csv; dairy-herds.csv; dairy-rations.csv\"", ""))
                .isEqualTo(
                        Run.of("factors", "--year", "2005", "--format", "csv").out());
        assertThat(own.rows()).hasSize(3);
    }

    @Test
    void anotherCountryGetsThreeTiersWithoutAnIntake() {
        String example = Run.example("own-country");
        List<CSVRecord> rows = Run.of("factors", "--data", example, "--ipcc-region", "oceania", "--format", "csv")
                .rows();
        assertThat(rows).extracting(row -> row.get("dosed_cows_pct")).containsExactly("25", "0", "17.5");
        assertThat(rows).allSatisfy(row -> {
            assertThat(row.get("intake_basis")).isEqualTo("energy need");
            assertThat(row.get("tier1_ef_kg_yr")).isEqualTo("93");
            assertThat(Run.number(row, "tier2_ef_kg_yr")).isBetween(100.0, 150.0);
        });
        Run unplaced = Run.of("factors", "--data", example);
        assertThat(unplaced.out()).contains("Three tiers", "Give --ipcc-region").doesNotContain("Dutch dairy");
    }

    @Test
    void simulateGivesTheSameEstimateAndSaysThatItIsOne() {
        CSVRecord herd = Run.of("factors", "--data", Run.example("own-country"), "--format", "csv")
                .rows()
                .get(1);
        Run run = Run.simulate("""
                feed,share_pct,milk_kg_d,milk_fat_pct,body_weight_kg,pregnant_pct,feeding
                fresh grass,45,15.3424657534,4.2,560,85,pasture
                grass hay,37,,,,,
                barley,18,,,,,
                """);
        CSVRecord diet = run.rows().get(0);
        assertThat(Run.number(diet, "ef_kg_yr")).isCloseTo(Run.number(herd, "ef_kg_yr"), within(1e-5));
        assertThat(diet.get("intake_basis")).isEqualTo("energy need");
        assertThat(run.err()).contains("The intake is estimated");
    }

    @Test
    void editsSurviveInitAndOutput() throws IOException {
        Path herds = addHerds("2013,NW,600000,6600,8300,,,,,\n2013,ZO,900000,6700,8700,,,,,\n");
        String edited = Files.readString(herds);
        assertThat(Run.of("init", folder.toString()).out()).contains("Kept").doesNotContain("Wrote");
        assertThat(Run.of("factors", "--data", folder.toString(), "--output", herds.toString())
                        .faults())
                .hasSize(1);
        assertThat(herds).hasContent(edited);
        assertThat(csv("2013").rows())
                .extracting(row -> row.get("basis"))
                .containsExactly("fallback", "fallback", "fallback");
    }

    @Test
    void aMissingRegionFailsTheRunAndLeavesTheNationOut() throws IOException {
        addHerds("2013,NW,600000,6600,8300,,,,,\n");
        Run run = csv("2013");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).contains("2013,NW").doesNotContain("2013,NL");
        assertThat(run.err()).contains("lacks ZO");
    }

    @Test
    void aFailedSolveHasNoRowAndFeedsNoOther() throws IOException {
        addHerds("2013,NW,600000,6600,8300,,,,,\n2013,ZO,900000,6700,8700,,,,,\n");
        Run.file(
                folder,
                "dairy-feeds.csv",
                "year,region,feed,ash_g_kg,cp_g_kg,fat_g_kg,ndf_g_kg,starch_g_kg,sugar_g_kg,"
                        + "ndf_undegradable_pct,cp_undegradable_pct,cp_washable_pct\n2012,NW,lignin,100,30,0,870,0,0,100,100,0\n");
        Path rations = folder.resolve("dairy-rations.csv");
        Files.writeString(
                rations, Files.readString(rations).replaceAll("2012,NW.*\n", "") + "2012,NW,lignin,100,no,\n");
        for (String year : List.of("2012", "2013")) {
            Run run = csv(year);
            assertThat(run.exit()).isEqualTo(1);
            assertThat(run.out().lines().skip(1)).singleElement().asString().startsWith(year + ",ZO");
            assertThat(run.err()).contains(year + " NW has no result", year + " NL has no result");
        }
    }

    @Test
    void badArgumentsAreRefused() {
        assertThat(Run.of("factors", "--year", "2030").faults())
                .singleElement()
                .asString()
                .contains("1990 to 2012");
        assertThat(csv("2012").faults()).singleElement().asString().contains("holds none");
        assertThat(Run.of("factors", "--data", folder.resolve("absent").toString())
                        .faults())
                .singleElement()
                .asString()
                .contains("no such folder");
        assertThat(Run.of("init", Run.file(folder, "file", "")).faults()).hasSize(1);
    }
}
