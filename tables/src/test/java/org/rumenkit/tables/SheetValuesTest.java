package org.rumenkit.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rumenkit.tables.XmlWorkbook.rows;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The many ways in which a valid workbook stores a value. */
class SheetValuesTest {
    private static final Column VALUE = Column.text("value");
    private static final String STYLES = """
            <styleSheet>
              <numFmts><numFmt numFmtId='164' formatCode='0.0'/><numFmt numFmtId='165' formatCode='0%'/></numFmts>
              <cellStyleXfs><xf numFmtId='9'/></cellStyleXfs>
              <cellXfs><xf/><xf numFmtId='164'/><xf numFmtId='165'/><xf numFmtId='22'/></cellXfs>
              <dxfs>
                <dxf><numFmt numFmtId='164' formatCode='0%'/></dxf><dxf><numFmt numFmtId='165' formatCode='0'/></dxf>
                <dxf><numFmt numFmtId='0' formatCode='yyyy'/></dxf>
              </dxfs>
            </styleSheet>""";
    private static final String STRINGS = "<sst><si><t/></si><si><r><rPr><b/></rPr><t>h</t></r> <r><t>ay</t></r>"
            + "<rPh><t>guide</t></rPh></si></sst>";

    private static Row read(String settings, String cells) {
        TableSource source = new XmlWorkbook(rows("value", cells))
                .settings(settings)
                .part("xl/styles.xml", STYLES)
                .part("xl/sharedStrings.xml", STRINGS)
                .source();
        return TableReader.readAll(source, List.of(VALUE), warning -> {}, row -> row)
                .get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <c t="d"><v>2026-03-01T00:00:00</v></c>                      | 2026-03-01
            <c t="d"><v>2026-03-01</v></c>                               | 2026-03-01
            <c t="d"><v>2026-03-01T14:30:00.000Z</v></c>                 | 2026-03-01 14:30
            <c t="d"><v>2026-03-01T23:59:59.99999999999680</v></c>       | 2026-03-02
            <c t="d"><f>NOW()</f><v>08:30:00</v></c>                     | 08:30
            <c t="d"><v>1899-12-30T08:30:15</v></c>                      | 08:30:15
            <c t="d"><v>PT30H15M</v></c>                                 | 30:15
            <c t="d"><v>2026-02-30</v></c>                               | 2026-02-30
            <c s="3"><v>44998.000347222222</v></c>                       | 2023-03-13 00:00:30
            <c><f t="shared" si="0" ref="A2:A3">LOG10(PRIJS2024)</f><v>2</v></c> | 2
            <c><f t="shared" si="7"/><v>3</v></c>                        | 3
            <c><f t="array" ref="A2">SUM(B:B)</f><v>4</v></c>            | 4
            <c><f t="dataTable" ref="A2:A3" r1="B1"/><v>5</v></c>        | 5
            <c t="str"><f>B1</f><v>hay</v></c>                           | hay
            <c s="0"><v> 1.5E1 </v></c>                                  | 15
            <c s="1"><v>0.5</v></c>                                      | 0.5
            <c s="2"><v>0.5</v></c>                                      | 50%
            <c s="99"><v>0.5</v></c>                                     | 0.5
            <c><v>INF</v></c>                                            | INF
            <c t="b"><v>1</v></c>                                        | true
            <c t="s"><v>1</v></c>                                        | hay
            <c t="inlineStr"><is><t>a&amp;<![CDATA[b]]></t><rPh><t>c</t></rPh></is></c> | a&b
            <x:c xmlns:x="urn:x" r="A2"><x:v>6</x:v><x:extLst><x:v>7</x:v></x:extLst></x:c> | 6
            """)
    void aCellMeansWhatItShows(String cell, String shown) {
        assertThat(read("", cell).text(VALUE)).isEqualTo(shown);
    }

    @Test
    void datesFollowTheWorkbooksSystem() {
        String cell = "<c s='3'><v>43536.5</v></c>";
        Row mac = read("<workbookPr date1904='true'/>", cell);
        assertThat(mac.text(VALUE)).isEqualTo("2023-03-13 12:00");
        assertThat(mac.serialZero()).isEqualTo(LocalDate.of(1904, 1, 1));
        Row usual = read("<workbookPr date1904='0'/>", cell);
        assertThat(usual.text(VALUE)).isEqualTo("2019-03-12 12:00");
        assertThat(usual.serialZero()).isEqualTo(LocalDate.of(1899, 12, 30));
    }

    @Test
    void aZeroThatWasNeverWorkedOutIsRefusedInEveryCellOfAnArray() {
        String array = "<c><f t='array' ref='B2:B3'>D2:D3</f><v>0</v></c>";
        TableSource source = new XmlWorkbook(rows("feed,dmi_kg_d", "a," + array, "b,0", "c,0"))
                .settings("<calcPr fullCalcOnLoad='1'/>")
                .source();
        assertThat(new Rations().refusal(source))
                .hasMessageContainingAll("row 2", "row 3", "without a saved result")
                .hasMessageNotContaining("row 4");
    }

    @Test
    void brokenCellsMakeADamagedWorkbook() {
        for (String cell : List.of("<c t='s'><v>2</v></c>", "<c t='s'><v>x</v></c>", "<c><v>1</c>")) {
            assertThatThrownBy(() -> read("", cell)).hasMessageContaining("The workbook is damaged");
        }
    }
}
