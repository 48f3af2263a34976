package org.rumenkit.tables.internal.layouts;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.rumenkit.tables.internal.cells.NumberText;
import org.rumenkit.tables.internal.columns.ColumnSpec;

/** An array of objects, one on a line. */
public final class JsonLayout implements Layout {
    private final StringBuilder out;
    private final String[] keys;
    private final boolean wrapped;
    private boolean hasRows;

    public JsonLayout(List<ColumnSpec> columns, SortedMap<String, String> provenance, StringBuilder out) {
        this.out = out;
        keys = new String[columns.size()];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = quote(
                            new StringBuilder(i == 0 ? "\n  {" : ", "),
                            columns.get(i).name())
                    .append(": ")
                    .toString();
        }
        wrapped = !provenance.isEmpty();
        if (wrapped) {
            String before = "{\"provenance\": {";
            for (Map.Entry<String, String> entry : provenance.entrySet()) {
                quote(out.append(before), entry.getKey()).append(": ");
                quote(out, entry.getValue());
                before = ", ";
            }
            out.append("},\n\"rows\": ");
        }
        out.append('[');
    }

    private static StringBuilder quote(StringBuilder target, String text) {
        target.append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                target.append('\\').append(c);
            } else if (c < ' ') {
                target.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                target.append(c);
            }
        }
        return target.append('"');
    }

    private StringBuilder key(int column) {
        if (column == 0 && hasRows) {
            out.append(',');
        }
        return out.append(keys[column]);
    }

    @Override
    public void text(int column, String value) {
        quote(key(column), value);
    }

    @Override
    public void number(int column, double value) {
        key(column).append(NumberText.format(value));
    }

    @Override
    public void missing(int column) {
        key(column).append("null");
    }

    @Override
    public void endRow() {
        out.append('}');
        hasRows = true;
    }

    @Override
    public void endTable() {
        out.append(hasRows ? "\n]" : "]").append(wrapped ? "}\n" : "\n");
    }
}
