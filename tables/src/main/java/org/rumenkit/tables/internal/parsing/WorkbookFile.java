package org.rumenkit.tables.internal.parsing;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.rumenkit.tables.internal.files.RefusedFileException;
import org.rumenkit.tables.internal.files.TemporaryFiles;

/** The parts of a workbook on disk, checked against the limits before any is parsed. */
final class WorkbookFile implements Closeable {
    static final String WORKBOOK = "xl/workbook.xml";

    private static final long MAX_UNPACKED = 1L << 30;
    /** Far more XML than a cell within the limit takes, and still harmless to hold in memory. */
    private static final int MAX_XML_TEXT = 4_000_000;

    private static final String MERGED = "mergeCell";

    private final Path path;
    private final boolean temporary;
    private final byte[] buffer = new byte[65_536];
    private final Map<String, ZipEntry> parts = new HashMap<>();
    private final Set<String> withMergedCells = new HashSet<>();
    private @Nullable ZipFile zip;
    private long size;

    /** A zip file is read from its end, so anything but a regular file is first copied to one. */
    WorkbookFile(@Nullable Path own, InputStream content) throws IOException {
        temporary = own == null;
        path = own == null ? TemporaryFiles.create(".xlsx") : own;
        try {
            if (temporary) {
                copy(content);
            }
            zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
            check(zip);
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    static RefusedFileException damaged() {
        return new RefusedFileException(
                "The workbook is damaged or incomplete. Open it, and save it again as xlsx or CSV.");
    }

    private void copy(InputStream content) throws IOException {
        try (OutputStream out = Files.newOutputStream(path)) {
            for (int count = content.read(buffer); count >= 0; count = content.read(buffer)) {
                add(count);
                out.write(buffer, 0, count);
            }
        }
    }

    private void check(ZipFile archive) throws IOException {
        List<? extends ZipEntry> entries = Collections.list(archive.entries());
        for (ZipEntry entry : entries) {
            parts.put(key(entry.getName()), entry);
        }
        if (!has(WORKBOOK)) {
            throw new RefusedFileException(
                    "This is an archive or another kind of workbook. Save the sheet as xlsx or CSV.");
        }
        size = 0;
        for (ZipEntry entry : entries) {
            add(Math.max(0, entry.getSize()));
        }
        // The stated sizes may be false.
        size = 0;
        for (ZipEntry entry : entries) {
            try (InputStream part = archive.getInputStream(entry)) {
                scan(part, key(entry.getName()));
            }
        }
    }

    private static String key(String name) {
        String key = name.replace('\\', '/').toLowerCase(Locale.ROOT);
        return key.startsWith("/") ? key.substring(1) : key;
    }

    private void scan(InputStream part, String name) throws IOException {
        boolean holdsCells = name.contains("sheets/") || name.contains("strings");
        long text = 0;
        String seen = "";
        for (int count = part.read(buffer); count >= 0; count = part.read(buffer)) {
            add(count);
            seen = seen.substring(Math.max(0, seen.length() - MERGED.length()))
                    + new String(buffer, 0, count, StandardCharsets.ISO_8859_1);
            // A zero byte is the sign of UTF-16, in which the word would be missed.
            if (seen.contains(MERGED) || seen.indexOf(0) >= 0) {
                withMergedCells.add(name);
            }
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

    boolean has(String part) {
        return parts.containsKey(key(part));
    }

    boolean mayHaveMergedCells(String part) {
        return withMergedCells.contains(key(part));
    }

    /** The part stays open until the workbook is closed. */
    XmlPart open(String part) throws IOException {
        ZipEntry entry = parts.get(key(part));
        if (zip == null || entry == null) {
            throw damaged();
        }
        return new XmlPart(zip.getInputStream(entry));
    }

    @Override
    public void close() throws IOException {
        try {
            if (zip != null) {
                zip.close();
            }
        } finally {
            if (temporary) {
                Files.deleteIfExists(path);
            }
        }
    }
}
