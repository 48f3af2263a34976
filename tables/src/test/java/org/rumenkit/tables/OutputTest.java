package org.rumenkit.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputTest {
    private static final List<Column> COLUMNS =
            List.of(Column.text("diet"), Column.number("ch4_g_d").decimals(1));
    private static final String CSV = "diet,ch4_g_d\n\"'=a,\"\"b\"\"\",333.3333333\nhay,\n";

    @TempDir
    Path folder;

    private static void write(Output target, Map<String, String> provenance) {
        try (Output output = target) {
            TableWriter table = output.table(COLUMNS, provenance);
            table.text("=a,\"b\"").number(1000.0 / 3).endRow();
            table.text("hay").number(Double.NaN).endRow();
            output.commit();
        }
    }

    private static String written(Format format, Map<String, String> provenance) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        write(Output.stream(bytes, format), provenance);
        return bytes.toString(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @CsvSource({"en", "nl", "tr"})
    void everyLocaleGetsTheSameText(String language) {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(language));
        try {
            assertThat(written(Format.CSV, Map.of())).isEqualTo(CSV);
            assertThat(written(Format.TABLE, Map.of()))
                    .isEqualTo("diet    ch4_g_d\n=a,\"b\"    333.3\nhay           -\n");
            assertThat(written(Format.JSON, Map.of())).isEqualTo("""
                    [
                      {"diet": "=a,\\"b\\"", "ch4_g_d": 333.3333333},
                      {"diet": "hay", "ch4_g_d": null}
                    ]
                    """);
            assertThat(new Rations().read("DMI_KG_D\n1.5"))
                    .extracting(Rations.Entry::intake)
                    .containsExactly(1.5);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void provenanceWrapsJson() {
        assertThat(written(Format.JSON, Map.of("version", "1", "input", "a\\b\n")))
                .startsWith("{\"provenance\": {\"input\": \"a\\\\b\\u000a\", \"version\": \"1\"},\n\"rows\": [\n")
                .endsWith("\n]}\n");
    }

    @Test
    void jsonEscapesOnlyWhatItMust() {
        String text = "\b\t\n\f\r\u001f\\n<\u2028\u2029";
        String escaped = "\\u0008\\u0009\\u000a\\u000c\\u000d\\u001f\\\\n<\u2028\u2029";
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Output output = Output.stream(bytes, Format.JSON)) {
            output.table(List.of(Column.text("note")), Map.of("empty", ""))
                    .text(text.repeat(500))
                    .endRow();
            output.table(COLUMNS);
            output.commit();
        }
        assertThat(bytes.toString(StandardCharsets.UTF_8)).isEqualTo("""
                {"provenance": {"empty": ""},
                "rows": [
                  {"note": "%s"}
                ]}
                []
                """.formatted(escaped.repeat(500)));
    }

    @ParameterizedTest
    @CsvSource({
        "-0.0,0",
        "0.30000000000000004,0.3",
        "9.99999999999,10",
        "-0.000012345678912,-0.00001234567891",
        "1.5e-9,1.5E-9",
        "12345678901.5,12345678900",
        "1e300,1E+300",
        "Infinity,NA"
    })
    void numbersHaveTenDigits(double value, String expected) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Output output = Output.stream(bytes, Format.CSV)) {
            output.table(List.of(Column.number("x"))).number(value).endRow();
            output.commit();
        }
        assertThat(bytes.toString(StandardCharsets.UTF_8)).isEqualTo("x\n" + expected + "\n");
    }

    @Test
    void cellsMustFitTheirColumns() {
        try (Output output = Output.stream(OutputStream.nullOutputStream(), Format.CSV)) {
            TableWriter table = output.table(COLUMNS);
            assertThatThrownBy(() -> table.number(1)).hasMessageContaining("diet holds text");
            assertThatThrownBy(() -> table.text("hay").endRow()).hasMessageContaining("Expected 2 cells");
        }
    }

    @Test
    void aFileIsReplacedOnlyByACommit() throws IOException {
        Path file = Files.writeString(folder.resolve("out.CSV"), "old");
        try (Output output = Output.file(file, null, List.of())) {
            output.print("x".repeat(100_000));
        }
        assertThat(file).hasContent("old");
        write(Output.file(file, null, List.of()), Map.of());
        assertThat(file).hasContent(CSV);
        assertThat(folder.toFile().list()).containsExactly("out.CSV");
    }

    @Test
    void aBadTargetIsRefused() throws IOException {
        Path input = Files.writeString(folder.resolve("in.csv"), "old");
        assertRefused(folder.resolve(".").resolve("in.csv"), input, "is an input");
        assertRefused(folder, input, "is a folder");
        assertRefused(folder.resolve("absent/out.csv"), input, "No such file or folder");
        assertRefused(folder.resolve("out.json"), input, "does not fit the format csv");
        assertRefused(folder.resolve("out.xls"), input, "cannot be written as .xls");
        assertRefused(folder.resolve("out.pdf"), input, "cannot be written as .pdf");
    }

    private static void assertRefused(Path target, Path input, String message) {
        assertThatThrownBy(() -> Output.file(target, Format.CSV, List.of(input)))
                .isInstanceOf(TableException.class)
                .hasMessageContaining(message);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkIsFollowedAndPermissionsAreKept() throws IOException {
        Path file = Files.writeString(folder.resolve("real.csv"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), file.getFileName());
        assertRefused(link, file, "is an input");
        write(Output.file(link, null, List.of()), Map.of());
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent(CSV);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @ParameterizedTest
    @CsvSource({"Broken pipe,true", "No space left on device,false"})
    void aWriteErrorIsNeverSwallowed(String reason, boolean closedPipe) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(reason);
            }
        };
        assertThatThrownBy(() -> write(Output.stream(failing, Format.CSV), Map.of()))
                .hasMessageContaining(reason)
                .isInstanceOfSatisfying(
                        OutputException.class, e -> assertThat(e.isClosedPipe()).isEqualTo(closedPipe));
        PrintStream silent = new PrintStream(failing, false, StandardCharsets.UTF_8);
        assertThatThrownBy(() -> write(Output.stream(silent, Format.CSV), Map.of()))
                .isInstanceOf(OutputException.class);
    }
}
