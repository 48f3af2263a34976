package org.rumenkit.tables.internal.parsing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rumenkit.tables.internal.cells.CellText;

/** Delimited text cut into rows and cells with nothing left out, so that it joins to the same bytes again. */
public final class CsvText {
    /** The cells with their quotes and spaces, and the line end, which the last row may lack. */
    private record Line(List<String> cells, String end) {}

    private final Charset charset;
    private final char separator;
    private final String start;
    private final String finish;
    private final List<Line> lines = new ArrayList<>();

    /** Takes a text that the reader has accepted, and numbers its rows as that does. */
    public CsvText(byte[] content, @Nullable Charset codePage, char separator) throws IOException {
        this.separator = separator;
        try (TextDecoder decoder = new TextDecoder(new ByteArrayInputStream(content), codePage, warning -> {})) {
            decoder.transferTo(Writer.nullWriter());
            charset = decoder.charset();
        }
        String text = charset.newDecoder().decode(ByteBuffer.wrap(content)).toString();
        int at = text.startsWith("\uFEFF") ? 1 : 0;
        if (text.substring(at, lineEnd(text, at)).replace("\"", "").matches("(?i)sep=.+")) {
            at = afterBreak(text, lineEnd(text, at));
        }
        start = text.substring(0, at);
        finish = text.endsWith("\u001A") ? "\u001A" : "";
        String body = text.substring(0, text.length() - finish.length());
        while (at < body.length()) {
            at = readLine(body, at);
        }
    }

    private int readLine(String text, int from) {
        List<String> cells = new ArrayList<>();
        int at = from;
        if (isComment(text.substring(from, lineEnd(text, from)))) {
            at = lineEnd(text, from);
            cells.add(text.substring(from, at));
        } else {
            for (int cell = from; cell == from || (at < text.length() && text.charAt(at) == separator); cell = at + 1) {
                at = cellEnd(text, cell);
                cells.add(text.substring(cell, at));
            }
        }
        int next = afterBreak(text, at);
        lines.add(new Line(cells, text.substring(at, next)));
        return next;
    }

    private boolean isComment(String line) {
        int cell = line.indexOf(separator);
        return CellText.strip(cell < 0 ? line : line.substring(0, cell)).matches("(?s)#(\\D.*)?");
    }

    private int cellEnd(String text, int from) {
        int at = from;
        while (!ends(text, at) && CellText.isSpace(text.charAt(at))) {
            at++;
        }
        // A doubled quote closes the text and opens it again.
        while (text.startsWith("\"", at)) {
            int closing = text.indexOf('"', at + 1);
            at = closing < 0 ? text.length() : closing + 1;
        }
        while (!ends(text, at)) {
            at++;
        }
        return at;
    }

    private boolean ends(String text, int at) {
        return at == text.length() || text.charAt(at) == separator || isBreak(text.charAt(at));
    }

    private static boolean isBreak(char c) {
        return c == '\n' || c == '\r';
    }

    private static int lineEnd(String text, int from) {
        int at = from;
        while (at < text.length() && !isBreak(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private static int afterBreak(String text, int at) {
        return Math.min(text.length(), at + (text.startsWith("\r\n", at) ? 2 : 1));
    }

    /** The cells of a row, counted from 1, as the file has them. A change to the list changes the text. */
    public List<String> cells(int row) {
        return lines.get(row - 1).cells();
    }

    /** Puts a text in a cell, with quotes if it needs them. A row that is too short is filled up. */
    public void set(List<String> cells, int position, String text) {
        widen(cells, position + 1);
        boolean quoted =
                text.startsWith("#") || text.chars().anyMatch(c -> c == separator || c == '"' || isBreak((char) c));
        cells.set(position, quoted ? '"' + text.replace("\"", "\"\"") + '"' : text);
    }

    /** Adds a column after the last of the header, with an empty cell in each row below. Returns its position. */
    public int addColumn(int header, String heading) {
        int position = 0;
        for (Line line : lines.subList(header - 1, lines.size())) {
            position = Math.max(position, line.cells().size());
        }
        boolean single = cells(header).size() == 1;
        for (Line line : lines.subList(header, lines.size())) {
            String first = line.cells().get(0);
            if (line.cells().size() > 1 || (single && !first.isBlank() && !isComment(first))) {
                widen(line.cells(), position + 1);
            }
        }
        set(cells(header), position, heading);
        return position;
    }

    private static void widen(List<String> cells, int width) {
        while (cells.size() < width) {
            cells.add("");
        }
    }

    /** Adds a row below another, with the line end that the file uses. */
    public void insert(int below, List<String> cells) {
        Line above = lines.get(below - 1);
        if (above.end().isEmpty()) {
            lines.set(
                    below - 1,
                    new Line(above.cells(), below == 1 ? "\n" : lines.get(0).end()));
        }
        lines.add(below, new Line(cells, above.end()));
    }

    /**
     * Joins the rows again.
     *
     * @throws CharacterCodingException if a new cell has a letter that the file's encoding lacks
     */
    public byte[] bytes() throws CharacterCodingException {
        StringBuilder text = new StringBuilder(start);
        lines.forEach(line -> text.append(String.join(String.valueOf(separator), line.cells()))
                .append(line.end()));
        ByteBuffer bytes = charset.newEncoder().encode(CharBuffer.wrap(text.append(finish)));
        byte[] content = new byte[bytes.remaining()];
        bytes.get(content);
        return content;
    }
}
