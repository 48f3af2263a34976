package org.rumenkit.barn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;

class DriftTest {
    private static Barn barn(SyntheticBarn made, boolean correct) {
        Map<String, String> tables = made.tables();
        Barn barn = new Barn(tables.get("log.csv"), tables.get("herd.csv"))
                .samples(tables.get("samples.csv"))
                .calibration(tables.get("calibration.csv"))
                .grazing(tables.get("grazing.csv"));
        barn.tables.correctDrift(correct);
        return barn;
    }

    private static void assertCovers(Barn barn) {
        Period period = barn.read().period();
        assertThat(SyntheticBarn.NH3).isBetween(period.low(Gas.NH3), period.high(Gas.NH3));
    }

    @Test
    void whereCooksRuleDropsTheGoodSampleTheDefaultWarnsAndTheOptionMends() {
        SyntheticBarn made = new SyntheticBarn(17, 40, 4, true);
        Barn straight = barn(made, false);
        assertCovers(straight);
        assertThat(straight.warnings).singleElement().asString().contains("7.9", "10.0", "--correct-drift");
        Barn corrected = barn(made, true);
        Measurement result = corrected.read();
        assertThat(result.period().emission(Gas.NH3)).isCloseTo(SyntheticBarn.NH3, withinPercentage(1));
        assertThat(result.fieldLines().get(2).influential()).containsExactly(6);
        assertThat(corrected.warnings).isEmpty();
    }

    @Test
    void theIntervalCoversSteadyAmmonia() {
        assertCovers(barn(new SyntheticBarn(1, 40, 4, false), false));
        assertCovers(barn(new SyntheticBarn(1, 40, 4, false), true));
    }

    @Test
    void aSpoiledSampleAmongFourWidensTheIntervalAndWarns() {
        Barn barn = barn(new SyntheticBarn(1, 40, 8, true), true);
        assertCovers(barn);
        assertThat(barn.warnings)
                .anyMatch(warning -> warning.contains("takes 5 usable samples"))
                .anyMatch(warning -> warning.contains("Look for a spoiled sample"));
    }

    @Test
    void aSensorWithoutSamplesDoesNotHideTheScatterOfAnother() {
        Barn barn = new Barn(LivelyLog.of(3)).samples("start,nh3\n2023-01-01,1.85\n2023-01-02,0.9\n2023-01-03,1.85\n");
        Period period = barn.read().period();
        assertThat(period.calibrationError(Gas.NH3)).isGreaterThan(50);
        assertThat(period.calibrationError(Gas.CH4)).isNaN();
    }

    /** Twelve days with a sample each. The sensor shows a function of the true NH3 and of the share of the time gone by. */
    private static FieldLine recover(DoubleBinaryOperator sensor, IntPredicate spoiled) {
        StringBuilder samples = new StringBuilder("start,nh3_ppm\n");
        for (int day = 0; day < 12; day++) {
            samples.append(Barn.START.plusDays(day) + "," + ammonia(day) * (spoiled.test(day) ? 0.5 : 1) + "\n");
        }
        Barn barn = Barn.hourly(
                        12,
                        hour -> (700 + hour % 5) + ",400," + sensor.applyAsDouble(ammonia(hour / 24), hour / 288.0)
                                + ",0,20")
                .samples(samples.toString());
        barn.tables.correctDrift(true);
        Measurement result = barn.read();
        for (int day = 0; day < 12; day++) {
            assertThat(result.period().days().get(day).emission(Gas.NH3).inside())
                    .isCloseTo(ammonia(day), withinPercentage(1));
        }
        return result.fieldLines().get(2);
    }

    private static double ammonia(int day) {
        return 2 + Math.sin(2.0 * day);
    }

    @Test
    void followsAGainAnOffsetAndABend() {
        assertThat(recover((truth, time) -> truth * (1 + 0.12 * time), day -> false)
                        .drift())
                .isCloseTo(11, within(1.0));
        assertThat(recover((truth, time) -> truth - 0.3 * time, day -> false).drift())
                .isNegative();
        assertThat(recover((truth, time) -> truth * (1 - 0.2 * time * time), day -> false)
                        .drift())
                .isNegative();
        assertThat(recover((truth, time) -> 1.1 * truth + 0.2, day -> false).drift())
                .isNaN();
    }

    @Test
    void twoSpoiledSamplesDoNotHideEachOther() {
        assertThat(recover((truth, time) -> truth * (1 + 0.12 * time), day -> day == 3 || day == 6)
                        .influential())
                .containsExactly(5, 8);
    }
}
