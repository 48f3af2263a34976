package org.rumenkit.barn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rumenkit.barn.Barn.USUAL;
import static org.rumenkit.barn.DayStatus.GRAZING;
import static org.rumenkit.barn.DayStatus.MISSING_READINGS;
import static org.rumenkit.barn.DayStatus.NO_ANIMALS;
import static org.rumenkit.barn.DayStatus.NO_GAS_DIFFERENCE;
import static org.rumenkit.barn.DayStatus.OUTLIER;
import static org.rumenkit.barn.DayStatus.OUT_OF_RANGE;
import static org.rumenkit.barn.DayStatus.SMALL_CO2_DIFFERENCE;
import static org.rumenkit.barn.DayStatus.VALID;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class BalanceTest {
    private static Herd herd(double milking, double dry, double heifers, double young) {
        return new Herd(100, milking, dry, heifers, young, 30, 4.5, 650, true, Optional.empty());
    }

    @Test
    void eachKindOfAnimalGivesTheCo2OfItsCigrRule() {
        assertThat(herd(1, 0, 0, 0).carbonDioxide(20)).isCloseTo(0.2 * 1.4464, within(1e-4));
        assertThat(herd(0, 1, 0, 0).carbonDioxide(20)).isCloseTo(0.2 * 0.8913, within(1e-4));
        assertThat(herd(0, 0, 1, 0).carbonDioxide(20)).isCloseTo(0.2 * 0.6757, within(1e-4));
        assertThat(herd(0, 0, 0, 1).carbonDioxide(20)).isCloseTo(0.2 * 0.4603, within(1e-4));
        assertThat(herd(1, 1, 1, 1).carbonDioxide(10) / herd(1, 1, 1, 1).carbonDioxide(20))
                .isCloseTo(1.04, within(1e-12));
    }

    @Test
    void aSteadyDayFollowsTheReportsFormula() {
        BarnDay day = Barn.hourly(1, hour -> USUAL).days().get(0);
        // 28.929 m3 CO2 an hour over 300 ppm; 2 ppm NH3 of 0.70796 kg/m3 for 8765.8 hours in 125 places.
        assertThat(day.ventilation()).isCloseTo(96_429, within(2.0));
        assertThat(day.emission(Gas.NH3).perPlace()).isCloseTo(9.575, within(1e-3));
        assertThat(day.perLivestockUnit(Gas.NH3)).isCloseTo(9.575 * 1.25, within(2e-3));
        assertThat(day.emission(Gas.CH4).perPlace()).isNaN();
    }

    @Test
    void eachDroppedDayHasItsReason() {
        List<String> cells = List.of(
                USUAL,
                USUAL,
                USUAL,
                "",
                "700,400,11,0.1,20",
                "450,400,2.1,0.1,20",
                "700,400,0.1,0.1,20",
                "451,400,0.44,0.1,20");
        Barn barn = new Barn(
                        Barn.log(Barn.HEADER, 8, hour -> cells.get(hour / 24)),
                        "date,places,milking_cows,milk_kg_d\n2023-01-02,125,100,30\n")
                .grazing("start,end\n2023-01-03 08:00,2023-01-03 16:01\n");
        assertThat(barn.statuses())
                .containsExactly(
                        NO_ANIMALS,
                        VALID,
                        GRAZING,
                        MISSING_READINGS,
                        OUT_OF_RANGE,
                        SMALL_CO2_DIFFERENCE,
                        NO_GAS_DIFFERENCE,
                        VALID);
        assertThat(barn.read().period().emission(Gas.NH3)).isCloseTo(9.575, within(1e-3));
    }

    @Test
    void grazingAndAnHourOnEitherSideAreLeftOut() {
        BarnDay day = Barn.hourly(1, hour -> hour >= 7 && hour < 17 ? "420,400,9,0.1,30" : USUAL)
                .grazing("date,start,end\n2023-01-01,8:00,16:00\n")
                .days()
                .get(0);
        assertThat(day.hoursInside()).isEqualTo(14);
        assertThat(day.emission(Gas.NH3).perPlace()).isCloseTo(9.575, within(1e-3));
    }

    @Test
    void aNightOutIsSharedByTwoDays() {
        assertThat(Barn.hourly(4, hour -> USUAL)
                        .grazing("date,until,start,end\n2023-01-01,2023-01-02,20:00,06:00\n")
                        .days())
                .extracting(BarnDay::hoursInside)
                .containsExactly(19.0, 12.0, 17.0, 24.0);
    }

    @Test
    void aBurstOfReadingsWeighsAsItsTime() {
        StringBuilder log =
                new StringBuilder(Barn.log(Barn.HEADER, 1, hour -> hour == 23 ? "940,400,2.1,0.1,20" : USUAL));
        for (int minute = 10; minute < 60; minute += 10) {
            log.append("2023-01-01 23:" + minute + ",940,400,2.1,0.1,20\n");
        }
        assertThat(new Barn(log.toString()).days().get(0).co2()).isCloseTo(710, within(1e-9));
    }

    @Test
    void theCleanerSideIsTheInletAtEachMoment() {
        String log = Barn.log(
                Barn.HEADER + ",co2_outside_2_ppm", 1, hour -> hour < 12 ? USUAL + ",500" : "700,520,2.1,0.1,20,420");
        assertThat(new Barn(log).days().get(0).co2Outside()).isEqualTo(410);
    }

    @Test
    void theBackgroundIsTheRollingMeanOfTwoSamples() {
        Barn barn = Barn.hourly(7, hour -> USUAL)
                .samples(
                        "start,nh3_outside,nh3_outside_2\n2023-01-01 12:00,0.25,0.9\n2023-01-03 12:00,0.9,0.75\n2023-01-05 12:00,1.25,\n");
        assertThat(barn.days())
                .extracting(day -> day.emission(Gas.NH3).outside())
                .containsExactly(0.5, 0.5, 0.5, 1.0, 1.0, 1.0, 1.0);
    }

    @Test
    void anOutlierIsOverThreeInterquartileRangesOut() {
        // The quartiles are 2.1 and 2.5, so the fences are 0.9 and 3.7.
        double[] ammonia = {0.89, 0.91, 2.1, 2.2, 2.3, 2.4, 2.5, 3.69, 3.71};
        Barn barn = Barn.hourly(9, hour -> "700,400," + ammonia[hour / 24] + ",0,20");
        assertThat(barn.statuses()).containsExactly(OUTLIER, VALID, VALID, VALID, VALID, VALID, VALID, VALID, OUTLIER);
    }

    @Test
    void theUncertaintyCompoundsItsThreeSources() {
        Period day = Barn.hourly(1, hour -> USUAL).read().period();
        assertThat(day.uncertainty(Gas.NH3)).isCloseTo(100 * (300.0 / 280 * 1.1 * 1.025 - 1), within(1e-9));
    }

    @Test
    void theReportsTwoBarnsHaveTheUncertaintyThatTheManualGives() {
        // These do not match section 5.1, which prints 16.9% and 50.8% without the concentrations behind them.
        assertThat(uncertainty("174,80,7,27.8,27.8,26.6", 652, 7.6, 15.2)).isCloseTo(19.8, within(0.1));
        assertThat(uncertainty("144,112,14,0,0,24.8", 3069, 9.7, 12.3)).isCloseTo(55.9, within(0.1));
    }

    /** Returns the uncertainty of a day with this ventilation per animal and this ammonia per place. */
    private static double uncertainty(String herd, double ventilation, double emission, double temperature) {
        String table = "places,milking_cows,dry_cows,pregnant_heifers,young_stock,milk_kg_d\n" + herd + "\n";
        BarnDay unit = new Barn(Barn.log(Barn.HEADER, 1, hour -> "500,400,1,0," + temperature), table)
                .days()
                .get(0);
        double scale = unit.ventilationPerAnimal() / ventilation;
        String cells = (400 + 100 * scale) + ",400,"
                + emission / unit.emission(Gas.NH3).perPlace() * scale + ",0," + temperature;
        return new Barn(Barn.log(Barn.HEADER, 1, hour -> cells), table)
                .read()
                .period()
                .uncertainty(Gas.NH3);
    }

    @Test
    void table15IsAppliedByTemperatureAndFittedBySeason() {
        Period days = Barn.hourly(3, hour -> (600 + hour / 24 * 100) + ",400,2.1,0.1,4.9")
                .read()
                .period();
        BarnDay first = days.days().get(0);
        assertThat(VentilationRelation.expected(first))
                .isCloseTo(2.86 * first.ventilationPerAnimal() / 1000 + 6.3, within(1e-9));
        assertThat(VentilationRelation.all())
                .filteredOn(relation -> !relation.days(days).isEmpty())
                .extracting(VentilationRelation::name)
                .containsExactly("under 5 C", "winter");
        // A fixed 2 ppm of 0.74641 kg/m3 is in proportion to the air.
        VentilationRelation.Line line = VentilationRelation.all().get(8).fit(days);
        assertThat(line.slope()).isCloseTo(2e-3 * 0.74641 * 8765.8, within(1e-3));
        assertThat(line.intercept()).isCloseTo(0, within(1e-9));
        assertThat(VentilationRelation.all().get(6).fit(days).slope()).isNaN();
    }
}
