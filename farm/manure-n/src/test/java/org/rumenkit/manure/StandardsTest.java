package org.rumenkit.manure;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.rumenkit.tables.TableSource;

class StandardsTest {
    @Test
    void hasEveryRowOfTheFourTables() {
        assertThat(Standards.all().stream()
                        .collect(groupingBy(row -> row.source().replaceFirst(".*table ", ""), counting())))
                .isEqualTo(Map.of("2", 82L, "5", 57L, "7a", 20L, "7b", 23L, "not in the report", 1L));
    }

    @Test
    void everyPrintedKilogramFollowsFromItsExcretionAndPercentage() {
        assertThat(Standards.all().stream().flatMap(row -> row.printed().stream()))
                .hasSize(181)
                .allMatch(Printed::follows);
    }

    @Test
    void aKilogramThatIsOneDigitOffDoesNotFollow() {
        assertThat(printed("10.9", "2.42", "22.2").roundsToPrinted()).isTrue();
        assertThat(printed("10.9", "2.44", "22.2").follows()).isFalse();
        assertThat(printed("26.8", "0.79", "2.9").roundsToPrinted()).isFalse();
        assertThat(printed("26.8", "0.79", "2.9").follows()).isTrue();
    }

    @Test
    void everyRowIsFoundByNumberCodeAndBothNames() {
        findsEveryRow(row -> row.category().name() + "," + row.housing().system());
        findsEveryRow(row -> row.category().dutch() + "," + row.housing().dutch());
        findsEveryRow(row -> row.housing().code().isEmpty()
                ? row.category() + "," + row.housing().system()
                : "," + row.housing().code());
        findsEveryRow(row -> (row.category().number().isEmpty()
                        ? row.category().name()
                        : row.category().number()) + "," + row.housing().system());
    }

    @Test
    void everyScrubberFallsBackOnASystemThatLosesMore() {
        List<Standard> scrubbers =
                Standards.all().stream().filter(Standard::hasScrubber).toList();
        assertThat(scrubbers).hasSize(33).isEqualTo(Standards.search("chemical scrubber"));
        for (Standard scrubber : scrubbers) {
            Housing housing = scrubber.housing();
            Herd herd = herd(
                    scrubber.category().name() + "," + housing.system(),
                    housing.manure().isEmpty() ? "anaerobic" : housing.manure(),
                    housing,
                    "removed");
            assertThat(herd.standard().hasScrubber()).isFalse();
            assertThat(herd.standard().category()).isEqualTo(scrubber.category());
            assertThat(herd.standard().printed().orElseThrow().lossPercent())
                    .isGreaterThan(scrubber.printed().orElseThrow().lossPercent());
        }
    }

    @Test
    void searchesByNumberCodeOrWords() {
        assertThat(Standards.search("411")).hasSize(7);
        assertThat(Standards.search("e2.1")).hasSize(2);
        assertThat(Standards.search("E 2.11")).hasSize(4);
        assertThat(Standards.search("legkippen VOLIERE")).hasSize(6);
        assertThat(Standards.search("301 uitloop")).hasSize(9);
        assertThat(Standards.search("")).isEqualTo(Standards.all());
        assertThat(Standards.search("camels")).isEmpty();
    }

    private static void findsEveryRow(Function<Standard, String> cells) {
        for (Standard row : Standards.all()) {
            assertThat(herd(cells.apply(row), row.housing().manure(), row.housing(), "")
                            .standard())
                    .isEqualTo(row);
        }
    }

    private static Herd herd(String cells, String manure, Housing housing, String liquid) {
        String table =
                "category,system,manure,cycle_weeks,outdoor_run,scrubber_liquid,places,excretion_kg_yr,loss_pct\n"
                        + String.join(",", cells, manure, housing.cycleWeeks(), housing.outdoorRun(), liquid, "1,1,10");
        return Farm.read(TableSource.text("farm.csv", table), warning -> {})
                .get(0)
                .herds()
                .get(0);
    }

    private static Printed printed(String excretion, String loss, String percent) {
        return new Printed(new BigDecimal(excretion), new BigDecimal(loss), new BigDecimal(percent));
    }
}
