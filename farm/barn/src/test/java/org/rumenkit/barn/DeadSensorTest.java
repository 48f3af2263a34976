package org.rumenkit.barn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeadSensorTest {
    private static final Period CLEAN = new Barn(LivelyLog.of(2)).read().period();

    private static List<String> dead(Barn barn) {
        return barn.warnings.stream()
                .filter(warning -> warning.contains("dead"))
                .toList();
    }

    private static void assertQuiet(String log) {
        Barn barn = new Barn(log);
        barn.read();
        assertThat(dead(barn)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "co2_ppm,0,16,16",
        "co2_ppm,600,16,16",
        "co2_outside_ppm,0,16,16",
        "co2_outside_ppm,420,16,16",
        "nh3_ppm,0,16,0",
        "nh3_ppm,0.62,16,0",
        "nh3_ppm,2.18,16,0",
        "nh3_outside_ppm,0,16,0",
        "ch4_ppm,0,0,16",
        "ch4_ppm,12,0,16",
        "ch4_outside_ppm,0,0,16",
        "temperature_c,0,16,16",
        "temperature_c,25,16,16",
        "humidity_pct,0,0,0",
        "humidity_pct,50,0,0"
    })
    void eightDeadHoursADayAreDroppedAndCounted(String column, String value, double ammonia, double methane) {
        Barn barn = new Barn(LivelyLog.of(2, column, hour -> hour % 24 >= 6 && hour % 24 < 14, value));
        Period period = barn.read().period();
        for (Gas gas : Gas.values()) {
            assertThat(period.emission(gas)).isCloseTo(CLEAN.emission(gas), withinPercentage(1));
        }
        assertThat(List.of(period.deadHours(Gas.NH3), period.deadHours(Gas.CH4)))
                .containsExactly(ammonia, methane);
        assertThat(dead(barn)).singleElement().asString().contains(column, "2023-01-01 06:00", "16 h");
    }

    @Test
    void aSingleZeroAmongHighReadingsIsADropout() {
        Period period = new Barn(LivelyLog.of(2, "nh3_ppm", hour -> hour % 6 == 3, "0"))
                .read()
                .period();
        assertThat(period.deadHours(Gas.NH3)).isEqualTo(8);
        assertThat(period.emission(Gas.NH3)).isCloseTo(CLEAN.emission(Gas.NH3), withinPercentage(1));
    }

    @Test
    void aPartOfADayCountsOnlyIfNoWholeDayIsLeft() {
        Barn brief = new Barn(LivelyLog.of(2, "nh3_ppm", hour -> hour >= 10, "0.62"));
        Period period = brief.read().period();
        assertThat(period.emission(Gas.NH3)).isCloseTo(CLEAN.emission(Gas.NH3), withinPercentage(2));
        assertThat(period.deadHours(Gas.NH3)).isEqualTo(38);
        assertThat(period.emission(Gas.CH4)).isEqualTo(CLEAN.emission(Gas.CH4));
        assertThat(dead(brief)).hasSize(2).last().asString().contains("rough");
        assertThat(new Barn(LivelyLog.of(3, "nh3_ppm", hour -> hour >= 34, "0.62")).statuses())
                .containsExactly(DayStatus.VALID, DayStatus.DEAD_SENSOR, DayStatus.DEAD_SENSOR);
    }

    @Test
    void aBarnGasThatNeverMovesWhileTheOthersDoIsDead() {
        assertThat(new Barn(LivelyLog.of(2, "nh3_ppm", hour -> true, "0.62")).statuses())
                .containsOnly(DayStatus.DEAD_SENSOR);
    }

    @Test
    void aLoggerThatHangsIsDeadInEveryColumn() {
        String log = Barn.log(LivelyLog.HEADER, 3, hour -> LivelyLog.cells(hour / 24 == 1 ? 24 : hour));
        assertThat(new Barn(log).statuses()).containsExactly(DayStatus.VALID, DayStatus.DEAD_SENSOR, DayStatus.VALID);
    }

    @Test
    void theOtherSideStandsInForADeadInlet() {
        String log = Barn.log(
                LivelyLog.HEADER + ",co2_outside_2_ppm",
                2,
                hour -> LivelyLog.cells(hour) + "," + (hour < 12 ? 330 : 440 + hour % 5));
        Barn barn = new Barn(log);
        assertThat(barn.read().period()).isEqualTo(CLEAN);
        assertThat(dead(barn)).singleElement().asString().contains("co2_outside_2_ppm");
    }

    @Test
    void anErrorCodeStaysOutOfRange() {
        assertThat(new Barn(LivelyLog.of(2, "nh3_ppm", hour -> hour >= 24, "-99")).statuses())
                .containsExactly(DayStatus.VALID, DayStatus.OUT_OF_RANGE);
    }

    @Test
    void typedValuesAndFogAreNotDead() {
        assertQuiet(LivelyLog.of(2));
        assertQuiet(LivelyLog.of(2, "nh3_outside_ppm", hour -> true, "0"));
        assertQuiet(LivelyLog.of(2, "co2_outside_ppm", hour -> true, "420"));
        assertQuiet(LivelyLog.of(2, "temperature_c", hour -> true, "12"));
        assertQuiet(LivelyLog.of(9, "nh3_outside_ppm", hour -> hour / 48 % 2 == 0, "0.08"));
        assertQuiet(LivelyLog.of(2, "humidity_pct", hour -> hour % 24 > 12, "100"));
    }

    @Test
    void aYearOfCoarseSensorsAndABackgroundAtItsDetectionLimitIsQuiet() {
        Random random = new Random(5);
        assertQuiet(Barn.log(Barn.HEADER, 365, hour -> {
            double wave = Math.sin(hour * Math.PI / 12);
            double excess = 300 + 55 * wave + 15 * random.nextGaussian();
            return String.format(
                    Locale.ROOT,
                    "%d,%d,%.1f,%.2f,%d",
                    10 * Math.round(42 + excess / 10),
                    10 * Math.round(42 + 0.4 * random.nextGaussian()),
                    0.006 * excess,
                    Math.max(0, 0.03 * wave + 0.03 * random.nextGaussian()),
                    Math.round(10 + 12 * Math.sin(hour / 1400.0) + 1.5 * wave));
        }));
    }
}
