package org.rumenkit.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rumenkit.tables.Rations.Entry;

class FileFormsTest {
    private static final String CLEAN = "feed,dmi_kg_d,starch_g_kg\nmaïs,4.125,350.5\nhay,12,\n";
    private static final List<Entry> EXPECTED =
            List.of(new Entry("maïs", 4.125, 350.5), new Entry("hay", 12, Double.NaN));

    private final Rations rations = new Rations();

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "feed;dmi_kg_d;starch_g_kg\r\nmaïs;4,125;350,5\r\nhay;12;NA\r\n",
                "feed\tdmi_kg_d\tstarch_g_kg\rmaïs\t4.125\t350.5\rhay\t12\t-",
                "sep=;\r\nfeed;dmi_kg_d;starch_g_kg\r\nmaïs;4.125;350.5\r\nhay;12;.",
                "feed,dmi_kg_d,starch_g_kg\nmaïs,\"4,125\",\"350,5\"\nhay,12,\n",
                "Starch_G_KG , VOER,DMI kg d\n 350.5\u00a0, \"maïs\" ,4.125\n,hay,1.2e1\n",
                "Rations, 2012, NW, final\nfeed\n\n;;;;\n;feed;dmi_kg_d;;starch_g_kg\n;maïs;4,125;;350,5\n;;;;\n;hay;12;;\n",
                "# feed,dmi_kg_d\nfeed,dmi_kg_d,starch_g_kg\n# an \"open,\" quote,\"x,,\nmaïs,4.125,350.5\nhay,12,\n#",
                "feed,dmi_kg_d,starch_g_kg\nmaïs,4.125,350.5,\nhay,12,,\n"
            })
    void everyOrdinaryFormReadsTheSame(String text) {
        assertThat(rations.read(text)).isEqualTo(EXPECTED);
        assertThat(rations.warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false", "windows-1252,false"
    })
    void everyEncodingReadsTheSame(String charset, boolean marked) {
        byte[] bytes = ((marked ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(charset));
        assertThat(rations.read(Rations.source(bytes))).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1252"})
    void theFirstAccentMayComeLate(String charset) {
        String text = "feed,dmi_kg_d\n" + "hay,1\n".repeat(20_000) + "ïï€,2\n".repeat(10_000);
        List<Entry> entries = rations.read(Rations.source(text.getBytes(Charset.forName(charset))));
        assertThat(entries).hasSize(30_000);
        assertThat(entries.subList(20_000, 30_000)).containsOnly(new Entry("ïï€", 2, Double.NaN));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 483 991|1|1483991",
                "1.483.991|1|1483991",
                "1,483,991.5|1|1483991.5",
                "1.483,5|1|1483.5",
                "1.234|2,5|1234",
                "1.234|2.5|1.234",
                "1,234|2,5|1.234",
                "1,234|2.5|1234",
                "0,234|1|0.234",
                "1234,567|1|1234.567",
                "-.5|1|-0.5",
                "\u22122|1|-2",
                "+1,5E-3|1|0.0015",
                "0.30000000000000004|1|0.30000000000000004",
                "12345678901234567890123|1|1.2345678901234568e22"
            })
    void numbersAreReadAsTheFileMeansThem(String cell, String later, double expected) {
        assertThat(rations.read("dmi_kg_d;starch_g_kg\n1;" + cell + "\n1;" + later)
                        .get(0)
                        .starch())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NaN",
                "Infinity",
                "1d",
                "1f",
                "0x10",
                "0x1p3",
                "1e999",
                "1e",
                "e5",
                "1.2.3",
                "12 34",
                "1,23.4",
                "5%",
                "--1",
                ","
            })
    void otherTextIsNotANumber(String cell) {
        assertThat(rations.refusal("dmi_kg_d;starch_g_kg\n1;" + cell))
                .hasMessageContaining("row 2, column starch_g_kg: \"" + cell + "\" is not a number");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dmi_kg_d;starch_g_kg\n1;1,234",
                "dmi_kg_d;starch_g_kg\n1;1.234",
                "dmi_kg_d\tstarch_g_kg\n1\t1.234",
                "dmi_kg_d,starch_g_kg\n1,\"1,234\"",
                "dmi_kg_d;starch_g_kg\n1,5;1.234\n1.5;1"
            })
    void anUnsettledMarkIsRefused(String text) {
        assertThat(rations.refusal(text))
                .hasMessageContainingAll("row 2, column starch_g_kg", "ambiguous", "1234 for thousands");
    }

    @Test
    void aLateChangeOfDecimalMarkIsRefused() {
        String text = "dmi_kg_d;starch_g_kg\n1.5;1.234\n" + "1;1\n".repeat(2_000) + "1;2,5\n";
        assertThat(rations.refusal(text)).hasMessageContainingAll("row 2003", "another decimal mark than row 2");
    }

    @Test
    void unknownColumnsAreNamedOnceWithTheirNearMisses() {
        rations.read("dmi_kg_d,strach_g_kg,colour\n1,2,red\n1,2,red\n");
        rations.read("dmi_kg_d,Starch (%)\n1,2\n");
        assertThat(rations.warnings)
                .containsExactly(
                        "d.csv: Ignored the unknown columns \"strach_g_kg\" (did you mean starch_g_kg?), \"colour\".",
                        "d.csv: Ignored the unknown column \"Starch (%)\".");
    }

    @Test
    void valuesAreNeverDroppedInSilence() {
        assertThat(rations.read("hay,2,x\n\"\",feed,dmi_kg_d\n1,hay,3\n#old,hay,4\n#2,hay,5\n"))
                .extracting(Entry::intake)
                .containsExactly(3.0, 5.0);
        assertThat(String.join("\n", rations.warnings))
                .contains("above the header", "column A", "row 4: Skipped as a comment");
    }

    @Test
    void columnsCanBeTakenByPrefix() {
        TableSource source = Rations.source("dmi_kg_d,Observed_CH4_g_d,obsreved_ph\n20,410.5,6\n");
        try (TableReader table =
                TableReader.open(source, Rations.COLUMNS, List.of(Column.number("observed_")), rations.warnings::add)) {
            assertThat(table.columns()).extracting(Column::name).containsExactly("dmi_kg_d", "observed_ch4_g_d");
            Row row = table.iterator().next();
            assertThat(row.number(table.columns().get(1))).isEqualTo(410.5);
            assertThat(table.has(Rations.STARCH)).isFalse();
            assertThat(row.number(Rations.STARCH, 7)).isEqualTo(7);
        }
        assertThat(rations.warnings).singleElement().asString().contains("did you mean observed_ph?");
    }

    @Test
    void theNearestNameIsSuggestedOnlyWhenItIsNear() {
        List<String> feeds = List.of("hay", "maize silage", "grass silage");
        assertThat(Names.nearest("Gras_silgae", feeds)).contains("grass silage");
        assertThat(Names.nearest("maize", feeds)).contains("maize silage");
        assertThat(Names.nearest("oil", feeds)).isEmpty();
    }
}
