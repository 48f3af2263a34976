package org.rumenkit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rumenkit.cli.internal.Application;
import org.rumenkit.cli.internal.console.Console;

class ApplicationTest {
    @ParameterizedTest
    @ValueSource(strings = {"simulate", "feeds", "parameters"})
    void eachCommandIsListedAndHasHelpWithExamples(String command) {
        assertThat(Run.of("--help").out()).contains("  " + command + " ");
        Run help = Run.of(command, "--help");
        assertThat(help.exit()).isZero();
        assertThat(Run.of("help", command)).isEqualTo(help);
        assertThat(help.out()).contains("Examples:", "--format", "--output", "--verbose");
    }

    @Test
    void theVersionComesFromTheBuild() {
        assertThat(Run.of("--version").out()).matches("RumenKit \\d+\\.\\d+\\.\\d+.*\n");
    }

    @ParameterizedTest
    @CsvSource({
        "simulat, Did you mean 'simulate'?",
        "simulate, DIETS",
        "simulate absent.csv, absent.csv",
        "simulate - --formt csv, --format",
        "simulate - --solver newton, --solver",
        "simulate - --threads 0, --threads",
        "simulate - --feeds -, Only one table",
        "simulate - --parameters absent, bundled sets",
        "feeds barly, barley",
        "--verbose, Commands:"
    })
    void badArgumentsAreExplainedWithoutAStackTrace(String arguments, String explanation) {
        assertThat(String.join("\n", Run.of(arguments.split(" ", 0)).faults()))
                .contains(explanation)
                .doesNotContain("Exception");
    }

    @Test
    void stepsAreLoggedOnlyWhenAsked() {
        String diets = Run.example("nl-2012.csv");
        Run verbose = Run.of("simulate", diets, "--verbose");
        assertThat(verbose.err()).contains("Read 2 diets");
        assertThat(Run.of("simulate", diets)).isEqualTo(new Run(0, verbose.out(), ""));
    }

    @Test
    void anUnexpectedErrorIsOneLineUnlessVerbose() {
        assertThat(errorsOfBrokenRun("simulate", "-").lines())
                .singleElement()
                .asString()
                .contains("--verbose");
        assertThat(errorsOfBrokenRun("simulate", "-", "--verbose")).contains("at org.rumenkit");
    }

    private static String errorsOfBrokenRun(String... arguments) {
        InputStream broken = new InputStream() {
            @Override
            public int read() {
                throw new IllegalStateException("broken");
            }

            @Override
            public int read(byte[] bytes, int offset, int length) {
                return read();
            }
        };
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        assertThat(Application.run(Console.of(broken, OutputStream.nullOutputStream(), errors), arguments))
                .isEqualTo(1);
        return errors.toString(UTF_8);
    }
}
