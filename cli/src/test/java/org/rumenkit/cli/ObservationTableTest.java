package org.rumenkit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.rumenkit.analysis.Observation;
import org.rumenkit.diet.FeedLibrary;
import org.rumenkit.files.ObservationFile;
import org.rumenkit.model.Quantity;
import org.rumenkit.tables.TableException;
import org.rumenkit.tables.TableSource;

class ObservationTableTest {
    private static List<Observation> read(String table) {
        TableSource source = TableSource.stream("trial.csv", new ByteArrayInputStream(table.getBytes(UTF_8)));
        return ObservationFile.read(source, FeedLibrary.standard(), warning -> {});
    }

    private static void assertRefused(String table, String... parts) {
        assertThatThrownBy(() -> read(table)).isInstanceOf(TableException.class).hasMessageContainingAll(parts);
    }

    @Test
    void valuesInAnotherUnitGetAWarning() {
        String table = "feed,dmi_kg_d,observed_ch4_g_d\ngrass silage,18,";
        assertThat(Run.withInput(table + "0.4\n", "validate", "--observations=-")
                        .err())
                .contains("column observed_ch4_g_d: The values are over 8 times lower", "in g/d");
        assertThat(Run.withInput(table + "400\n", "validate", "--observations=-")
                        .err())
                .doesNotContain("8 times");
    }

    @Test
    void valuesStandOnAnyRowAndBlankIsMissing() {
        List<Observation> rows = read("""
                diet,feed,dmi_kg_d,study,control,observed_ch4_g_d,Observed rumen pH
                a,grass silage,12,,,,6.2
                b,grass silage,18,one,a,,
                a,barley,6,,,400,6.2
                """);
        assertThat(rows.get(0).values()).isEqualTo(Map.of(Quantity.METHANE, 400.0, Quantity.RUMEN_PH, 6.2));
        assertThat(rows.get(1).values()).isEmpty();
        assertThat(rows).extracting(Observation::study).containsExactly("a", "one");
        assertThat(rows).extracting(Observation::isTreatment).containsExactly(false, true);
    }

    @Test
    void capitalsAndPastedSpacesDoNotSplitAStudy() {
        String table = "diet,feed,dmi_kg_d,study,observed_ch4_g_d\na,hay,15,Trial A,320\nb,hay,16,trial\u00a0a,340\n";
        assertThat(read(table)).extracting(Observation::study).containsExactly("Trial A", "Trial A");
    }

    @Test
    void refusesWhatCannotBeCompared() {
        String header = "diet,feed,dmi_kg_d,control,observed_ch4_g_d\n";
        assertRefused(header + "a,barley,6,,400\na,grass silage,12,,410\n", "row 3", "Row 2 gives 400");
        assertRefused(header + "a,grass silage,18,,-4\n", "row 2, column observed_ch4_g_d", "at least 0");
        assertRefused(header + "a,grass silage,18,,\n", "no observed value");
        assertRefused(
                header + "basal,grass silage,18,,400\nb,grass silage,17,basel,380\n",
                "row 3, column control",
                "Did you mean \"basal\"?");
        assertRefused(
                "feed,dmi_kg_d,observed_ch4_gd\ngrass silage,18,400\n",
                "observed_ch4_gd",
                "Did you mean observed_ch4_g_d?");
    }
}
