package org.rumenkit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.rumenkit.cli.InventoryRuns.edit;
import static org.rumenkit.cli.InventoryRuns.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rumenkit.factors.DairyTable;
import org.rumenkit.files.FeedCells;
import org.rumenkit.inventory.Plugins;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.TableException;
import org.rumenkit.tables.TableReader;
import org.rumenkit.tables.TableSource;

/** Every table of the inventory and the factors says what its numbers are. */
class InventoryColumnsTest {
    private static final Plugins PLUGINS = Plugins.load();
    private static final String EVERY_TABLE =
            "inventory --year 2012 --from-ration --housing-systems --gwp AR5 --uncertainty --format csv --data";

    @TempDir
    Path folder;

    private static Map<String, List<Column>> tables() {
        Map<String, List<Column>> tables = new TreeMap<>();
        PLUGINS.declarations()
                .forEach(plugin -> plugin.tables().forEach(table -> tables.put(table.file(), table.columns())));
        for (DairyTable table : DairyTable.values()) {
            tables.put(table.file(), table.columns());
        }
        return tables;
    }

    private static List<Column> measures(List<Column> columns) {
        return columns.stream()
                .filter(column -> column.isNumber() && !column.name().equals("year"))
                .toList();
    }

    private static boolean passesInSilence(Column column, String value) {
        List<String> warnings = new ArrayList<>();
        // The second row keeps the first from being refused as a column of fractions.
        String rows = column.name() + "\n" + value + "\n" + (column.unit().startsWith("%") ? "2\n" : "");
        try {
            TableReader.readAll(TableSource.text("t", rows), List.of(column), warnings::add, row -> row);
            return warnings.stream().noneMatch(warning -> warning.contains("row 2"));
        } catch (TableException e) {
            return e.faults().stream().noneMatch(fault -> fault.row() == 2);
        }
    }

    @Test
    void everyNumberHasAUnitInItsColumnOrItsRow() {
        tables().forEach((file, columns) -> {
            if (columns.stream().noneMatch(column -> column.name().equals("unit"))) {
                assertThat(measures(columns))
                        .as(file)
                        .noneMatch(column -> column.unit().isEmpty());
            }
        });
    }

    /** The properties of a feed are declared with the diet table. */
    @Test
    void everyNumberHasAPlausibleRangeWithTwoEnds() {
        tables().forEach((file, columns) -> assertThat(measures(columns))
                .as(file)
                .filteredOn(column -> !FeedCells.PROPERTIES.contains(column))
                .noneMatch(column -> passesInSilence(column, "1e-9") || passesInSilence(column, "1e12")));
    }

    @Test
    void initWritesEveryUnitInItsHeadingAndAllReadsWithoutAWarning() {
        run("init", folder);
        tables().forEach((file, columns) -> {
            String text = contentOf(folder.resolve(file).toFile(), UTF_8);
            assertThat(text.lines().findFirst().orElseThrow().split(",", -1))
                    .as(file)
                    .isSubsetOf(columns.stream().map(Column::heading).toList());
            List<String> warnings = new ArrayList<>();
            TableReader.readAll(TableSource.text(file, text), columns, warnings::add, row -> row);
            assertThat(warnings).isEmpty();
        });
    }

    @Test
    void aFreshFolderIsNotEdited() {
        run("init", folder);
        assertThat(folder.resolve("fertiliser-use.csv")).content().startsWith("year,user,product,nitrogen (kg N),");
        Run run = run(EVERY_TABLE, folder);
        assertThat(run.rows()).isNotEmpty();
        assertThat(run.err())
                .contains("equal to the bundled ones", "dairy-herds.csv")
                .doesNotContain("edited", "Warning", "unusual", "far from");
    }

    @Test
    void aFolderOfTheReleaseDiffersOnlyInTheTablesThatWereCorrectedSince() {
        Run run = run(EVERY_TABLE, Path.of("src/test/resources/release-0.1/data"));
        assertThat(run.rows()).isNotEmpty();
        assertThat(run.err())
                .contains("equal to the bundled ones", "dairy-herds.csv")
                .contains(
                        "and edited: animals.csv, enteric-methods.csv, manure-ch4-production.csv, nitrogen-excretion.csv,"
                                + " nitrogen-systems.csv, manure-leaving.csv, soil-factors.csv, dust-housing.csv.")
                .doesNotContain("Warning", "unusual", "far from");
    }

    @Test
    void anotherUnitInAHeadingIsAnEdit() throws IOException {
        edit(folder, "sewage-sludge.csv", text -> text.replace("(kg N)", "(g N)"));
        assertThat(run(EVERY_TABLE, folder).err()).contains("and edited: sewage-sludge.csv.");
    }
}
