package org.rumenkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rumenkit.cli.InventoryRuns.edit;
import static org.rumenkit.cli.InventoryRuns.run;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.rumenkit.inventory.Inventory;
import org.rumenkit.inventory.InventoryData;
import org.rumenkit.inventory.Plugins;
import org.rumenkit.inventory.Result;
import org.rumenkit.inventory.TableSpec;
import org.rumenkit.inventory.UnusedEdit;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.TableException;

/** An edit either moves the result or is named as unused. */
class UnusedEditsTest {
    private static final Plugins PLUGINS = Plugins.load();
    private static final Inventory INVENTORY = Inventory.of(PLUGINS);
    private static final Map<String, byte[]> BUNDLED = PLUGINS.bundledFiles();
    private static final String YEAR = "inventory --year 2012 --format csv --data";

    @TempDir
    Path folder;

    /** Lowers one number of a random row in each column of every table that has any. */
    @TestFactory
    Stream<DynamicTest> inEveryTable() {
        Result base = INVENTORY.run(2012);
        return DynamicTest.stream(
                PLUGINS.declarations().stream().flatMap(plugin -> plugin.tables().stream()), TableSpec::file, table -> {
                    Path own = Files.createDirectory(folder.resolve(table.file()));
                    int tried = 0;
                    int filled = 0;
                    for (Column column : table.columns()) {
                        List<List<String>> rows = rows(table);
                        int index = rows.get(0).indexOf(column.name());
                        List<Integer> candidates = candidates(rows, column);
                        if (!candidates.isEmpty()) {
                            int row = candidates.get(
                                    new Random(table.file().hashCode() + index).nextInt(candidates.size()));
                            double value = Double.parseDouble(rows.get(row).get(index));
                            rows.get(row)
                                    .set(
                                            index,
                                            String.valueOf(column.unit().equals("year") ? value - 1 : value * 0.995));
                            write(rows, own.resolve(table.file()));
                            filled++;
                            tried +=
                                    check(base, own, table.file() + ", row " + (row + 1) + ", column " + column.name());
                        }
                    }
                    assertThat(tried)
                            .as("edits of %s that were not refused", table.file())
                            .isGreaterThanOrEqualTo(Math.min(1, filled));
                });
    }

    private static int check(Result base, Path own, String place) {
        Inventory edited = INVENTORY.withData(InventoryData.overriddenBy(own));
        Result result;
        try {
            result = edited.run(2012);
        } catch (TableException refused) {
            return 0;
        }
        Optional<UnusedEdit> named = result.unusedEdits().stream()
                .filter(edit -> edit.finding().contains(place + ":"))
                .findFirst();
        assertThat(named.isPresent()).as("%s is named as unused", place).isEqualTo(same(base, result));
        Matcher option = Pattern.compile("--option (\\S+)=(\\S+)")
                .matcher(named.map(UnusedEdit::remedy).orElse(""));
        Inventory bundled = INVENTORY;
        while (option.find()) {
            bundled = bundled.withOption(option.group(1), option.group(2));
            edited = edited.withOption(option.group(1), option.group(2));
        }
        if (bundled != INVENTORY) {
            assertThat(same(bundled.run(2012), edited.run(2012)))
                    .as("%s stays unused with its option", place)
                    .isFalse();
        }
        return 1;
    }

    @Test
    void aRunKnowsWhichRowsItUsed() throws IOException {
        Result result = INVENTORY.run(2012);
        assertThat(result.rowsUsed("grazing-nh3.csv")).containsExactly(3);
        assertThat(result.rowsUsed("housing-reference.csv")).isEmpty();
        assertThat(INVENTORY.withOption("housing-factors", "systems").run(2012).rowsUsed("housing-reference.csv"))
                .isNotEmpty();
        assertThat(run("inventory --year 2012 --format json").out()).containsPattern("\"rows_used\": ?\"3\"");
    }

    @Test
    void untouchedCopiesGiveNoWarningWhateverTheOptions() {
        run("init", folder);
        for (String option : List.of("--tier=1", "--housing-systems", "--modules=dust", "--gwp=AR5")) {
            assertThat(run(YEAR, folder, option).err()).doesNotContain("not used");
        }
    }

    @Test
    void aCopiedYearIsNoEditButIsNamedAsACopy() {
        run("init", folder, "--year=2013");
        assertThat(run("inventory --year 2013 --data", folder).err())
                .contains("Rows copied from 2012 are still in", "animals.csv")
                .doesNotContain("not used");
        assertThat(run(YEAR, folder).err()).doesNotContain("copied", "not used");
    }

    @Test
    void aCopiedCategoryIsNoUnusedEdit() {
        run("init", folder, "--category=jerseys", "--like=dairy cows", "--head=5000");
        assertThat(run(YEAR, folder).err()).contains("copied from category").doesNotContain("not used");
    }

    @Test
    void anOptionThatHidesAnEditIsNamed() throws IOException {
        edit(folder, "enteric-tier1.csv", text -> text.replace("dairy cows,100", "dairy cows,117"));
        assertThat(run(YEAR, folder, "--option=guidelines=2019").err()).contains("guidelines=nema --option tier=1");
        edit(
                folder,
                "dairy-rations.csv",
                text ->
                        "year,region,feed,share_pct,nop_mg_kg\n2012,NW,grass silage,100,60\n2012,ZO,grass silage,100,60\n");
        assertThat(run(YEAR, folder, "--tier=published").err())
                .containsPattern("dairy-rations.csv are not used for CH4.*tier=table");
    }

    @Test
    void aYearWithoutAnimalsIsSaidToHaveNone() {
        assertThat(run("inventory --year 2011 --data", Run.example("nl-2017")).err())
                .contains("animals.csv has no rows for 2011")
                .doesNotContain("This edit is not used");
    }

    @Test
    void onlyTheUnusedOneOfTwoEditsIsNamed() throws IOException {
        edit(
                folder,
                "enteric-tier1.csv",
                text -> text.replace("dairy cows,100", "dairy cows,117").replace("ewes,8", "ewes,9"));
        assertThat(run(YEAR, folder).err())
                .containsOnlyOnce("Warning")
                .containsPattern("enteric-tier1.csv, row \\d+, column ef_kg_yr: .*not used.*--option tier=1");
        assertThat(run(YEAR, folder, "--tier=1").err()).doesNotContain("not used");
    }

    @Test
    void aTextIsAnEditToo() throws IOException {
        edit(folder, "enteric-methods.csv", text -> text.replace("dairy cows,3", "dairy cows,2"));
        assertThat(run(YEAR, folder).err()).doesNotContain("Warning");
        assertThat(run(YEAR, folder, "--tier=published").err()).contains("column tier", "not used", "tier=table");
    }

    @Test
    void sharesThatMoveOnlyDustNameTheOptionForAmmonia() throws IOException {
        edit(folder, "scrubber-compliance.csv", text -> text.replace("2012,84,", "2012,100,"));
        assertThat(run(YEAR, folder).err()).containsPattern("Warning: .*not used for NH3.*housing-factors=systems");
        assertThat(run(YEAR, folder, "--housing-systems").err()).doesNotContain("Warning");
    }

    @Test
    void theMilkOfAHerdNamesTheOptionThatReadsIt() throws IOException {
        edit(folder, "dairy-herds.csv", text -> text.replace(",8219,7759,", ",8219,7000,"));
        assertThat(run(YEAR, folder).err())
                .containsPattern("Warning: .*dairy-herds.csv.*not used.*dairy-excretion=ration");
    }

    @Test
    void aTableOfAnotherModuleOrYearIsNamed() throws IOException {
        edit(folder, "grazing-nh3.csv", text -> text.replaceFirst("2012,[\\d.]+", "2012,4"));
        assertThat(run(YEAR, folder, "--modules=dust").err()).contains("grazing-nh3.csv, row 3", "without --modules");
        assertThat(run("inventory --year 2011 --data", folder).err()).contains("edited for 2012 only");
        assertThat(run("inventory --year 2011 --against-year 2012 --data", folder)
                        .err())
                .doesNotContain("not used");
    }

    @Test
    void potentialsAndUncertaintiesNameTheirOwnOptions() throws IOException {
        edit(folder, "warming-potentials.csv", text -> text.replace(",265,", ",273,"));
        assertThat(run(YEAR, folder).err()).contains("warming-potentials.csv, row", "--gwp");
        assertThat(run(YEAR, folder, "--gwp=AR4").err()).contains("not used");
        assertThat(run(YEAR, folder, "--gwp=AR5").err()).doesNotContain("not used");
        edit(folder, "uncertainties.csv", text -> text.replace(",10,100,", ",12,100,"));
        assertThat(run(YEAR, folder, "--gwp=AR5").err()).contains("--uncertainty");
        assertThat(run(YEAR, folder, "--gwp=AR5", "--uncertainty").err()).doesNotContain("not used");
    }

    private static boolean same(Result one, Result other) {
        return one.warnings().equals(other.warnings())
                && one.emissions().size() == other.emissions().size()
                && IntStream.range(0, one.emissions().size()).allMatch(i -> {
                    double mass = one.emissions().get(i).kilograms().orElse(-1);
                    return Math.abs(mass - other.emissions().get(i).kilograms().orElse(-1)) <= 1e-12 * Math.abs(mass);
                });
    }

    /** Returns the rows that hold in 2012 and have a number other than zero in a column. */
    private static List<Integer> candidates(List<List<String>> rows, Column column) {
        int index = rows.get(0).indexOf(column.name());
        int year = rows.get(0).indexOf("year");
        return IntStream.range(1, column.isNumber() && index >= 0 && index != year ? rows.size() : 1)
                .filter(row ->
                        year < 0 || List.of("", "2012").contains(rows.get(row).get(year)))
                .filter(row -> rows.get(row).get(index).matches(".*[1-9].*"))
                .boxed()
                .toList();
    }

    private static List<List<String>> rows(TableSpec table) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        for (CSVRecord row : CSVFormat.DEFAULT.parse(
                new StringReader(new String(BUNDLED.get(table.file()), StandardCharsets.UTF_8)))) {
            rows.add(new ArrayList<>(row.toList()));
        }
        return rows;
    }

    private static void write(List<List<String>> rows, Path file) throws IOException {
        StringWriter text = new StringWriter();
        new CSVPrinter(text, CSVFormat.DEFAULT).printRecords(rows);
        Files.writeString(file, text.toString());
    }
}
