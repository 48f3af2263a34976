package org.rumenkit.tables.internal.layouts;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.rumenkit.tables.internal.files.TemporaryFiles;

/**
 * Holds what the xlsx library writes, and mends it on the way out. The library states that every sheet is the one cell
 * A1, so a reader that believes it, such as openpyxl in its read-only mode, would drop the results in silence.
 */
final class WorkbookDraft {
    private static final int BUFFER = 65_536;
    private static final String DEFAULT_STYLE =
            "<cellStyles count=\"1\"><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles>";

    private final Path path;
    private final OutputStream stream;

    WorkbookDraft() throws IOException {
        path = TemporaryFiles.create(".xlsx");
        stream = new BufferedOutputStream(Files.newOutputStream(path), BUFFER);
    }

    OutputStream stream() {
        return stream;
    }

    /** {@code ranges} are those of the sheets, in order, such as {@code A1:C7}. The target stays open. */
    void copyTo(OutputStream target, List<String> ranges) throws IOException {
        stream.close();
        ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(target, BUFFER));
        out.setLevel(3);
        try (ZipFile zip = new ZipFile(path.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                try (InputStream part = zip.getInputStream(entry)) {
                    String start = new String(part.readNBytes(BUFFER), StandardCharsets.ISO_8859_1);
                    out.write(mended(entry.getName(), start, ranges).getBytes(StandardCharsets.ISO_8859_1));
                    part.transferTo(out);
                }
            }
        }
        out.finish();
        out.flush();
    }

    private static String mended(String part, String xml, List<String> ranges) {
        if (part.matches("xl/worksheets/sheet\\d+\\.xml")) {
            String range = ranges.get(Integer.parseInt(part.replaceAll("\\D", "")) - 1);
            return xml.replace("<dimension ref=\"A1\"/>", "<dimension ref=\"" + range + "\"/>");
        }
        return part.equals("xl/styles.xml") ? xml.replace("</cellXfs>", "</cellXfs>" + DEFAULT_STYLE) : xml;
    }

    void delete() {
        try {
            try {
                stream.close();
            } finally {
                Files.deleteIfExists(path);
            }
        } catch (IOException e) {
            // The failure that led here is the one to report, and the file goes when the program ends.
        }
    }
}
