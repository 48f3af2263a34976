package org.rumenkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.rumenkit.cli.InventoryRuns.edit;
import static org.rumenkit.cli.InventoryRuns.only;
import static org.rumenkit.cli.InventoryRuns.run;
import static org.rumenkit.cli.InventoryRuns.sum;
import static org.rumenkit.cli.InventoryRuns.where;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rumenkit.inventory.Emission;
import org.rumenkit.inventory.Entry;
import org.rumenkit.inventory.Inventory;
import org.rumenkit.inventory.InventoryData;
import org.rumenkit.inventory.Plugins;
import org.rumenkit.inventory.Result;
import org.rumenkit.inventory.Substance;

/** What-ifs on the inventory, as a compiler makes them. */
class ScenarioTest {
    private static final String CHANGE = "inventory --year 2012 --against-bundled --by substance --format csv";
    private static final String PROVISIONAL = "inventory --year 2013 --provisional --format csv --data";
    private static final String FOLLOWING = "--follow-herd";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"published", "systems"})
    void keepingCowsIndoorsMovesTheirPastureManureToThePit(String factors) throws IOException {
        graze(0, 0, 100);
        Run run = run(CHANGE, "--data", folder, "--gwp=AR5", "--option=housing-factors=" + factors);
        double byTable = 1_484_000.0 * 2500 * 0.064 * 0.25 * 0.67 * (0.17 - 0.01);
        assertThat(change(run, "CH4")).isCloseTo(byTable, within(1.0));
        assertThat(change(run, "NH3")).isPositive();
        assertThat(change(run, "N2O")).isNegative();
        assertThat(change(run, "NO")).isNotZero();
        assertThat(change(run, "PM10")).isPositive();
        assertThat(28 * change(run, "CH4") + 265 * change(run, "N2O")).isBetween(-50e6, -25e6);
        assertThat(run.err()).contains("at pasture for 0.0%").doesNotContain("Warning");
    }

    @Test
    void moreGrazingLowersAmmoniaWithoutAnOption() throws IOException {
        graze(100, 0, 0);
        assertThat(change(run(CHANGE, "--data", folder), "NH3"))
                .isNegative()
                .isCloseTo(change(run(CHANGE, "--data", folder, "--housing-systems"), "NH3"), withinPercentage(5));
    }

    @Test
    void fewerHensGiveAResult() throws IOException {
        edit(folder, "animals.csv", text -> text + scaled(rolled(text), "laying hens", 0.97));
        Run run = run(PROVISIONAL, folder);
        assertThat(run.exit()).isZero();
        assertThat(where(run.rows(), "group", "poultry"))
                .isNotEmpty()
                .noneMatch(row -> row.get("kg").isEmpty());
        assertThat(run.err()).contains("laying hens -3%", "manure-leaving=follows-herd");
        Run change = run(PROVISIONAL, folder, "--against-bundled", "--by=substance");
        assertThat(change(change, "NH3")).isNegative();
        assertThat(change.err()).contains("Compared with 2012");
    }

    @Test
    void aWiderLotTakesWhatTheBroilersNoLongerHave() throws IOException {
        edit(
                folder,
                "nitrogen-excretion.csv",
                text -> text.replace("2012,broilers,housing,0.5,66,0.150", "2012,broilers,housing,0.5,66,0.145"));
        assertThat(change(run(CHANGE, "--data", folder), "NH3")).isNegative();
    }

    @Test
    void halfThePigsSpreadHalfTheManureOnlyIfExportFollows() throws IOException {
        edit(folder, "animals.csv", text -> scaled(text, "fattening pigs", 0.5));
        String spread = "inventory --year 2012 --modules nh3 --format csv";
        double before = spread(run(spread));
        Run fixed = run(spread, "--data", folder);
        assertThat(spread(fixed)).isLessThan(0.42 * before);
        assertThat(fixed.err()).contains("Warning: ", "fattening pigs -50%", "stay fixed");
        Run following = run(spread, "--data", folder, FOLLOWING);
        assertThat(spread(following)).isCloseTo(0.5 * before, withinPercentage(1e-6));
        assertThat(following.err()).doesNotContain("Warning");
    }

    @Test
    void aTrueShortageLeavesTheOtherLinesAndFailsTheRun() throws IOException {
        edit(folder, "animals.csv", text -> scaled(text, "laying hens", 0.5));
        Run run = run("inventory --year 2012 --format csv --data", folder);
        List<CSVRecord> rows = new Run(0, run.out(), "").rows();
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err())
                .containsOnlyOnce("More manure leaves than is produced")
                .contains("manure-leaving.csv, row");
        assertThat(rows.stream().filter(row -> row.get("note").contains("More manure")))
                .isNotEmpty()
                .allMatch(row ->
                        row.get("group").equals("poultry") && row.get("kg").isEmpty())
                .allMatch(row -> List.of("application", "indirect").contains(row.get("stage")));
        assertThat(run("inventory --year 2012 --data", folder).out()).startsWith("INCOMPLETE");
        assertThat(run("inventory --year 2012 --data", folder, FOLLOWING).exit())
                .isZero();
    }

    @Test
    void aProvisionalYearWithOneDestinationKeepsTheOthers() throws IOException {
        edit(folder, "animals.csv", text -> text + rolled(text));
        double whole = sum(run(PROVISIONAL, folder).rows());
        edit(folder, "manure-leaving.csv", text -> text + keep(rolled(text), ",incineration,"));
        Run run = run(PROVISIONAL, folder);
        assertThat(sum(run.rows())).isCloseTo(whole, withinPercentage(1e-9));
        assertThat(run.err()).contains("Warning: ", "no rows in 2013", "hobby farms", "those of 2012 are used");
        edit(folder, "manure-leaving.csv", text -> text + keep(rolled(text), ",export,mink,"));
        assertThat(sum(run(PROVISIONAL, folder).rows())).isCloseTo(whole, withinPercentage(1e-9));
    }

    @Test
    void aProvisionalYearsOwnProductsAreNotAddedToTheOldMix() throws IOException {
        edit(folder, "animals.csv", text -> text + rolled(text));
        edit(folder, "fertiliser-use.csv", text -> text + "2013,farms,urea,100000000,own\n");
        Run run = run(PROVISIONAL, folder);
        List<CSVRecord> ammonia = where(where(run.rows(), "category", "mineral fertiliser"), "substance", "NH3");
        assertThat(sum(where(ammonia, "sector", "agriculture"))).isCloseTo(1e8 * 0.143 * 17 / 14, within(1.0));
        assertThat(run.err()).contains("farms, national mix", "left out");
    }

    @Test
    void aForgottenPeriodOfExcretionIsMissed() throws IOException {
        edit(folder, "nitrogen-excretion.csv", text -> text.replaceAll("2012,private horses,grazing.*\n", ""));
        edit(
                folder,
                "housing-shares.csv",
                text -> text.replaceAll("2012,dairy cows,tie stall.*\n", "")
                        .replace("2012,dairy cows,conventional,90.4", "2012,dairy cows,conventional,93.3"));
        assertThat(run("inventory --year 2012 --housing-systems --data", folder).err())
                .containsOnlyOnce("has no row in 2012")
                .contains("private horses, grazing", "with 0");
    }

    @Test
    void aShareThatTwoTablesHoldIsCheckedWhenOneChanges() throws IOException {
        edit(
                folder,
                "nitrogen-excretion.csv",
                text -> text.replace("2012,suckler cows,grazing,42.2", "2012,suckler cows,grazing,20"));
        edit(
                folder,
                "nitrogen-systems.csv",
                text -> text.replace("2012,dairy cows,slurry,slurry,97", "2012,dairy cows,slurry,slurry,50")
                        .replace("2012,dairy cows,solid,solid,3,", "2012,dairy cows,solid,solid,50,"));
        assertThat(run("inventory --year 2012 --data", folder).err().lines())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .contains("share at pasture of suckler cows (54 to 36%)", "manure-ch4-production.csv"),
                        line -> assertThat(line).contains("share of slurry of dairy cows (97 to 50%)"));
        edit(
                folder,
                "manure-ch4-production.csv",
                text -> text.replaceFirst("(2012,suckler cows,pasture,100,)\\d+", "$15000"));
        assertThat(run("inventory --year 2012 --data", folder).err()).doesNotContain("suckler");
    }

    @Test
    void grazingSystemsMayBeLeftOutButAreOnlyForAnimalsWithSeasons() throws IOException {
        Run.file(folder, "grazing-systems.csv", "category,grazing,share,hours,reduction\ndairy cows,none,100,0,2.61\n");
        assertThat(change(run(CHANGE, "--data", folder), "CH4")).isCloseTo(6.36e6, within(1e4));
        edit(folder, "grazing-systems.csv", text -> text + "dairy heifers over 1,none,100,0,2.61\n");
        assertThat(run(CHANGE, "--data", folder).faults())
                .singleElement()
                .asString()
                .contains("grazing-systems.csv, row 3", "nitrogen-excretion.csv");
    }

    @Test
    void anAmountThatTheYearBeforeHasIsMissed() throws IOException {
        edit(folder, "manure-leaving.csv", text -> text.replaceAll("2012,export,pellets.*\n", ""));
        assertThat(run("inventory --year 2012 --data", folder).err())
                .contains("Warning: ", "no row in 2012", "export, pellets", "with 0");
    }

    @Test
    void factorsOfAProvisionalYearAreSaidToBeUnused() throws IOException {
        edit(folder, "animals.csv", text -> text + rolled(text));
        edit(folder, "nitrogen-excretion.csv", text -> text + rolled(text).replace("housing,66.6", "housing,70"));
        assertThat(run(PROVISIONAL, folder).err())
                .containsPattern("Warning: .*nitrogen-excretion.csv, row \\d+: .*not used.*without --provisional");
    }

    @Test
    void anyGroupCanBeScaledWhenExportFollowsTheHerd() throws IOException {
        Inventory inventory = Inventory.of(Plugins.load()).withOption("manure-leaving", "follows-herd");
        Result base = inventory.run(2012);
        Map<String, List<Entry>> groups =
                base.product("animals").stream().collect(Collectors.groupingBy(entry -> entry.label("group")));
        String bundled = new String(Plugins.load().bundledFiles().get("animals.csv"), StandardCharsets.UTF_8);
        Random random = new Random(15);
        for (String group : groups.keySet().stream().sorted().toList()) {
            for (int draw = 0; draw < 4; draw++) {
                // The first draws scale the group as one, to both ends. The others scale each of its categories apart.
                double common = draw == 0 ? 0.5 : draw == 1 ? 1.5 : Double.NaN;
                String text = bundled;
                Map<String, Double> scales = groups.get(group).stream()
                        .collect(Collectors.toMap(
                                entry -> entry.label("category"),
                                entry -> Double.isNaN(common) ? 0.5 + random.nextDouble() : common));
                for (Map.Entry<String, Double> scale : scales.entrySet()) {
                    text = scaled(text, scale.getKey(), scale.getValue());
                }
                Files.writeString(folder.resolve("animals.csv"), text);
                Result result =
                        inventory.withData(InventoryData.overriddenBy(folder)).run(2012);
                assertThat(result.failures()).isEmpty();
                assertThat(result.contradictions()).as("%s", scales).isEmpty();
                assertThat(result.balances())
                        .hasSameSizeAs(base.balances())
                        .allSatisfy(balance -> assertThat(balance.gap()).isCloseTo(0, within(1e-9)));
                for (int i = 0; i < base.emissions().size(); i++) {
                    Emission before = base.emissions().get(i);
                    if (before.kilograms().isPresent() && !before.category().equals("scrubber liquid")) {
                        double expected = scales.getOrDefault(before.category(), 1.0)
                                * before.kilograms().getAsDouble();
                        assertThat(result.emissions().get(i).kilograms().orElse(Double.NaN))
                                .as("%s with %s", before, scales)
                                .isCloseTo(expected, within(1e-9 * expected + 1e-6));
                    }
                }
                assertThat(result.total(Substance.CH4, line -> true)).isPresent();
            }
        }
    }

    private void graze(int unrestricted, int daytime, int none) throws IOException {
        edit(
                folder,
                "grazing-systems.csv",
                text -> text.replace("unrestricted,13,", "unrestricted," + unrestricted + ",")
                        .replace("2012,dairy cows,daytime,55,", "2012,dairy cows,daytime," + daytime + ",")
                        .replace("none,32,", "none," + none + ","));
    }

    private static double change(Run run, String substance) {
        return Run.number(only(run.rows(), "substance", substance), "change_kg");
    }

    private static double spread(Run run) {
        return sum(where(
                where(where(run.rows(), "category", "fattening pigs"), "stage", "application"),
                "sector",
                "agriculture"));
    }

    /** Returns the rows of 2012 as those of 2013. */
    private static String rolled(String table) {
        return lines(table, line -> line.startsWith("2012,") ? "2013" + line.substring(4) + "\n" : "");
    }

    private static String keep(String table, String part) {
        return lines(table, line -> line.contains(part) ? line + "\n" : "");
    }

    private static String lines(String table, UnaryOperator<String> change) {
        return table.lines().map(change).collect(Collectors.joining());
    }

    private static String scaled(String animals, String category, double scale) {
        return Pattern.compile("(?m)^(201[23]," + category + ",)(\\d+)")
                .matcher(animals)
                .replaceAll(row -> row.group(1) + Double.parseDouble(row.group(2)) * scale);
    }
}
