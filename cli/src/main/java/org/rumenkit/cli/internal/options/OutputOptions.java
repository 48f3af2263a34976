package org.rumenkit.cli.internal.options;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rumenkit.cli.internal.console.Console;
import org.rumenkit.cli.internal.console.Exit;
import org.rumenkit.reports.Provenance;
import org.rumenkit.reports.Report;
import org.rumenkit.tables.Format;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.messages.BadInputException;
import picocli.CommandLine.Option;

/** The mixin for --format, --output and the forms of CSV. */
public final class OutputOptions {
    @Option(names = "--format", paramLabel = "FORMAT", description = "table (the default, for people), csv or json.")
    private @Nullable Format format;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description =
                    "Write the results to this file. The extension picks the format: .csv, .xlsx, .json, .html for a page, or .svg for its charts.")
    private @Nullable Path file;

    @Option(names = "--semicolon", description = "Write CSV with semicolons and decimal commas, for Dutch Excel.")
    private boolean semicolon;

    @Option(
            names = "--verbatim",
            description =
                    "Write names such as +NOP in CSV as they are, for programs. A spreadsheet would run them as formulas.")
    private boolean verbatim;

    private boolean forPeople = true;

    /** Returns whether the results go to a file, which leaves standard output free. */
    public boolean isFile() {
        return file != null && !file.toString().equals("-");
    }

    /** Returns whether what was written is for people, and not rows. */
    public boolean wasForPeople() {
        return forPeople;
    }

    /** Writes a report and its remarks. Call it after every {@link Console#source}, so that it can refuse to replace an input. */
    public Exit write(Report report, Console console) {
        Provenance provenance = console.provenance();
        if (file == null || !isDocument()) {
            return console.report(report.write(open(console, provenance), provenance));
        } else if (semicolon || (format != null && format != Format.TABLE)) {
            throw new BadInputException("--output names a " + (endsIn(file, ".svg") ? "picture" : "web page")
                    + ", which does not fit " + (semicolon ? "--semicolon" : "--format") + ". Change one of them.");
        }
        return console.report(report.write(file, provenance));
    }

    /** As {@link #write}, and also draws the charts of a report in the file of a --plot option, if there is one. */
    public Exit write(Report report, @Nullable Path plot, Supplier<Report> drawn, Console console) {
        if (plot == null) {
            return write(report, console);
        } else if (!endsIn(plot, ".svg")) {
            throw new BadInputException("--plot draws SVG. End the name " + plot + " in .svg.");
        } else if (file != null && endsIn(file, ".svg")) {
            throw new BadInputException(
                    "With --plot, the results cannot be written as .svg too. Leave out --plot, or change --output.");
        }
        try (Output picture = Output.document(plot, console.provenance().inputs())) {
            Exit exit = write(report, console);
            drawn.get().draw(picture);
            return exit;
        }
    }

    /** Returns whether the results go to a web page or a picture. */
    public boolean isDocument() {
        return file != null && Report.isDocument(file);
    }

    /** Returns whether the results go to a picture, which has charts and no table. */
    public boolean isPicture() {
        return file != null && endsIn(file, ".svg");
    }

    private Output open(Console console, Provenance provenance) {
        boolean otherFile = file != null && (endsIn(file, ".xlsx") || endsIn(file, ".json"));
        if (semicolon && (otherFile || (format != null && format != Format.CSV))) {
            throw new BadInputException("--semicolon writes CSV. Leave it out, or change --format or --output.");
        }
        Format asked = semicolon ? Format.CSV : format;
        Output output = file == null || !isFile()
                ? console.standardOutput(asked == null ? Format.TABLE : asked)
                : Output.file(file, asked, provenance.inputs());
        forPeople = output.format() == Format.TABLE;
        if (verbatim) {
            output.verbatim();
        }
        return semicolon ? output.withSemicolons() : output;
    }

    private static boolean endsIn(Path path, String extension) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
