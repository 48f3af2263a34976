package org.rumenkit.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rumenkit.tables.XmlWorkbook.merged;
import static org.rumenkit.tables.XmlWorkbook.rows;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rumenkit.tables.Rations.Entry;

/** Merged and hidden cells. */
class SheetLayoutTest {
    private static final String HEADER = "feed,dmi_kg_d,starch_g_kg";

    private final Rations rations = new Rations();

    private List<Entry> read(String sheet) {
        return rations.read(new XmlWorkbook(sheet).source());
    }

    @Test
    void aMergedCellHoldsForItsRowsAndNoOthers() {
        XmlWorkbook book = new XmlWorkbook(
                rows(HEADER, "hay,1,1.234", ",2", ",,", ",3", "straw,4", ",5") + merged("C2:C5", "A2:A3", "A6:A7"));
        for (TableSource source : List.of(book.source(), book.source(StandardCharsets.UTF_16))) {
            assertThat(rations.read(source))
                    .containsExactly(
                            new Entry("hay", 1, 1.234),
                            new Entry("hay", 2, 1.234),
                            new Entry("", 3, 1.234),
                            new Entry("straw", 4, Double.NaN),
                            new Entry("straw", 5, Double.NaN));
        }
        assertThat(rations.warnings).isEmpty();
    }

    @Test
    void titlesHeadingsAndNotesAreNotSpread() {
        assertThat(read(rows("Rations", "", HEADER, ",kg DM/d", "hay,1", "", "Source: own", "")
                        + merged("A1:C2", "A3:A4", "C3:C4", "B5:C5", "A7:C8")))
                .containsExactly(new Entry("hay", 1, Double.NaN));
        assertThat(rations.warnings).singleElement().asString().contains("\"Source: own\" as a note");
    }

    @Test
    void aHeadingThatStartsAboveTheHeaderBelongsToIt() {
        assertThat(read(rows("feed,Analysis", ",dmi_kg_d,starch_g_kg", "hay,1,2") + merged("A1:A2", "B1:C1")))
                .containsExactly(new Entry("hay", 1, 2));
    }

    @Test
    void coveredValuesAndRowsOfDoubleHeightAddNothing() {
        assertThat(read(rows(HEADER, "hay,1,7", "hay,1,7", "straw,2,9") + merged("A2:A3", "B2:B3", "C2:C4")))
                .containsExactly(new Entry("hay", 1, 7), new Entry("straw", 2, 7));
    }

    @Test
    void aMergedAmountIsNotCountedTwice() {
        TableSource source = new XmlWorkbook(rows("feed,dmi_kg_d", "hay,8", "straw") + merged("B2:B3")).source();
        List<Column> columns = List.of(Rations.FEED, Rations.INTAKE.summed());
        assertThatThrownBy(() -> TableReader.readAll(source, columns, rations.warnings::add, Row::rowNumber))
                .hasMessageContainingAll("row 3, column dmi_kg_d: \"8\" is in a cell that is merged", "Unmerge")
                .hasMessageNotContaining("row 2");
    }

    @Test
    void hiddenRowsAreReadWithOneWarning() {
        assertThat(read(rows(HEADER, "hidden='1'|a,1", "hidden='true'|b,1", "ht='0.75'|c,1", "ht='0'|d,1")))
                .hasSize(4);
        assertThat(rations.warnings).singleElement().asString().contains("Rows 2 to 3 and 5 are hidden", "Delete");
    }

    @Test
    void manyHiddenRowsAreCounted() {
        List<String> lines = new ArrayList<>(List.of(HEADER));
        for (int i = 0; i < 3_000; i++) {
            lines.add("hidden='" + i % 2 + "'|feed " + i + ",1");
        }
        assertThat(read(rows(lines.toArray(String[]::new)))).hasSize(3_000);
        assertThat(rations.warnings).singleElement().asString().contains("15, 17 and 1492 more are hidden");
    }

    @Test
    void aHiddenColumnIsReadWithAWarning() {
        assertThat(read("<cols><col min='3' max='16384' hidden='1'/></cols>" + rows(HEADER, "hay,1,2")))
                .containsExactly(new Entry("hay", 1, 2));
        assertThat(rations.warnings).singleElement().asString().contains("Column C (\"starch_g_kg\") is hidden");
    }

    @Test
    void whatIsHiddenAndGivesNoValueDrawsNoWarning() {
        assertThat(read("<cols><col min='3' max='9' width='0'/></cols>"
                        + rows("hidden='1'|Rations", HEADER, "hay,1", "hidden='1'|", "hidden='1'|# old")))
                .hasSize(1);
        assertThat(rations.warnings).isEmpty();
    }
}
