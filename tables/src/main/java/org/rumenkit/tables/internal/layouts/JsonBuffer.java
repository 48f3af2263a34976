package org.rumenkit.tables.internal.layouts;

import java.io.Writer;
import java.util.Arrays;
import org.rumenkit.tables.internal.cells.NumberText;

/** Gathers the many small pieces that Gson writes, without the lock that the JDK's writers take for each. */
final class JsonBuffer extends Writer {
    private final Utf8Buffer out;
    private char[] chars = new char[1_024];
    private final byte[] digits = new byte[NumberText.ROOM];
    private int filled;

    JsonBuffer(Utf8Buffer out) {
        this.out = out;
    }

    @Override
    public void write(int c) {
        makeRoom(1);
        chars[filled++] = (char) c;
    }

    /** Gson writes each escape in a call of its own, and the text between escapes has no backslash. */
    @Override
    public void write(String text) {
        String piece = text.startsWith("\\") ? respelled(text) : text;
        write(piece, 0, piece.length());
    }

    /** Keeps results comparable with stored ones: a control character goes by its number, and a separator as it is. */
    private static String respelled(String escape) {
        return switch (escape) {
            case "\\b" -> "\\u0008";
            case "\\t" -> "\\u0009";
            case "\\n" -> "\\u000a";
            case "\\f" -> "\\u000c";
            case "\\r" -> "\\u000d";
            case "\\u2028" -> "\u2028";
            case "\\u2029" -> "\u2029";
            default -> escape;
        };
    }

    @Override
    public void write(String text, int start, int length) {
        makeRoom(length);
        text.getChars(start, start + length, chars, filled);
        filled += length;
    }

    @Override
    public void write(char[] text, int start, int length) {
        write(new String(text, start, length));
    }

    void number(double value) {
        int length = NumberText.write(value, digits, 0);
        makeRoom(length);
        for (int i = 0; i < length; i++) {
            chars[filled + i] = (char) digits[i];
        }
        filled += length;
    }

    private void makeRoom(int length) {
        if (filled + length > chars.length) {
            chars = Arrays.copyOf(chars, 2 * (filled + length));
        }
    }

    @Override
    public void flush() {
        out.append(new String(chars, 0, filled));
        filled = 0;
    }

    @Override
    public void close() {
        flush();
    }
}
