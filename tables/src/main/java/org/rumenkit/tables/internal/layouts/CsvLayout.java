package org.rumenkit.tables.internal.layouts;

import java.util.List;
import org.rumenkit.tables.internal.cells.CellText;
import org.rumenkit.tables.internal.cells.Numeral;
import org.rumenkit.tables.internal.columns.ColumnSpec;

/** RFC 4180 with line feeds. */
public final class CsvLayout implements Layout {
    private final Utf8Buffer out;
    private final boolean single;
    private final boolean semicolons;
    private final boolean verbatim;

    /** With {@code semicolons}, numbers have a decimal comma. Unless {@code verbatim}, no text can run as a formula. */
    public CsvLayout(List<ColumnSpec> columns, boolean semicolons, boolean verbatim, Utf8Buffer out) {
        this(columns.size() == 1, semicolons, verbatim, out);
        for (int i = 0; i < columns.size(); i++) {
            text(i, columns.get(i).name());
        }
        endRow();
    }

    private CsvLayout(boolean single, boolean semicolons, boolean verbatim, Utf8Buffer out) {
        this.single = single;
        this.semicolons = semicolons;
        this.verbatim = verbatim;
        this.out = out;
    }

    /** Returns a layout that writes further rows of this table elsewhere, without the header. */
    public CsvLayout continuedIn(Utf8Buffer other) {
        return new CsvLayout(single, semicolons, verbatim, other);
    }

    @Override
    public void text(int column, String value) {
        separate(column);
        String safe = verbatim ? value : CellText.protect(value);
        if (needsQuotes(safe)) {
            out.ascii('"').append(safe.replace("\"", "\"\"")).ascii('"');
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
        int start = out.length();
        out.number(value);
        if (semicolons) {
            useDecimalComma(start);
        }
    }

    private void useDecimalComma(int start) {
        int mark = out.replace(start, '.', ',');
        // 1,234 could be read back as thousands, and 1,2340 cannot.
        if (mark >= 0
                && out.length() - mark == 4
                && Numeral.of(out.since(start)).isAmbiguous()) {
            out.ascii('0');
        }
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
            out.ascii(semicolons ? ';' : ',');
        }
    }

    @Override
    public void endRow() {
        out.ascii('\n');
    }

    @Override
    public void endTable() {}
}
