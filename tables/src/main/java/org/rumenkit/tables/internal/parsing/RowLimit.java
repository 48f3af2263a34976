package org.rumenkit.tables.internal.parsing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import org.rumenkit.tables.internal.columns.ExpectedColumns;
import org.rumenkit.tables.internal.files.RefusedFileException;
import org.rumenkit.tables.internal.files.TemporaryFiles;

/** Refuses a text table with too many rows before any is handed over, as the caller would run out of memory first. */
public final class RowLimit {
    public static final int MAX_ROWS = 5_000_000;

    /** Too few bytes to hold the rows, at two bytes each. */
    private static final int SMALL = 8_000_000;
    /** A stream is copied no further than these, which it cannot pass within the limits. */
    private static final int ENOUGH_LINES = MAX_ROWS + 100_000;

    private static final int LONGEST_LINE = 4 * CsvGuard.MAX_COLUMNS * CsvGuard.MAX_CELL;

    private static final int SAMPLES = 32;

    /** In bytes. */
    private static final int SAMPLE = 8_192;

    private RowLimit() {}

    public static RefusedFileException passedAt(int row) {
        return new RefusedFileException(row, "", "The table passes the limit of 5 million rows. Split the file.");
    }

    /** Returns a stream of the same content. A long one that is no file takes a detour through a temporary file. */
    static InputStream checked(RawSource source, InputStream content, ExpectedColumns expected) throws IOException {
        Path file = source.file();
        if (file != null) {
            if (Files.size(file) > SMALL && mayBeTooLong(file)) {
                try (InputStream again = Files.newInputStream(file)) {
                    check(file, copy(again, OutputStream.nullOutputStream()), source, expected);
                }
            }
            return content;
        }
        byte[] start = content.readNBytes(SMALL);
        InputStream whole = new SequenceInputStream(new ByteArrayInputStream(start), content);
        Path spool = start.length < SMALL ? null : temporaryFile();
        if (spool == null) {
            return whole;
        }
        try {
            int lines;
            try (OutputStream out = Files.newOutputStream(spool)) {
                lines = copy(whole, out);
            }
            check(spool, lines, source, expected);
            return new SequenceInputStream(Files.newInputStream(spool, StandardOpenOption.DELETE_ON_CLOSE), whole);
        } catch (IOException e) {
            Files.deleteIfExists(spool);
            throw e;
        }
    }

    /** Judges by samples from all over a file. One that they misjudge is still refused when its rows are read. */
    private static boolean mayBeTooLong(Path file) throws IOException {
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            InputStream in = Channels.newInputStream(channel);
            long lines = 0;
            for (int i = 0; i < SAMPLES; i++) {
                channel.position(channel.size() / SAMPLES * i);
                lines += copy(new ByteArrayInputStream(in.readNBytes(SAMPLE)), OutputStream.nullOutputStream()) + 1;
            }
            return (double) lines * channel.size() / (SAMPLES * SAMPLE) > 0.9 * MAX_ROWS;
        }
    }

    private static @Nullable Path temporaryFile() {
        try {
            return TemporaryFiles.create(".csv");
        } catch (IOException e) {
            // The limit is also checked while the rows are read.
            return null;
        }
    }

    /** Returns the number of lines that are not empty, which is at least that of the rows. */
    private static int copy(InputStream in, OutputStream out) throws IOException {
        byte[] buffer = new byte[65_536];
        int lines = 0;
        int length = 0;
        int count = 0;
        while (count >= 0 && lines < ENOUGH_LINES && length < LONGEST_LINE) {
            count = in.read(buffer);
            for (int i = 0; i < count; i++) {
                if (buffer[i] == '\n' || buffer[i] == '\r') {
                    lines += length > 0 ? 1 : 0;
                    length = 0;
                } else {
                    length++;
                }
            }
            out.write(buffer, 0, Math.max(0, count));
        }
        return lines;
    }

    private static void check(Path file, int lines, RawSource source, ExpectedColumns expected) throws IOException {
        int row = lines > MAX_ROWS ? firstTooMany(file, source, expected) : 0;
        if (row > 0) {
            throw passedAt(row);
        }
    }

    private static int firstTooMany(Path file, RawSource source, ExpectedColumns expected) throws IOException {
        try (InputStream stream = Files.newInputStream(file)) {
            LineReader lines = CsvLines.open(new TextDecoder(stream, source.encoding(), warning -> {}), expected);
            HeaderSearch search = new HeaderSearch(expected);
            search.read(lines);
            int rows = search.below().size();
            for (RawLine line = lines.next(); line != null; line = lines.next()) {
                if (!line.comment() && ++rows > MAX_ROWS) {
                    return line.row();
                }
            }
        } catch (RefusedFileException e) {
            // The reading proper reports this, with the faults before it.
        }
        return 0;
    }
}
