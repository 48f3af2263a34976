package org.rumenkit.tables.internal.parsing;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rumenkit.tables.internal.cells.CellText;
import org.rumenkit.tables.internal.columns.ExpectedColumns;
import org.rumenkit.tables.internal.files.RefusedFileException;

/** The lines of delimited text, with the separator found from the header. */
final class CsvLines implements LineReader {
    private static final int SAMPLE = 65_536;

    /** Gives the sample in reads of its own, so that a failure after it does not take the sample's rows along. */
    private static final class Replay extends FilterReader {
        private final Reader sample;

        Replay(String sample, Reader rest) {
            super(rest);
            this.sample = new StringReader(sample);
        }

        @Override
        public int read(char[] target, int offset, int length) throws IOException {
            int count = sample.read(target, offset, length);
            return count >= 0 ? count : in.read(target, offset, length);
        }
    }

    /** Takes the cells of a line from the parser. */
    private static final class Cells extends CsvCallbackHandler<String[]> {
        private String[] cells = new String[0];
        private int count;

        @Override
        protected void beginRecord(long line) {
            // Most lines are as wide as the one before.
            cells = new String[count];
            count = 0;
        }

        @Override
        protected void addField(char[] text, int start, int length, boolean quoted) {
            if (count == cells.length) {
                cells = Arrays.copyOf(cells, 2 * count + 1);
            }
            cells[count++] = length == 0 ? "" : new String(text, start, length);
        }

        @Override
        protected void setEmpty() {
            addField(new char[0], 0, 0, false);
        }

        @Override
        protected void setComment(char[] text, int start, int length) {
            throw new IllegalStateException("The parser was not asked to find comments");
        }

        @Override
        protected RecordType getRecordType() {
            return RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return count;
        }

        @Override
        protected String[] buildRecord() {
            return count == cells.length ? cells : Arrays.copyOf(cells, count);
        }
    }

    private final Reader text;
    private final char separator;
    private final Iterator<String[]> records;
    private int row;

    private CsvLines(Reader text, char separator) {
        this.text = text;
        this.separator = separator;
        records = CsvReader.builder()
                .fieldSeparator(separator)
                // It is not used, but must differ from the separator.
                .commentCharacter(separator == '#' ? '!' : '#')
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .build(new Cells(), new CsvGuard(text, separator))
                .iterator();
    }

    static CsvLines open(Reader text, ExpectedColumns expected) throws IOException {
        String sample = sample(text);
        int end = 0;
        while (end < sample.length() && sample.charAt(end) != '\n' && sample.charAt(end) != '\r') {
            end++;
        }
        String first = sample.substring(0, end).replace("\"", "").replace("\uFEFF", "");
        if (first.length() > 4 && first.regionMatches(true, 0, "sep=", 0, 4)) {
            // A spreadsheet hides this line, so it is not counted as a row.
            int next = Math.min(sample.length(), end + (sample.startsWith("\r\n", end) ? 2 : 1));
            return new CsvLines(new Replay(sample.substring(next), text), first.charAt(4));
        }
        return new CsvLines(new Replay(sample, text), findSeparator(sample, expected));
    }

    private static String sample(Reader text) throws IOException {
        char[] chars = new char[SAMPLE];
        int length = 0;
        try {
            for (int count = 0; count >= 0 && length < SAMPLE; count = text.read(chars, length, SAMPLE - length)) {
                length += count;
            }
        } catch (RefusedFileException e) {
            // The decoder fails again when reading gets here, and by then the row is known.
        }
        return new String(chars, 0, length);
    }

    private static char findSeparator(String sample, ExpectedColumns expected) {
        char best = ',';
        int bestScore = 0;
        for (char candidate : new char[] {',', ';', '\t', '|'}) {
            int score = sample.indexOf(candidate) < 0 ? 0 : score(sample, candidate, expected);
            if (score > bestScore) {
                bestScore = score;
                best = candidate;
            }
        }
        return best;
    }

    private static int score(String sample, char candidate, ExpectedColumns expected) {
        HeaderSearch search = new HeaderSearch(expected);
        try {
            search.read(new CsvLines(new StringReader(sample), candidate));
        } catch (IOException e) {
            // A wrong separator or the end of the sample can break a quoted cell. The lines before it still count.
        }
        return search.score();
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    @Override
    public boolean isCommaSeparated() {
        return separator == ',';
    }

    @Override
    public Character separator() {
        return separator;
    }

    @Override
    public @Nullable RawLine next() throws IOException {
        try {
            while (records.hasNext()) {
                String[] cells = records.next();
                row += row < Integer.MAX_VALUE ? 1 : 0;
                if (!cells[0].isEmpty() && cells[0].charAt(0) == CsvGuard.COMMENT) {
                    return new RawLine(row, cells[0].substring(1).split(String.valueOf(CsvGuard.COMMENT), -1), true);
                }
                for (int i = 0; i < cells.length; i++) {
                    cells[i] = CellText.strip(cells[i]);
                }
                if (CellText.filledWidth(cells) > 0) {
                    return new RawLine(row, cells, false);
                }
            }
            return null;
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        } catch (CsvParseException e) {
            // The guard lets no faulty text through, so the parser has only wrapped something like a lack of memory.
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
