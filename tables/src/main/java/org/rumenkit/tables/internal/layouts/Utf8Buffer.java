package org.rumenkit.tables.internal.layouts;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.rumenkit.tables.internal.cells.NumberText;

/** Text on its way out, held as the bytes that will be written. */
public final class Utf8Buffer {
    private byte[] bytes;
    private int length;

    public Utf8Buffer(int capacity) {
        bytes = new byte[capacity];
    }

    public Utf8Buffer append(String text) {
        byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
        makeRoom(encoded.length);
        System.arraycopy(encoded, 0, bytes, length, encoded.length);
        length += encoded.length;
        return this;
    }

    /** Adds a character of ASCII. */
    Utf8Buffer ascii(char c) {
        makeRoom(1);
        bytes[length++] = (byte) c;
        return this;
    }

    /** Adds a finite number, with a decimal point. */
    void number(double value) {
        makeRoom(NumberText.ROOM);
        length = NumberText.write(value, bytes, length);
    }

    /** Replaces the first occurrence of a character of ASCII from a place on. Returns where it was, or -1. */
    int replace(int from, char old, char replacement) {
        for (int i = from; i < length; i++) {
            if (bytes[i] == old) {
                bytes[i] = (byte) replacement;
                return i;
            }
        }
        return -1;
    }

    String since(int start) {
        return new String(bytes, start, length - start, StandardCharsets.UTF_8);
    }

    /** In bytes. */
    public int length() {
        return length;
    }

    /** Writes all that it holds, and is then empty. */
    public void moveTo(OutputStream stream) throws IOException {
        stream.write(bytes, 0, length);
        length = 0;
    }

    private void makeRoom(int more) {
        if (more > bytes.length - length) {
            bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, length + more));
        }
    }
}
