package org.rumenkit.barn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rumenkit.barn.Barn.USUAL;

import org.junit.jupiter.api.Test;

class CalibrationTest {
    /** Day n reads 600 + 50 n ppm CO2, and has the nth sample. */
    private static Barn sampled(int missingHours, double... references) {
        StringBuilder samples = new StringBuilder("start,co2_ppm\n");
        for (int day = 0; day < references.length; day++) {
            samples.append(Barn.START.plusDays(day) + "," + references[day] + "\n");
        }
        return Barn.hourly(
                        references.length,
                        hour -> (hour < missingHours ? 9999 : 600 + hour / 24 * 50) + ",400,2.1,0.1,20")
                .samples(samples.toString());
    }

    private static FieldLine line(Barn barn) {
        return barn.read().fieldLines().get(0);
    }

    @Test
    void threeSamplesGiveALineAndTwoADifference() {
        assertThat(line(sampled(0, 640, 695, 750)).slope()).isCloseTo(1.1, within(1e-9));
        assertThat(sampled(0, 640, 695, 750).days().get(2).co2()).isCloseTo(750, within(1e-9));
        assertThat(line(sampled(0, 640, 695)))
                .extracting(FieldLine::method, FieldLine::slope, FieldLine::intercept)
                .containsExactly(FieldLine.Method.DIFFERENCE, 1.0, 42.5);
    }

    @Test
    void cooksDistanceDropsAWrongSample() {
        FieldLine line = line(sampled(0, 640, 695, 750, 805, 860, 915, 970, 700));
        assertThat(line.influential()).containsExactly(9);
        assertThat(line.slope()).isCloseTo(1.1, within(1e-9));
        assertThat(line(sampled(0, 640, 695, 750, 805, 860, 915, 970, 1025)).influential())
                .isEmpty();
    }

    @Test
    void aSampleNeedsReadingsForFourFifthsOfItsTime() {
        assertThat(line(sampled(4, 640, 695, 750)).uncovered()).isEmpty();
        assertThat(line(sampled(5, 640, 695, 750)).uncovered()).containsExactly(2);
    }

    @Test
    void theLabLineComesBeforeTheRangesAndChangesWithTheInstrument() {
        Barn barn = Barn.hourly(2, hour -> "700,400,20,0.1,20")
                .calibration("sensor,date,slope,intercept\nnh3,,0.125,0.5\nNH3,2023-01-02,0.25,0\n");
        assertThat(barn.days())
                .extracting(day -> day.emission(Gas.NH3).inside())
                .containsExactly(3.0, 5.0);
    }

    @Test
    void theSecondRangesComeAfterTheFieldLine() {
        Barn barn = Barn.hourly(1, hour -> "700,250,2.1,0.1,20");
        assertThat(barn.statuses()).containsExactly(DayStatus.OUT_OF_RANGE);
        assertThat(barn.samples("start,co2_outside\n2023-01-01,410\n")
                        .days()
                        .get(0)
                        .co2Outside())
                .isEqualTo(410);
    }

    @Test
    void saturatedMethaneFollowsTheDaysRatioToCo2() {
        String log = Barn.log(
                Barn.HEADER + ",ch4_ppm,ch4_outside_ppm",
                1,
                hour -> hour < 12 ? USUAL + ",70,2" : "1400,400,2.1,0.1,20,100,2");
        Barn barn = new Barn(log).calibration("sensor,slope,intercept,saturation_ppm\nch4,1,0,100\n");
        assertThat(barn.days().get(0).emission(Gas.CH4).inside()).isCloseTo(105, within(1e-9));
    }

    @Test
    void faultsNameTheirFileRowAndColumn() {
        Barn barn = Barn.hourly(1, hour -> USUAL);
        assertThat(barn.grazing("start,end\n2023-01-02 10:00,2023-01-01 16:00\n")
                        .refusal())
                .startsWith("grazing.csv, row 2, column end");
        assertThat(barn.calibration("sensor,slope,intercept\nn2o,1,0\n").refusal())
                .startsWith("calibration.csv, row 2, column sensor");
        assertThat(barn.calibration("sensor,slope,intercept\n").refusal()).contains("There are no lines");
        assertThat(barn.samples("start,co2\n2023-01-01,700\n2023-01-01,705\n").refusal())
                .startsWith("samples.csv, row 3, column start");
        assertThat(new Barn("time,co2,nh3,nh3_outside,temperature\n").refusal())
                .startsWith("log.csv, row 1, column co2_outside_ppm");
        assertThat(new Barn("", "places,milking_cows,milk_kg_d\n125,-3,30\n").refusal())
                .startsWith("herd.csv, row 2, column milking_cows");
        assertThat(new Barn("", "places,milking_cows,dry_cows,milk_kg_d\n125,90,,30\n").refusal())
                .startsWith("herd.csv, row 2, column dry_cows");
        assertThat(new Barn("", "places,milking_cows\n125,90\n").refusal())
                .startsWith("herd.csv, row 1, column milk_kg_d");
    }
}
