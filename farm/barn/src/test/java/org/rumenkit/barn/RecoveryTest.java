package org.rumenkit.barn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RecoveryTest {
    private static Barn barn(Map<String, String> tables, String samples) {
        return new Barn(tables.get("log.csv"), tables.get("herd.csv"))
                .samples(samples)
                .calibration(tables.get("calibration.csv"))
                .grazing(tables.get("grazing.csv"));
    }

    private static Period period(SyntheticBarn made) {
        Map<String, String> tables = made.tables();
        return barn(tables, tables.get("samples.csv")).read().period();
    }

    @Test
    void aLogWithNoiseAndDriftGivesItsEmissionBack() {
        Period period = period(SyntheticBarn.example());
        assertThat(period.emission(Gas.NH3)).isCloseTo(SyntheticBarn.NH3, withinPercentage(2));
        assertThat(period.emission(Gas.CH4)).isCloseTo(SyntheticBarn.CH4, withinPercentage(2));
    }

    @Test
    void aHundredSuchLogsAreUnbiasedButNotAllWithinTwoPercent() {
        List<Period> periods = IntStream.rangeClosed(1, 100)
                .mapToObj(seed -> period(new SyntheticBarn(seed, 40, 4, true)))
                .toList();
        assertErrors(
                periods.stream()
                        .map(period -> period.emission(Gas.NH3) / SyntheticBarn.NH3 - 1)
                        .toList(),
                71);
        assertErrors(
                periods.stream()
                        .map(period -> period.emission(Gas.CH4) / SyntheticBarn.CH4 - 1)
                        .toList(),
                98);
    }

    /** The counts are those that the manual gives. */
    private static void assertErrors(List<Double> errors, int withinTwoPercent) {
        assertThat(errors.stream().mapToDouble(error -> error).average().orElseThrow())
                .isBetween(-0.001, 0.001);
        assertThat(errors).filteredOn(error -> Math.abs(error) <= 0.02).hasSize(withinTwoPercent);
    }

    @Test
    void ammoniaWithoutTheDailyRhythmOfCo2IsOverestimated() {
        double steady = period(new SyntheticBarn(1, 40, 4, false)).emission(Gas.NH3);
        assertThat(steady / period(SyntheticBarn.example()).emission(Gas.NH3)).isBetween(1.015, 1.025);
    }

    @Test
    void withoutFieldCalibrationTheDriftShows() {
        Barn barn =
                barn(SyntheticBarn.example().tables(), "start,nh3_outside_ppm,ch4_outside_ppm\n2023-03-20,0.08,2.2\n");
        assertThat(barn.read().period().emission(Gas.NH3)).isLessThan(0.95 * SyntheticBarn.NH3);
        assertThat(barn.warnings).singleElement().asString().contains("no field calibration");
    }

    @Test
    void theExampleIsWhatTheGeneratorWrites() {
        SyntheticBarn.example()
                .tables()
                .forEach((name, text) -> assertThat(Path.of("../../examples/synthetic-barn", name))
                        .hasContent(text));
    }
}
