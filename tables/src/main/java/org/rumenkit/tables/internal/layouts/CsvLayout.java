package org.rumenkit.tables.internal.layouts;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.rumenkit.tables.internal.cells.CellText;
import org.rumenkit.tables.internal.cells.NumberText;
import org.rumenkit.tables.internal.cells.Numeral;
import org.rumenkit.tables.internal.columns.ColumnSpec;

/** RFC 4180 with line feeds. Numbers that stand side by side are passed on together, without a string for each. */
public final class CsvLayout implements Layout {
    private final StringBuilder out;
    private final byte[] numbers;
    private final boolean single;
    private final boolean semicolons;
    private final boolean verbatim;
    private int filled;

    /** With {@code semicolons}, numbers have a decimal comma. Unless {@code verbatim}, no text can run as a formula. */
    public CsvLayout(List<ColumnSpec> columns, boolean semicolons, boolean verbatim, StringBuilder out) {
        this.verbatim = verbatim;
        this.semicolons = semicolons;
        this.out = out;
        numbers = new byte[columns.size() * (NumberText.ROOM + 2)];
        single = columns.size() == 1;
        for (int i = 0; i < columns.size(); i++) {
            text(i, columns.get(i).name());
        }
        endRow();
    }

    @Override
    public void text(int column, String value) {
        separate(column);
        flush();
        String safe = verbatim ? value : CellText.protect(value);
        if (needsQuotes(safe)) {
            out.append('"').append(safe.replace("\"", "\"\"")).append('"');
        } else {
            out.append(safe);
        }
    }

    /** Semicolons and tabs count too: a Dutch spreadsheet would split there, and might find a formula after them. */
    private static boolean needsQuotes(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c == ',' || c == '"' || c == ';' || c == '#') {
                return true;
            }
        }
        return false;
    }

    @Override
    public void number(int column, double value) {
        separate(column);
        int start = filled;
        filled = NumberText.write(value, numbers, start);
        if (semicolons) {
            useDecimalComma(start);
        }
    }

    private void useDecimalComma(int start) {
        for (int i = start; i < filled; i++) {
            if (numbers[i] == '.') {
                numbers[i] = ',';
                // 1,234 could be read back as thousands, and 1,2340 cannot.
                if (filled - i == 4 && Numeral.of(since(start)).isAmbiguous()) {
                    numbers[filled++] = '0';
                }
                return;
            }
        }
    }

    private String since(int start) {
        return new String(numbers, start, filled - start, StandardCharsets.ISO_8859_1);
    }

    private void flush() {
        out.append(since(0));
        filled = 0;
    }

    @Override
    public void missing(int column) {
        separate(column);
        if (single) {
            // Readers skip an empty line, and the row would be lost.
            out.append("NA");
        }
    }

    private void separate(int column) {
        if (column > 0) {
            numbers[filled++] = (byte) (semicolons ? ';' : ',');
        }
    }

    @Override
    public void endRow() {
        flush();
        out.append('\n');
    }

    @Override
    public void endTable() {}
}
