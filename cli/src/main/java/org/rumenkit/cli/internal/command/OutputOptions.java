package org.rumenkit.cli.internal.command;

import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.rumenkit.tables.Format;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.messages.BadInputException;
import picocli.CommandLine.Option;

/** The mixin for --format, --output and --semicolon. */
public final class OutputOptions {
    @Option(names = "--format", paramLabel = "FORMAT", description = "table (the default, for people), csv or json.")
    private @Nullable Format format;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Write the results to this file. The extension picks the format: .csv, .xlsx, .json,"
                    + " or .html where the command has a report with charts.")
    private @Nullable Path file;

    @Option(names = "--semicolon", description = "Write CSV with semicolons and decimal commas, for Dutch Excel.")
    private boolean semicolon;

    /** Returns whether the results go to a file, which leaves standard output free. */
    public boolean isFile() {
        return file != null && !file.toString().equals("-");
    }

    /** Opens the output. Call it after every {@link Console#source}, so that it can refuse to replace an input. */
    public Output open(Console console) {
        boolean otherFile = file != null && (endsIn(file, ".xlsx") || endsIn(file, ".json"));
        if (semicolon && (otherFile || (format != null && format != Format.CSV))) {
            throw new BadInputException("--semicolon writes CSV. Leave it out, or change --format or --output.");
        }
        Format asked = semicolon ? Format.CSV : format;
        Output output = file == null || !isFile()
                ? console.standardOutput(asked == null ? Format.TABLE : asked)
                : Output.file(file, asked, console.inputs());
        if (output.isWorkbook()) {
            Provenance.of(console).forEach(output::describe);
        }
        return semicolon ? output.withSemicolons() : output;
    }

    /**
     * As {@link #open}, for a command that writes a page with this title if the file's name ends in .html.
     *
     * @param parameters the name of the model's parameter set; empty if the model is not run
     */
    public Results openResults(Console console, String title, String parameters) {
        if (file == null || !endsIn(file, ".html")) {
            return Results.plain(console, open(console));
        }
        if (semicolon || (format != null && format != Format.TABLE)) {
            throw new BadInputException("--output names a web page, which does not fit "
                    + (semicolon ? "--semicolon" : "--format") + ". Change one of them.");
        }
        return Results.page(console, Output.document(file, console.inputs()), title, parameters);
    }

    /** Opens the file of a --plot option, which may not be an input. */
    public Output openPicture(Path picture, Console console) {
        if (!endsIn(picture, ".svg")) {
            throw new BadInputException("--plot draws SVG. End the name " + picture + " in .svg.");
        }
        return Output.document(picture, console.inputs());
    }

    private static boolean endsIn(Path path, String extension) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
