package org.rumenkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rumenkit.cli.Run.number;

import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;

class ValidateInventoryTest {
    @Test
    void onlyLinesThatNeedCropAreasAreLeftOutOfTotals() {
        List<CSVRecord> rows = Run.of("validate", "--inventory", "--format=csv").rows();
        assertThat(rows)
                .filteredOn(row -> row.get("status").equals("not estimated"))
                .allMatch(row -> row.get("predicted_kg").isEmpty())
                .extracting(row -> row.get("line"))
                .containsOnly("legumes", "crop residues", "harvest of hay and crops");
        assertThat(rows)
                .filteredOn(row ->
                        row.get("substance").equals("PM10") && row.get("kind").equals("total"))
                .extracting(row -> number(row, "compared_kg"))
                .containsExactly(6_588_300.0 - 430_400, 6_420_400.0 - 423_600);
    }

    @Test
    void theReportShowsEveryTableWithoutAWarning() {
        Run run = Run.of("validate");
        assertThat(run.err()).isEmpty();
        assertThat(run.out())
                .contains("Table 6.1: NH3", "Table 6.7: PM2.5", "122.3", "less the NE lines", "Table ditch 10");
        assertThat(Run.of("validate", "--format=json").out()).contains("\"inventory\": ", "ch4_enteric_total_2012");
    }

    @Test
    void knownMissesAndUntestedChoicesAreShown() {
        assertThat(Run.of("validate", "--inventory").out())
                .containsPattern("outside agriculture, 2011, within 2% .* known miss")
                .containsPattern("both sectors, 2011, within 2% .* pass")
                .contains("totals do not test", "aviaries as floor housing");
        assertThat(Run.of("validate", "--inventory", "--format=csv").rows())
                .filteredOn(row -> row.get("line").equals("enteric total"))
                .extracting(row -> row.get("untested"))
                .containsOnly("private horses count; every sheep, goat and piglet");
    }

    @Test
    void theInventoryDoesNotGoWithRows() {
        assertThat(Run.of("validate", "--inventory", "--rows").faults())
                .singleElement()
                .asString()
                .contains("--rows");
    }
}
