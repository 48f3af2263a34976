package org.rumenkit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.rumenkit.cli.internal.Application;
import org.rumenkit.cli.internal.console.Console;

/** One run of the command line in this process, for the tests of every command. */
public record Run(int exit, String out, String err) {
    public static Run of(String... arguments) {
        return withInput("", arguments);
    }

    public static Run withInput(String input, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Application.run(Console.of(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err), arguments);
        return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Simulates a diet table, to CSV. */
    public static Run simulate(String diets) {
        return withInput(diets, "simulate", "-", "--format", "csv");
    }

    public static String example(String name) {
        return Path.of("..", "examples", name).toString();
    }

    /** Writes a file and returns its name as an argument. */
    public static String file(Path folder, String name, String content) {
        try {
            return Files.writeString(folder.resolve(name), content).toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static double number(CSVRecord row, String column) {
        return Double.parseDouble(row.get(column));
    }

    /** Returns the CSV rows of a run that must have succeeded. */
    public List<CSVRecord> rows() {
        assertThat(exit).as(err).isZero();
        try (CSVParser parser = CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(out))) {
            return parser.getRecords();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the messages of a run that must have refused its input. */
    public List<String> faults() {
        assertThat(exit).as(err).isEqualTo(2);
        assertThat(out).isEmpty();
        return err.lines().filter(line -> !line.startsWith("Warning: ")).toList();
    }

    /** Returns the row and column of each fault, as in {@code 3 dmi_kg_d}. */
    public List<String> faultPlaces() {
        return faults().stream()
                .map(line -> line.replaceFirst(".*?, row (\\d+)(?:, column( \\w+))?: .*", "$1$2"))
                .toList();
    }
}
