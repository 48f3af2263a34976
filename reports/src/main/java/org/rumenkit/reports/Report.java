package org.rumenkit.reports;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.rumenkit.reports.document.Document;
import org.rumenkit.reports.internal.render.PageDocument;
import org.rumenkit.reports.internal.render.SvgDocument;
import org.rumenkit.reports.internal.render.TextDocument;
import org.rumenkit.tables.Format;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.messages.BadInputException;

/**
 * Results that can be written in every format. A report {@linkplain #describe describes} itself once for people, which
 * becomes text, a web page or a picture, and {@linkplain #tabulate tabulates} itself once for programs, which becomes
 * CSV, JSON or a workbook.
 *
 * <p>A report on many diets computes while it writes, so writing returns the {@link Remarks}. Look at them: a solve that
 * fails throws nothing. A file is replaced only when the whole report is written.
 */
public abstract class Report {
    private final String title;
    private final String parameters;

    /**
     * Starts a report.
     *
     * @param parameters the name of the model's parameter set; empty if the model is not run
     */
    protected Report(String title, String parameters) {
        this.title = title;
        this.parameters = parameters;
    }

    /** Describes the report for people, below its title. */
    protected abstract void describe(Document document, Remarks remarks);

    /** Writes the rows for programs. */
    protected abstract void tabulate(Output output, Remarks remarks);

    /** Adds the remarks that hold in every format. It is called after the report is described or tabulated. */
    protected void remark(Remarks remarks) {}

    /** Returns whether a file's name asks for a web page or a picture. */
    public static boolean isDocument(Path file) {
        return endsIn(file, ".html") || endsIn(file, ".svg");
    }

    /** Writes a file of the kind that its name ends in: .csv, .json, .xlsx, .html or .svg, and otherwise text. */
    public final Remarks write(Path file) {
        return write(file, Provenance.NONE);
    }

    /** As {@link #write(Path)}, and says in a page or a workbook how the run came about. */
    public final Remarks write(Path file, Provenance provenance) {
        if (!isDocument(file)) {
            return write(Output.file(file, null, provenance.inputs()), provenance);
        }
        try (Output output = Output.document(file, provenance.inputs())) {
            return endsIn(file, ".svg") ? draw(output) : page(output, provenance);
        }
    }

    /** Writes in the output's format, and then commits and closes it. */
    public final Remarks write(Output output) {
        return write(output, Provenance.NONE);
    }

    /** As {@link #write(Output)}, and says in a workbook how the run came about. */
    public final Remarks write(Output output, Provenance provenance) {
        try (output) {
            Remarks remarks = new Remarks();
            if (output.isWorkbook()) {
                provenance.items().forEach(output::describe);
            }
            if (output.format() == Format.TABLE) {
                describe(new TextDocument(title, output), remarks);
            } else {
                tabulate(output, remarks);
            }
            remark(remarks);
            output.commit();
            return remarks;
        }
    }

    /**
     * Draws the charts as one SVG picture, and commits the output. If nothing could be computed, nothing is written.
     *
     * @throws BadInputException if this report has no charts
     */
    public final Remarks draw(Output output) {
        SvgDocument picture = new SvgDocument(basis());
        Remarks remarks = describeWhole(picture);
        if (picture.hasCharts()) {
            output.print(picture.svg());
            output.commit();
        } else if (remarks.isComplete()) {
            throw new BadInputException("This report has no charts to draw. End the file's name in .html or .csv.");
        }
        return remarks;
    }

    /** Returns the report as text. */
    public final String text() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        write(Output.stream(bytes, Format.TABLE));
        return bytes.toString(StandardCharsets.UTF_8);
    }

    private Remarks page(Output output, Provenance provenance) {
        PageDocument page = new PageDocument(title, basis());
        Remarks remarks = describeWhole(page);
        List<String> messages = new ArrayList<>(provenance.messages());
        messages.addAll(remarks.lines());
        output.print(page.html(remarks.isComplete(), messages, provenance.items()));
        output.commit();
        return remarks;
    }

    private Remarks describeWhole(Document document) {
        Remarks remarks = new Remarks();
        describe(document, remarks);
        remark(remarks);
        return remarks;
    }

    private String basis() {
        return "RumenKit " + Version.number() + (parameters.isEmpty() ? "" : ", parameter set " + parameters);
    }

    private static boolean endsIn(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
