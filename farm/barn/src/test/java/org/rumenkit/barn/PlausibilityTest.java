package org.rumenkit.barn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rumenkit.tables.TableSource;
import org.rumenkit.tables.messages.BadInputException;

class PlausibilityTest {
    private static final String LOG = LivelyLog.of(2);

    private static Barn headed(String barn, String outside) {
        return new Barn(LOG.replace("_outside_ppm", outside).replace("_ppm", barn));
    }

    private static List<String> warnings(Barn barn) {
        barn.read();
        return barn.warnings.stream()
                .filter(warning -> !warning.contains("no field calibration"))
                .toList();
    }

    @Test
    void inAndOutAreInsideAndOutside() {
        for (Barn barn : List.of(
                headed("_in", "_out"), headed(" outlet (ppm)", " inlet (ppm)"), headed(" in ppm", " outside in ppm"))) {
            assertThat(warnings(barn)).isEmpty();
            assertThat(barn.days()).isEqualTo(new Barn(LOG).days());
        }
    }

    @Test
    void inAndOutForInletAndOutletAreRefused() {
        assertThatThrownBy(headed("_out", "_in")::read)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("inlet and outlet");
        assertThat(new Barn(LOG)
                        .samples("start,NH3_in,NH3_out\n2023-01-01,0.05,1.9\n")
                        .refusal())
                .contains("samples.csv, row 1, column nh3_ppm", "inlet and outlet");
    }

    @Test
    void oneSwappedGasWarnsAndHasNoResult() {
        Barn barn = new Barn(
                Barn.log(Barn.HEADER.replace("nh3_ppm,nh3_outside_ppm", "nh3_out,nh3_in"), 1, hour -> Barn.USUAL));
        assertThat(warnings(barn)).anyMatch(warning -> warning.contains("nh3_ppm is mostly below"));
        assertThat(barn.statuses()).doesNotContain(DayStatus.VALID);
    }

    @Test
    void aMostlyEmptyBarnWarnsOnce() {
        String herd =
                "date,places,milking_cows,dry_cows,milk_kg_d\n2023-01-01,1200,100,10,28\n2023-01-02,1200,100,9,28\n";
        assertThat(warnings(new Barn(LOG, herd)))
                .singleElement()
                .asString()
                .contains("row 2, column places", "occupancy of 9%");
        assertThat(warnings(new Barn(LOG, "places,milking_cows,milk_kg_d\n120,0,0\n")))
                .isEmpty();
    }

    @Test
    void valuesOnAnotherScaleWarn() {
        assertThat(warnings(new Barn(LivelyLog.of(2, "ch4_outside_ppm", hour -> true, "0.0002"))))
                .singleElement()
                .asString()
                .contains("ch4_outside_ppm has an unusual median");
        assertThat(warnings(new Barn(LOG, "places,milking_cows,milk_kg_d\n120,100,2.8\n")))
                .singleElement()
                .asString()
                .contains("milk_kg_d", "unusual");
        assertThat(warnings(new Barn(LOG).samples("start,nh3_outside\n2023-01-01,50\n")))
                .anyMatch(warning -> warning.contains("samples.csv, row 2, column nh3_outside_ppm"));
        List<String> ofFarms = new ArrayList<>();
        FarmTable.read(
                TableSource.text("farms.csv", "farm,nh3,CH4 (kg/place/yr)\na,1200,150\n"), List.of(), ofFarms::add);
        assertThat(ofFarms).singleElement().asString().contains("1200 kg per place per year is unusual");
    }
}
