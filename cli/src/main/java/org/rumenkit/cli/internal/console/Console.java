package org.rumenkit.cli.internal.console;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rumenkit.reports.Provenance;
import org.rumenkit.reports.Remarks;
import org.rumenkit.tables.Format;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.TableSource;
import org.rumenkit.tables.messages.BadInputException;
import org.slf4j.LoggerFactory;

/** The streams of one run, and the files that it reads. Commands never touch those of {@link System}. */
public final class Console {
    private static final int MOST_KEPT = 100;

    private final InputStream input;
    private final @Nullable OutputStream results;
    private final PrintWriter errors;
    private final List<Path> inputs = new ArrayList<>();
    private final List<String> messages = new ArrayList<>();
    private List<String> arguments = List.of();

    private boolean inputTaken;
    private boolean verbose;

    private Console(InputStream input, @Nullable OutputStream results, OutputStream errors) {
        this.input = input;
        this.results = results;
        this.errors = new PrintWriter(errors, true, StandardCharsets.UTF_8);
    }

    /** Returns a console on the streams of the process. */
    public static Console system() {
        return new Console(System.in, null, System.err);
    }

    /** Returns a console on streams that stay the caller's to close. */
    public static Console of(InputStream input, OutputStream results, OutputStream errors) {
        return new Console(input, results, errors);
    }

    /** Returns the table that an argument names, {@code -} being standard input. No later output may replace it. */
    public TableSource source(String argument) {

        if (argument.isBlank()) {
            throw new BadInputException("A file name is empty. Name a file, or - for standard input.");
        }
        if (!argument.equals("-")) {
            TableSource source = TableSource.argument(argument);
            source.path().ifPresent(inputs::add);
            return source;
        }
        if (inputTaken) {
            throw new BadInputException("Only one table can come from standard input. Name a file for the other.");
        }
        inputTaken = true;
        return TableSource.upload("standard input", input);
    }

    /** Names files that are read by their path, so that no later output may replace them. */
    public void reads(List<Path> files) {
        inputs.addAll(files);
    }

    /** Says what must be said beside a report, and returns how the run ends. */
    public Exit report(Remarks remarks) {
        remarks.lines().forEach(this::error);
        return remarks.isComplete() ? Exit.SUCCESS : Exit.FAILED;
    }

    /** Writes a text to standard output. Results go through the output options instead. */
    public void print(String text) {
        try (Output output = standardOutput(Format.TABLE)) {
            output.print(text);
            output.commit();
        }
    }

    public void warn(String message) {
        error(Remarks.WARNING + message);
    }

    public void error(@Nullable String message) {
        errors.println(message);
        if (message != null && messages.size() < MOST_KEPT) {
            messages.add(message);
        }
    }

    /** Returns standard error. */
    public PrintWriter errors() {
        return errors;
    }

    /** Returns whether someone watches standard error, so that a line there may be rewritten. */
    public boolean isTerminal() {
        return results == null && Terminal.showsErrors();
    }

    /** Logs a step, with SLF4J's placeholders. Without --verbose, Logback is not even loaded. */
    public void log(String format, Object... values) {
        if (verbose) {
            LoggerFactory.getLogger(Console.class).info(format, values);
        }
    }

    public void setVerbose(boolean wanted) {
        if (wanted && !verbose) {
            Logging.start(errors);
        } else if (verbose && !wanted) {
            Logging.stop();
        }
        verbose = wanted;
    }

    /** Keeps the command line, for the provenance of a workbook. */
    public void setArguments(String... words) {
        arguments = List.of(words);
    }

    /** Returns the command line, the files that were read and the first messages, for a report to repeat. */
    public Provenance provenance() {
        String command = arguments.stream()
                .map(word -> word.contains(" ") ? '"' + word + '"' : word)
                .collect(Collectors.joining(" ", "rumenkit ", ""));
        return new Provenance(command, inputs, messages);
    }

    public Output standardOutput(Format format) {
        return results == null ? Output.standard(format) : Output.stream(results, format);
    }
}
