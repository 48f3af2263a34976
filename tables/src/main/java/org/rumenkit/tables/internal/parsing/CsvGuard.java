package org.rumenkit.tables.internal.parsing;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import org.rumenkit.tables.internal.cells.CellText;
import org.rumenkit.tables.internal.files.FileFailures;
import org.rumenkit.tables.internal.files.RefusedFileException;

/**
 * Stands between the text and the CSV parser, which would hold a cell or row of any size in memory and reports a
 * stray quote without its row. It enforces the limits, and makes comment lines harmless by passing each on as one
 * cell, with {@link #COMMENT} before it and in place of its separators.
 */
final class CsvGuard extends Reader {
    /** Cannot be confused with a user's text, in which control characters are refused. */
    static final char COMMENT = 1;

    static final int MAX_COLUMNS = 1_000;
    static final int MAX_CELL = 10_000;
    static final String TOO_WIDE = "The row passes the limit of 1,000 columns. Remove the columns that are not needed.";
    static final String TOO_LONG = "The cell passes the limit of 10,000 characters. ";
    private static final char OLD_END_OF_FILE = 0x1A;

    private enum State {
        CELL_START,
        PLAIN,
        QUOTED,
        QUOTE_IN_QUOTED,
        AFTER_QUOTED,
        HASH,
        COMMENT
    }

    private final Reader in;
    private final char separator;
    private final char[] buffer = new char[8_192];

    /** A comment's mark makes the text longer, by less than it is long. */
    private final char[] ready = new char[2 * buffer.length];

    private int filled;
    private int taken;
    private State state = State.CELL_START;
    private int row = 1;
    private int column;
    private int cellLength;
    private char previous;
    private boolean ended;
    private @Nullable RefusedFileException failure;

    CsvGuard(Reader in, char separator) {
        this.in = in;
        this.separator = separator;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (taken == filled) {
            // A failure waits until the parser has had the rows before it.
            if (failure != null) {
                throw failure;
            }
            if (ended) {
                return -1;
            }
            filled = 0;
            taken = 0;
            try {
                scan();
            } catch (RefusedFileException e) {
                failure = e;
            }
        }
        int count = Math.min(length, filled - taken);
        System.arraycopy(ready, taken, target, offset, count);
        taken += count;
        return count;
    }

    private void scan() throws IOException {
        int count;
        try {
            count = in.read(buffer);
        } catch (RefusedFileException e) {
            throw fault(FileFailures.reason(e));
        }
        ended = count < 0;
        if (ended && state == State.QUOTED) {
            throw fault("The quote that opens this cell is never closed. Close it or remove it.");
        }
        int at = 0;
        while (at < count) {
            char c = buffer[at++];
            // Every line end becomes one line feed.
            if (c != OLD_END_OF_FILE && (c != '\n' || previous != '\r')) {
                accept(c == '\r' ? '\n' : c);
            }
            previous = c;
            at = state == State.PLAIN ? passPlain(at, count) : at;
        }
    }

    /** Passes on a run of unquoted cells at once, which is most of a file. Returns where it stopped. */
    private int passPlain(int start, int count) {
        int limit = Math.min(count, start + MAX_CELL - cellLength);
        int end = start;
        int cellStart = start - cellLength;
        for (; end < limit && buffer[end] >= ' '; end++) {
            if (buffer[end] == separator) {
                if (end + 1 == limit || !opensPlain(buffer[end + 1]) || column + 1 >= MAX_COLUMNS) {
                    break;
                }
                column++;
                cellStart = end + 1;
            }
        }
        System.arraycopy(buffer, start, ready, filled, end - start);
        filled += end - start;
        cellLength = end - cellStart;
        return end;
    }

    private boolean opensPlain(char c) {
        return c != '"' && c != separator && !CellText.isSpace(c);
    }

    private void accept(char c) throws RefusedFileException {
        if (c < ' ' && !Character.isWhitespace(c)) {
            throw fault("The file holds binary data or a control character. Save it as CSV, or retype this cell.");
        }
        if (state == State.HASH) {
            // "#1" is a name, not a comment.
            boolean name = c >= '0' && c <= '9';
            if (!name) {
                pass(COMMENT);
            }
            pass('#');
            state = name ? State.PLAIN : State.COMMENT;
        }
        if (state == State.QUOTED) {
            if (c == '"') {
                state = State.QUOTE_IN_QUOTED;
                pass(c);
            } else {
                append(c);
            }
        } else if (c == '\n') {
            row++;
            column = 0;
            startCell(c);
        } else if (state == State.COMMENT) {
            append(c == separator ? COMMENT : c);
        } else if (c == separator) {
            if (++column >= MAX_COLUMNS) {
                throw new RefusedFileException(row, "", TOO_WIDE);
            }
            startCell(c);
        } else if (state == State.PLAIN) {
            append(c);
        } else if (state == State.CELL_START) {
            open(c);
        } else if (c == '"' && state == State.QUOTE_IN_QUOTED) {
            state = State.QUOTED;
            append(c);
        } else if (CellText.isSpace(c)) {
            state = State.AFTER_QUOTED;
        } else {
            throw fault("A quote in this cell is not closed where the cell ends. Close it, or write a quote inside"
                    + " quoted text twice.");
        }
    }

    private void open(char c) throws RefusedFileException {
        if (c == '"') {
            state = State.QUOTED;
            pass(c);
        } else if (c == '#' && column == 0) {
            state = State.HASH;
        } else if (!CellText.isSpace(c)) {
            state = State.PLAIN;
            append(c);
        }
    }

    private void startCell(char boundary) {
        state = State.CELL_START;
        cellLength = 0;
        pass(boundary);
    }

    private void append(char c) throws RefusedFileException {
        if (++cellLength > MAX_CELL) {
            throw fault(TOO_LONG
                    + (state == State.QUOTED ? "Close the quote that opens it, or shorten it." : "Shorten it."));
        }
        pass(c);
    }

    private void pass(char c) {
        ready[filled++] = c;
    }

    private RefusedFileException fault(String message) {
        return new RefusedFileException(row, CellText.letters(column), message);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
