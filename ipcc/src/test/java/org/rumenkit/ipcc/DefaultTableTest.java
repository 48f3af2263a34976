package org.rumenkit.ipcc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rumenkit.ipcc.Setting.Productivity;
import org.rumenkit.ipcc.Setting.Region;
import org.rumenkit.ipcc.Setting.Zone;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableReader;
import org.rumenkit.tables.TableSource;

/** Holds the transcriptions against the relations that the guidelines state between their tables. */
class DefaultTableTest {
    private static final Column SOURCE = Column.text("source");
    private static final Column SYSTEM = Column.text("system");

    private static List<Row> rows(DefaultTable table) {
        List<Column> columns = Stream.concat(
                        table.keys().stream(), Stream.of(table.value(), SOURCE, Column.text("note")))
                .toList();
        return TableReader.readAll(
                TableSource.resource(DefaultTable.class, table.table() + ".csv"), columns, warning -> {}, row -> row);
    }

    private static double value(DefaultTable table, Setting setting, String subject) {
        return table.find(setting, subject).orElseThrow().value();
    }

    private static Setting in2019(Region region, Productivity productivity, Zone zone) {
        return new Setting(Guidelines.IPCC_2019, region, productivity, zone, 10);
    }

    @ParameterizedTest
    @EnumSource
    void everyRowCitesItsTable(DefaultTable table) {
        assertThat(rows(table))
                .isNotEmpty()
                .allMatch(row -> row.text(SOURCE).matches(".*IPCC 20(06|19), vol. 4, table 1[01].*"));
    }

    @Test
    void aMeanThatATableLacksFollowsTheRegion() {
        Zone zone = Zone.TROPICAL_DRY;
        assertThat(value(DefaultTable.ENTERIC, in2019(Region.OCEANIA, Productivity.MEAN, zone), "sheep"))
                .isEqualTo(9);
        assertThat(value(DefaultTable.ENTERIC, in2019(Region.ASIA, Productivity.MEAN, zone), "sheep"))
                .isEqualTo(5);
        assertThat(value(DefaultTable.ENTERIC, in2019(Region.ASIA, Productivity.HIGH, zone), "sheep"))
                .isEqualTo(9);
        assertThat(value(DefaultTable.ENTERIC, in2019(Region.OCEANIA, Productivity.LOW, zone), "dairy cattle"))
                .isEqualTo(93);
        assertThat(value(DefaultTable.FRACTIONS, in2019(Region.ASIA, Productivity.MEAN, zone), "fracleach"))
                .isZero();
    }

    /** The note under table 10.14 of 2019. */
    @ParameterizedTest
    @EnumSource
    void theYieldsOf2019AreMcfTimesB0(Zone zone) {
        List<Row> yields = rows(DefaultTable.YIELD);
        for (Productivity productivity : List.of(Productivity.HIGH, Productivity.LOW)) {
            Setting setting = in2019(Region.ASIA, productivity, zone);
            for (String animal :
                    List.of("dairy cattle", "other cattle", "market swine", "sheep", "goats", "horses", "asses")) {
                for (String system :
                        List.of("solid storage", "dry lot", "slurry", "lagoon", "pit under a month", "daily spread")) {
                    List<Row> own = yields.stream()
                            .filter(row -> row.text(SYSTEM).equals(system))
                            .toList();
                    double expected =
                            value(DefaultTable.MCF, setting, system) * value(DefaultTable.B0, setting, animal) * 6.7;
                    List<Row> found = DefaultTable.YIELD.select(own, Row::text, setting, animal.replace("market ", ""));
                    assertThat(found).hasSizeBetween(system.equals("solid storage") ? 1 : 0, 1);
                    found.forEach(row -> assertThat(row.number(DefaultTable.YIELD.value()))
                            .as(animal + ", " + system)
                            .isCloseTo(expected, within(0.0501)));
                }
            }
        }
    }

    /** Table 10A-4 of 2006 derives the row from 5.1 kg of volatile solids a day and these systems. */
    @Test
    void theWesternEuropeanCowsManureOf2006FollowsFromItsMcfs() {
        Map<String, Double> shares =
                Map.of("slurry", 0.357, "solid storage", 0.368, "pasture", 0.2, "daily spread", 0.07);
        for (int temperature = Setting.COOLEST; temperature <= Setting.WARMEST; temperature++) {
            Setting setting = new Setting(
                    Guidelines.IPCC_2006, Region.WESTERN_EUROPE, Productivity.MEAN, Zone.BOREAL_DRY, temperature);
            double mcf = shares.keySet().stream()
                    .mapToDouble(system -> shares.get(system) * value(DefaultTable.MCF, setting, system))
                    .sum();
            assertThat(value(DefaultTable.MANURE, setting, "dairy cattle"))
                    .isCloseTo(
                            5.1 * 365 * value(DefaultTable.B0, setting, "dairy cattle") * 0.67 * mcf / 100,
                            within(1.0));
        }
    }

    @ParameterizedTest
    @EnumSource
    void theManureSystemsOfEveryAnimalSumTo100(Region region) {
        List<Row> systems = rows(DefaultTable.SYSTEMS);
        for (Productivity productivity : Productivity.values()) {
            for (String animal : DefaultTable.SOLIDS.subjects(Guidelines.IPCC_2019)) {
                List<Row> own = DefaultTable.SYSTEMS.select(
                        systems, Row::text, in2019(region, productivity, Zone.BOREAL_DRY), animal);
                assertThat(own.stream()
                                .mapToDouble(row -> row.number(DefaultTable.SYSTEMS.value()))
                                .sum())
                        .as(animal)
                        .isEqualTo(100);
            }
        }
    }
}
