package org.rumenkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rumenkit.cli.Run.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.TableReader;
import org.rumenkit.tables.TableSource;

class ChosenColumnsTest {
    private static final String DUTCH = example("nl-2012.csv");

    @TempDir
    Path folder;

    private static Run csv(String columns) {
        return Run.of("simulate", DUTCH, "--format=csv", "--columns", columns);
    }

    @Test
    void theyFollowTheDietInTheOrderGiven() {
        assertThat(csv("ym_pct, ch4_g_d").out()).startsWith("diet,ym_pct,ch4_g_d\nNW,");
        assertThat(csv("ym_pct,diet").out()).startsWith("ym_pct,diet\n").contains(",NW\n");
        assertThat(Run.of("simulate", DUTCH, "--format=csv", "--columns=h2_g_d", "--columns=solver")
                        .out())
                .startsWith("diet,h2_g_d,solver\n");
    }

    @Test
    void eachColumnOfTheFullTableCanBeChosenAndHoldsTheSame() {
        String diets = example("by-analysis.csv");
        List<CSVRecord> full =
                Run.of("simulate", diets, "--format=csv", "--compare").rows();
        for (String column : full.get(0).toMap().keySet()) {
            assertThat(Run.of("simulate", diets, "--format=csv", "--columns", column)
                            .rows())
                    .extracting(row -> row.get(column))
                    .as(column)
                    .isEqualTo(full.stream().map(row -> row.get(column)).toList());
        }
    }

    @Test
    void everyFormatWithATableHasThem() throws IOException {
        assertThat(Run.of("simulate", DUTCH, "--columns=ym_pct").out())
                .containsPattern("diet +ym_pct\nNW +\\d\\.\\d\\d\n")
                .contains("Parameter set: ");
        assertThat(Run.of("simulate", DUTCH, "--columns=ym_pct", "--format=json")
                        .out())
                .containsPattern("\\{\"diet\": \"NW\", \"ym_pct\": [\\d.]+}");
        assertThat(Run.of("simulate", DUTCH, "--columns=ym_pct", "--semicolon").out())
                .containsPattern("^diet;ym_pct\nNW;\\d,");

        Path page = folder.resolve("page.html");
        assertThat(Run.of("simulate", DUTCH, "--columns=faecal_n_g_d", "--output", page.toString())
                        .exit())
                .isZero();
        assertThat(Files.readString(page)).contains("faecal_n_g_d").doesNotContain("ef_kg_yr");

        Path book = folder.resolve("book.xlsx");
        assertThat(Run.of("simulate", DUTCH, "--columns=ym_pct", "--output", book.toString())
                        .exit())
                .isZero();
        List<Column> sought = List.of(Column.text("diet"), Column.number("ch4_g_d"), Column.number("ym_pct"));
        try (TableReader table = TableReader.open(TableSource.file(book), sought, warning -> {})) {
            assertThat(table.columns()).extracting(Column::name).containsExactly("diet", "ym_pct");
        }
    }

    @Test
    void aPictureIsRefused() {
        Path picture = folder.resolve("charts.svg");
        assertThat(Run.of("simulate", DUTCH, "--columns=ym_pct", "--output", picture.toString())
                        .faults())
                .singleElement()
                .asString()
                .contains("Leave out --columns");
        assertThat(picture).doesNotExist();
    }

    @Test
    void aWrongNameGetsOneMessageBeforeTheDietsAreRead() {
        assertThat(Run.of("simulate", "absent.csv", "--columns=ym_pct,ch4_gd").faults())
                .singleElement()
                .asString()
                .contains("\"ch4_gd\" is not a result column", "nearest", "ch4_g_d");
        assertThat(csv("ch4").faults()).singleElement().asString().contains("ch4_g_d", "ch4_g_kg_dmi");
        assertThat(csv("weather").faults()).singleElement().asString().contains("Choose from diet, dmi_kg_d");
        assertThat(csv("ym_pct,ch4_g_d,ym_pct").faults())
                .containsExactly("The result column ym_pct is named twice. Name it once.");
        assertThat(csv("ym_pct,").faults()).singleElement().asString().contains("is empty");
        assertThat(csv("").faults()).singleElement().asString().contains("is empty");
    }

    @Test
    void aFailureHasNoNumbersAndAllRemarksAreStillMade() {
        Run run = Run.withInput(SimulateTest.STARVING, "simulate", "-", "--format=csv", "--columns=dmi_kg_d,ch4_g_d");

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).contains("\nlignin,,\nfine,15,");
        assertThat(run.err())
                .contains("Diet \"lignin\": No result", "the range that the model was checked on")
                .isEqualTo(Run.simulate(SimulateTest.STARVING).err());
    }

    @Test
    void aColumnThatNoDietCanFillGetsAWarning() {
        Run run = csv("fpcm_kg_d,de_pct");

        assertThat(run.out()).contains("\nNW,,\n");
        assertThat(run.err()).contains("leaves fpcm_kg_d empty", "leaves de_pct empty");
        assertThat(Run.of("simulate", example("by-analysis.csv"), "--columns=fpcm_kg_d")
                        .err())
                .doesNotContain("empty");
    }

    @Test
    void compareAddsTheEquationsThatAreNotNamed() {
        assertThat(Run.of("simulate", DUTCH, "--format=csv", "--compare", "--columns=ellis_2007_ch4_g_d,ch4_g_d")
                        .out())
                .startsWith("diet,ellis_2007_ch4_g_d,ch4_g_d,ipcc_2006_ch4_g_d,")
                .containsOnlyOnce("ellis_2007");
    }
}
