package org.rumenkit.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeadingsTest {
    private static final List<Column> COLUMNS = List.of(
            Column.text("feed"),
            Column.number("dmi_kg_d").unit("kg DM/d"),
            Column.number("cp_g_kg").unit("g/kg DM").aliases("ruw eiwit", "RE"),
            Column.number("dm_g_kg").unit("g/kg"),
            Column.number("ammonia_pct_cp").unit("% of crude protein"),
            Column.number("cp_kd_pct_h").unit("%/h"),
            Column.number("nop_mg_kg").unit("mg/kg DM"),
            Column.number("start_h").unit("h"),
            Column.number("head").unit("head"),
            Column.number("nitrogen").unit("kg N/head/yr"),
            Column.number("mcf").unit("fraction"));

    private final List<String> warnings = new ArrayList<>();

    /** The one number of a table, after the name of its column. */
    private String read(String text) {
        try (TableReader table =
                TableReader.open(Rations.source(text), COLUMNS, List.of(Column.number("observed_")), warnings::add)) {
            Row row = table.iterator().next();
            Column last = table.columns().get(table.columns().size() - 1);
            return last.isNumber() ? last + " " + Rations.written(row.hasFaults() ? 0 : row.number(last)) : "none";
        }
    }

    @Test
    void notANumberIsMissingOnlyInALoggedColumn() {
        Column reading = Column.number("reading");
        Column logged = reading.logged();
        String table = "time,reading\nnoon,NaN\n";
        assertThat(TableReader.readAll(Rations.source(table), List.of(logged), warnings::add, row -> row.has(logged)))
                .containsExactly(false);
        assertThatThrownBy(() -> TableReader.readAll(
                        Rations.source(table), List.of(reading), warnings::add, row -> row.number(reading)))
                .isInstanceOf(TableException.class);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Ruw eiwit (g/kg ds)|165|cp_g_kg 165",
                "ruweiwit g per kg droge stof|165|cp_g_kg 165",
                "RE [% DS]|16,5|cp_g_kg 165",
                "RE [% DS]|16,5 %|cp_g_kg 165",
                "cp_pct|16.5|cp_g_kg 165",
                "CP (g kg⁻¹ DM)|165|cp_g_kg 165",
                "cp_g_kg (g/kg DM)|165|cp_g_kg 165",
                "DM (%)|35|dm_g_kg 350",
                "DM (g/kg product)|350|dm_g_kg 350",
                "DS-opname (kg/koe/dag)|20|dmi_kg_d 20",
                "DMI (g/d)|20500|dmi_kg_d 20.5",
                "ammonia (% RE)|8|ammonia_pct_cp 8",
                "cp kd (1/h)|0.055|cp_kd_pct_h 5.5",
                "nop (ppm)|60|nop_mg_kg 60",
                "nop (g/kg DM)|0.06|nop_mg_kg 60",
                "Begin (uur)|6:30|start_h 6.5",
                "aantal dieren (x 1000)|1484|head 1484000",
                "stikstof (kg per dier per jaar)|120|nitrogen 120",
                "mcf (%)|17|mcf 0.17",
                "mcf|17%|mcf 0.17",
                "dmi (lb/d)|5|dmi_kg_d 2.26796185",
                "% RE|16|cp_g_kg 160",
                "nop (ppb)|70000|nop_mg_kg 70",
                "Gemeten CH4 (g/dag)|400|observed_ch4_g_d 400"
            })
    void aUnitIsConvertedOnce(String heading, String cell, String expected) {
        assertThat(read("Voer;" + heading + "\nhay;" + cell)).isEqualTo(expected);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"RE 2", "cf_g_kg", "RE digestibility (%)", "ruw eiwit oplosbaar (g/kg ds)", "dmi forage (kg/d)"})
    void whatMayBeAnotherQuantityGetsNoHint(String heading) {
        assertThat(read("feed;" + heading + "\nhay;5")).isEqualTo("none");
        assertThat(warnings).singleElement().asString().doesNotContain("did you mean");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ruw eiwti (% ds)", "RE gehalte (%)"})
    void followingAHintKeepsTheUnit(String heading) {
        read("feed;" + heading + "\nhay;16");
        String hint = warnings.get(0).replaceFirst(".*did you mean (.*)\\?.*", "$1");
        assertThat(read("feed;" + hint + "\nhay;16")).isEqualTo("cp_g_kg 160");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "RE (g/kg product)",
                "RE (% OM)",
                "RE (kg/d)",
                "cp_g_kg (%)",
                "ammonia (g/kg DM)",
                "ammonia (g/kg)",
                "dmi (kg/yr)",
                "dmi (% BW)",
                "nitrogen (kg/ha)",
                "ruw eiwti"
            })
    void anotherQuantityIsNotTakenButNamedAsANearMiss(String heading) {
        assertThat(read("feed;" + heading + "\nhay;5")).isEqualTo("none");
        assertThat(warnings).singleElement().asString().contains('"' + heading + "\" (");
    }

    @Test
    void unitsMayStandInARowOfTheirOwn() {
        assertThat(read("feed;DMI;RE\n;kg/d;% ds\nhay;20;16,5")).isEqualTo("cp_g_kg 165");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aRowOfUnitsMayRepeatTheHeadersButNotChangeThem() {
        assertThat(read("feed;RE (% ds)\n;%\nhay;16,5")).isEqualTo("cp_g_kg 165");
        assertThatThrownBy(() -> read("feed;RE (% ds)\n;g/kg\nhay;16,5")).hasMessageContaining("does not fit");
    }

    @Test
    void aRowOfUnitsMayNotContradictTheHeader() {
        assertThatThrownBy(() -> read("feed;cp_g_kg\n;kg\nhay;160"))
                .hasMessageContaining("row 2, column cp_g_kg: The unit \"kg\" does not fit");
    }

    @Test
    void aTextColumnMayRepeatTheUnitInItsName() {
        Column end = Column.text("end_h").aliases("einde").required();
        assertThat(TableReader.readAll(
                        Rations.source("Einde (uur)\n7:30"), List.of(end), warnings::add, row -> row.text(end)))
                .containsExactly("7:30");
    }

    @Test
    void aContentWithoutAUnitIsNoted() {
        assertThat(read("feed;RE\nhay;165")).isEqualTo("cp_g_kg 165");
        assertThat(warnings).singleElement().asString().contains("\"RE\" as g/kg DM");
    }

    @Test
    void twoColumnsForOneQuantityAreRefused() {
        assertThatThrownBy(() -> read("feed;RE (%);cp_g_kg\nhay;16;160"))
                .hasMessageContainingAll("twice", "\"RE (%)\" and \"cp_g_kg\"");
    }
}
