package org.rumenkit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.FeedLibrary;
import org.rumenkit.files.DietFiles;
import org.rumenkit.model.RumenModel;
import org.rumenkit.model.control.Checkpoints;
import org.rumenkit.reports.Remarks;
import org.rumenkit.reports.diets.LabReport;
import org.rumenkit.tables.Format;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.TableSource;

/** A table that is long enough for its rows to be laid out on several threads. */
class LongTableTest {
    private static final int DIETS = 25_001;
    private static final String TABLE = table();

    @TempDir
    Path folder;

    /** Own and library feeds, diets in doubt, one that fails, and a last row that belongs to the first diet. */
    private static String table() {
        StringBuilder table = new StringBuilder(SimulateTest.STARVING);
        for (int i = 2; i < DIETS; i++) {
            table.append("é" + i + ",grass silage," + (8 + i % 97 / 10.0) + ",,,,,,,,,\n");
            table.append("é" + i + ",mix," + (3 + i % 5) + ",70," + (100 + i % 211) + ",40,300,200,50,,,\n");
            table.append(i == 20_000 ? "late,,18,100,30,0,870,0,0,100,100,0\n" : "");
        }
        return table.append("fine,barley,2,,,,,,,,,\n").toString();
    }

    private static List<Diet> packed() {
        return DietFiles.readPacked(TableSource.text("diets", TABLE), FeedLibrary.standard(), warning -> {}, () -> {});
    }

    @Test
    void rowsAndRemarksAreThoseOfOnePredictionAfterAnotherOnAnyNumberOfThreads() {
        List<Diet> diets = DietFiles.read(TableSource.text("diets", TABLE), FeedLibrary.standard(), warning -> {});
        LabReport plain = LabReport.of(RumenModel.standard().simulateAll(diets));
        List<Diet> packed = packed();
        for (Format format : Format.values()) {
            ByteArrayOutputStream expected = new ByteArrayOutputStream();
            Remarks remarks = plain.write(Output.stream(expected, format));
            assertThat(remarks.lines()).anyMatch(line -> line.startsWith("Diet \"late\": No result"));
            for (int threads : format == Format.CSV ? List.of(1, 3) : List.of(2)) {
                ByteArrayOutputStream actual = new ByteArrayOutputStream();
                LabReport report = LabReport.of(RumenModel.standard().withThreads(threads), packed);

                assertThat(report.write(Output.stream(actual, format)).lines()).isEqualTo(remarks.lines());
                assertThat(actual.toString(UTF_8).equals(expected.toString(UTF_8)))
                        .as("%s on %d threads is the same", format, threads)
                        .isTrue();
            }
        }
    }

    @Test
    void aFaultInTheLastRowLeavesNoResults() {
        String faulty = TABLE + "fine,oats,much,,,,,,,,,\n";
        String results = Run.file(folder, "results.csv", "old");

        assertThat(Run.simulate(faulty).faultPlaces())
                .containsExactly(faulty.lines().count() + " dmi_kg_d");
        assertThat(Run.withInput(faulty, "simulate", "-", "--output", results).exit())
                .isEqualTo(2);
        assertThat(Path.of(results)).hasContent("old");
    }

    @Test
    void aCheckpointStopsIt() {
        LabReport report = LabReport.of(RumenModel.standard().withThreads(2), packed());
        AtomicInteger passed = new AtomicInteger();
        Runnable check = () -> {
            if (passed.incrementAndGet() > 3) {
                throw new CancellationException("stopped");
            }
        };

        assertThatThrownBy(() -> Checkpoints.during(
                        check, () -> report.write(Output.stream(OutputStream.nullOutputStream(), Format.CSV))))
                .hasMessage("stopped");
    }
}
