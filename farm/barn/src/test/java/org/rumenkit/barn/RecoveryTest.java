package org.rumenkit.barn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    /** The figures are those that the manual gives. No method or limit was chosen on these seeds. */
    @ParameterizedTest
    @CsvSource({
        "true,false,1.96,68,0.74,99",
        "true,true,0.53,100,0.55,99",
        "false,false,3.95,11,0.74,34",
        "false,true,2.50,24,0.55,37"
    })
    void theIntervalCoversTheTruthInAHundredFreshLogs(
            boolean rhythm,
            boolean correctDrift,
            double ammoniaError,
            int withinTwoPercent,
            double methaneError,
            int withinCalibrationError) {
        List<Period> periods = IntStream.rangeClosed(1001, 1100)
                .mapToObj(seed -> {
                    Map<String, String> tables = new SyntheticBarn(seed, 40, 4, rhythm).tables();
                    Barn barn = barn(tables, tables.get("samples.csv"));
                    barn.tables.correctDrift(correctDrift);
                    return barn.read().period();
                })
                .toList();
        assertScore(periods, Gas.NH3, SyntheticBarn.NH3, ammoniaError);
        assertScore(periods, Gas.CH4, SyntheticBarn.CH4, methaneError);
        assertThat(periods)
                .filteredOn(period -> error(period.emission(Gas.NH3), SyntheticBarn.NH3) <= 2)
                .hasSize(withinTwoPercent);
        assertThat(periods)
                .filteredOn(period ->
                        error(period.driftCorrected(Gas.NH3), SyntheticBarn.NH3) <= period.calibrationError(Gas.NH3))
                .hasSize(withinCalibrationError);
    }

    private static void assertScore(List<Period> periods, Gas gas, double truth, double meanAbsoluteError) {
        assertThat(periods).allMatch(period -> period.low(gas) <= truth && truth <= period.high(gas));
        assertThat(periods.stream()
                        .mapToDouble(period -> error(period.emission(gas), truth))
                        .average()
                        .orElseThrow())
                .isCloseTo(meanAbsoluteError, within(0.01));
    }

    /** Returns the absolute error, %. */
    private static double error(double value, double truth) {
        return 100 * Math.abs(value / truth - 1);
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
