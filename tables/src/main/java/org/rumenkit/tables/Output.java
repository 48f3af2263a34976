package org.rumenkit.tables;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rumenkit.tables.internal.columns.ColumnSpec;
import org.rumenkit.tables.internal.files.FileFailures;
import org.rumenkit.tables.internal.files.FileReplacement;
import org.rumenkit.tables.internal.files.OutputPaths;
import org.rumenkit.tables.internal.files.RefusedFileException;
import org.rumenkit.tables.internal.layouts.AlignedLayout;
import org.rumenkit.tables.internal.layouts.CsvLayout;
import org.rumenkit.tables.internal.layouts.JsonLayout;
import org.rumenkit.tables.internal.layouts.Layout;
import org.rumenkit.tables.internal.layouts.TranscriptLayout;
import org.rumenkit.tables.internal.layouts.Utf8Buffer;
import org.rumenkit.tables.internal.layouts.WorkbookLayout;

/**
 * Where results go, as UTF-8 with line feeds. A file is replaced only by {@link #commit()}; closing without it leaves
 * the old file whole. A failure to write throws an {@link OutputException}. Not thread safe.
 *
 * <pre>{@code
 * try (Output output = Output.file(path, null, inputs)) {
 *     TableWriter table = output.table(List.of(DIET, METHANE));
 *     table.text("grass").number(412.5).endRow();
 *     output.commit();
 * }
 * }</pre>
 */
public final class Output implements AutoCloseable {
    private static final int BUFFER = 32_768;

    private final String name;
    private final Format format;
    private final OutputStream stream;
    private final @Nullable FileReplacement replacement;
    private final @Nullable Path device;
    private final boolean owned;
    private final Utf8Buffer pending = new Utf8Buffer(1_024);
    private final List<Map.Entry<String, String>> described = new ArrayList<>();
    private @Nullable WorkbookLayout workbook;
    private @Nullable Transcript transcript;
    private boolean semicolons;
    private boolean verbatim;
    private @Nullable TableWriter table;
    private @Nullable OutputException failure;
    private boolean closed;

    private Output(
            String name,
            Format format,
            OutputStream stream,
            @Nullable FileReplacement replacement,
            @Nullable Path device,
            boolean owned) {
        this.name = name;
        this.format = format;
        this.stream = stream;
        this.replacement = replacement;
        this.device = device;
        this.owned = owned;
    }

    /** The process's standard output. It bypasses {@link System#out}, which hides write errors. */
    public static Output standard(Format format) {
        return new Output(
                "standard output",
                format,
                new FileOutputStream(FileDescriptor.out),
                null,
                OutputPaths.standardOutput(),
                false);
    }

    /** A stream, which stays the caller's to close. */
    public static Output stream(OutputStream stream, Format format) {
        return new Output("the output", format, stream, null, null, false);
    }

    /**
     * A file. A symbolic link is followed, and a device or named pipe is written directly.
     *
     * @param format the format that the user asked for, or null. The extensions {@code .csv} and {@code .json} pick
     *     their own and refuse another, and {@code .xlsx} gives a workbook of what {@link Format#CSV} would hold; with
     *     any other name the default is {@link Format#TABLE}
     * @param inputs the files that this run reads, none of which may be overwritten
     * @throws TableException if the path is an input or a folder, or cannot be written
     */
    public static Output file(Path path, @Nullable Format format, Collection<Path> inputs) {
        Output output = open(path, Format.of(path, format), inputs);
        if (OutputPaths.isWorkbook(path)) {
            try {
                output.workbook = new WorkbookLayout();
            } catch (IOException e) {
                output.close();
                throw output.failed(e);
            }
        }
        return output;
    }

    /** As {@link #file}, for a text that the caller {@link #print}s, such as a web page. Any extension will do. */
    public static Output document(Path path, Collection<Path> inputs) {
        return open(path, Format.TABLE, inputs);
    }

    /** An output in {@link Format#TABLE} that writes nothing, and hands its text and tables to a transcript. */
    public static Output transcribed(Transcript transcript) {
        Output output = stream(OutputStream.nullOutputStream(), Format.TABLE);
        output.transcript = transcript;
        return output;
    }

    private static Output open(Path path, Format chosen, Collection<Path> inputs) {
        String name = path.toString();
        if (name.equals("-") || OutputPaths.namesStandardOutput(path)) {
            return standard(chosen);
        }
        try {
            OutputPaths.check(path, inputs);
            if (OutputPaths.isDevice(path)) {
                OutputStream direct = Files.newOutputStream(path, StandardOpenOption.WRITE, StandardOpenOption.APPEND);
                return new Output(name, chosen, direct, null, path, true);
            }
            FileReplacement replacement = new FileReplacement(OutputPaths.followLinks(path));
            return new Output(name, chosen, replacement.stream(), replacement, null, false);
        } catch (RefusedFileException e) {
            throw TableException.of(name, 0, FileFailures.reason(e));
        } catch (IOException e) {
            throw TableException.of(
                    name,
                    0,
                    "The file cannot be written (" + FileFailures.reason(e)
                            + "). Choose a folder that exists and that you may write in.");
        }
    }

    /** The format in which tables are written. */
    public Format format() {
        return format;
    }

    /**
     * Writes CSV as a Dutch spreadsheet opens it: with semicolons and decimal commas, and in a file with a byte-order
     * mark. Call it before anything is written.
     */
    public Output withSemicolons() {
        semicolons = format == Format.CSV && workbook == null;
        if (semicolons && replacement != null) {
            pending.append("\uFEFF");
        }
        return this;
    }

    /** Writes text in CSV without the apostrophe that stops a spreadsheet from running it as a formula: for programs. */
    public Output verbatim() {
        verbatim = true;
        return this;
    }

    /** Whether this is a workbook, which has a sheet of provenance. */
    public boolean isWorkbook() {
        return workbook != null;
    }

    /** Adds a row to a workbook's sheet of provenance. Other formats leave it out. */
    public Output describe(String item, String detail) {
        described.add(Map.entry(item, detail));
        return this;
    }

    /** Writes free text as it is, such as a report. This ends a table in progress. A workbook takes it as provenance. */
    public void print(CharSequence text) {
        endTable();
        if (workbook != null) {
            text.toString().lines().filter(line -> !line.isBlank()).forEach(line -> describe("note", line));
            return;
        } else if (transcript != null) {
            transcript.text(text.toString());
            return;
        }
        pending.append(text.toString());
        drainIfFull();
    }

    /** Starts a table, which ends at the next table, text or commit. */
    public TableWriter table(List<Column> columns) {
        return table(columns, Map.of());
    }

    /**
     * Starts a table with provenance, such as the version and the parameter set. If there is any, JSON becomes {@code
     * {"provenance": {...}, "rows": [...]}}, with the keys sorted. A workbook lists it, and the other formats leave it
     * out.
     */
    public TableWriter table(List<Column> columns, Map<String, String> provenance) {
        endTable();
        List<Column> fixed = List.copyOf(columns);
        SortedMap<String, String> sorted = new TreeMap<>(provenance);
        try {
            table = new TableWriter(fixed, layout(fixed, sorted), this);
        } catch (IOException e) {
            throw layoutFailed(e);
        }
        sorted.forEach(this::describe);
        return table;
    }

    private Layout layout(List<Column> columns, SortedMap<String, String> provenance) throws IOException {
        List<ColumnSpec> specs = Column.specs(columns);
        if (transcript != null) {
            transcript.columns(columns);
            return new TranscriptLayout(specs, transcript::row);
        }
        return switch (format) {
            case TABLE -> new AlignedLayout(specs, pending);
            case CSV -> workbook == null ? new CsvLayout(specs, semicolons, verbatim, pending) : workbook.table(specs);
            case JSON -> new JsonLayout(specs, provenance, pending);
        };
    }

    /** Writes what is left and puts a file in place. Call it once, when the run has succeeded. */
    public void commit() {
        endTable();
        drain();
        try {
            if (workbook != null) {
                finish(workbook);
                workbook.copyTo(stream);
            }
            if (replacement != null) {
                replacement.commit();
            }
        } catch (IOException e) {
            throw failed(e);
        } finally {
            close();
        }
    }

    /** Drops whatever was not committed. A stream may already have had part of it. */
    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        if (workbook != null) {
            workbook.release();
        }
        if (replacement != null) {
            replacement.release();
        }
        try {
            if (owned) {
                stream.close();
            }
        } catch (IOException e) {
            throw failed(e);
        }
    }

    private void finish(WorkbookLayout book) {
        try {
            book.finish(described);
        } catch (IOException e) {
            throw layoutFailed(e);
        }
    }

    private void endTable() {
        if (closed) {
            throw new IllegalStateException("The output to " + name + " is closed");
        }
        if (table != null) {
            table.end();
            table = null;
        }
    }

    void drainIfFull() {
        if (pending.length() >= BUFFER) {
            drain();
        }
    }

    /** Writes text that was laid out elsewhere. */
    void write(Utf8Buffer text) {
        drain();
        drain(text);
    }

    private void drain() {
        drain(pending);
    }

    private void drain(Utf8Buffer text) {
        if (failure != null) {
            throw failure;
        }
        try {
            text.moveTo(stream);
            stream.flush();
            if (stream instanceof PrintStream silent && silent.checkError()) {
                throw new IOException("The stream is closed or full");
            }
        } catch (IOException e) {
            throw failed(e);
        }
    }

    /** A layout writes to memory or to a draft, so its failure is never that of a closed pipe. */
    RuntimeException layoutFailed(IOException cause) {
        return cause instanceof RefusedFileException
                ? TableException.of(name, 0, FileFailures.reason(cause))
                : new OutputException(name, cause, false);
    }

    private OutputException failed(IOException cause) {
        // The system words its reason in the user's language, so the kind of target is checked too.
        boolean pipe = replacement == null
                && (FileFailures.reason(cause).toLowerCase(Locale.ROOT).contains("pipe")
                        || (device != null && OutputPaths.isPipe(device)));
        failure = new OutputException(name, cause, pipe);
        return failure;
    }
}
