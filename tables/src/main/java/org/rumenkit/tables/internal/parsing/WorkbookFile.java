package org.rumenkit.tables.internal.parsing;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.rumenkit.tables.internal.files.RefusedFileException;
import org.rumenkit.tables.internal.files.TemporaryFiles;

/** A workbook on disk, checked against the limits before the xlsx library, which has none, gets it. */
final class WorkbookFile implements Closeable {
    private static final long MAX_UNPACKED = 1L << 30;
    /** Far more XML than a cell within the limit takes, and still harmless to hold in memory. */
    private static final int MAX_XML_TEXT = 4_000_000;

    private static final String WORKBOOK = "xl/workbook.xml";
    private static final Pattern UNCALCULATED = Pattern.compile("fullCalcOnLoad=[\"'](1|true)");

    private final Path path;
    private final boolean temporary;
    private final byte[] buffer = new byte[65_536];
    private long size;
    private boolean uncalculated;
    private boolean styled;

    /** A zip file is read from its end, so anything but a regular file is first copied to one. */
    WorkbookFile(@Nullable Path own, InputStream content) throws IOException {

        temporary = own == null;
        path = own == null ? TemporaryFiles.create(".xlsx") : own;
        try {
            if (temporary) {
                copy(content);
            }
            check();
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    private void copy(InputStream content) throws IOException {
        try (OutputStream out = Files.newOutputStream(path)) {
            for (int count = content.read(buffer); count >= 0; count = content.read(buffer)) {
                add(count);
                out.write(buffer, 0, count);
            }
        }
    }

    private void check() throws IOException {
        try (ZipFile zip = new ZipFile(file(), StandardCharsets.ISO_8859_1)) {
            ZipEntry main = zip.getEntry(WORKBOOK);
            if (main == null) {
                throw new RefusedFileException(
                        "This is an archive or another kind of workbook. Save the sheet as xlsx or CSV.");
            }
            List<? extends ZipEntry> entries = Collections.list(zip.entries());
            size = 0;
            for (ZipEntry entry : entries) {
                add(Math.max(0, entry.getSize()));
            }
            // The stated sizes may be false.
            size = 0;
            for (ZipEntry entry : entries) {
                String name = entry.getName().toLowerCase(Locale.ROOT);
                styled |= name.endsWith("styles.xml");
                try (InputStream part = zip.getInputStream(entry)) {
                    scan(part, name.contains("sheets/") || name.contains("strings"));
                }
            }
            try (InputStream part = zip.getInputStream(main)) {
                String xml = new String(part.readNBytes(MAX_XML_TEXT), StandardCharsets.ISO_8859_1);
                uncalculated = UNCALCULATED.matcher(xml).find();
            }
        }
    }

    private void scan(InputStream part, boolean holdsCells) throws IOException {
        long text = 0;
        for (int count = part.read(buffer); count >= 0; count = part.read(buffer)) {
            add(count);
            int tag = count - 1;
            while (tag >= 0 && buffer[tag] != '<') {
                tag--;
            }
            text = tag < 0 ? text + count : 0;
            if (holdsCells && text > MAX_XML_TEXT) {
                throw new RefusedFileException("A cell passes the limit of 10,000 characters. Shorten it.");
            }
        }
    }

    private void add(long bytes) throws RefusedFileException {
        if (bytes > MAX_UNPACKED - size) {
            throw new RefusedFileException(
                    "The workbook passes the limit of 1 GB unpacked. Save the sheet as CSV, or split it.");
        }
        size += bytes;
    }

    File file() {
        return path.toFile();
    }

    boolean hasStyles() {
        return styled;
    }

    /** Programs that write formulas without working them out say so, and store nothing or a zero as the result. */
    boolean isUncalculated() {
        return uncalculated;
    }

    @Override
    public void close() throws IOException {
        if (temporary) {
            Files.deleteIfExists(path);
        }
    }
}
