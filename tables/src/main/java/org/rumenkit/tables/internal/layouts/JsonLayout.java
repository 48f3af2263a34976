package org.rumenkit.tables.internal.layouts;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.rumenkit.tables.internal.columns.ColumnSpec;

/** An array of objects, one on a line. No other class refers to Gson, so that only JSON loads it. */
public final class JsonLayout implements Layout {
    private static final FormattingStyle SAME_LINE = FormattingStyle.COMPACT.withSpaceAfterSeparators(true);
    private static final FormattingStyle NEW_LINE = FormattingStyle.PRETTY.withIndent("");

    private final List<ColumnSpec> columns;
    private final Utf8Buffer out;
    private final JsonBuffer buffer;
    private final JsonWriter json;
    private final boolean wrapped;
    private final FormattingStyle rowStart;

    public JsonLayout(List<ColumnSpec> columns, SortedMap<String, String> provenance, Utf8Buffer out)
            throws IOException {
        this.columns = columns;
        this.out = out;
        buffer = new JsonBuffer(out);
        json = new JsonWriter(buffer);
        wrapped = !provenance.isEmpty();
        // Gson indents once for each level, and a row stands two spaces in at either depth.
        rowStart = NEW_LINE.withIndent(wrapped ? " " : "  ");
        if (wrapped) {
            styled(SAME_LINE).beginObject().name("provenance").beginObject();
            for (Map.Entry<String, String> entry : provenance.entrySet()) {
                json.name(entry.getKey()).value(entry.getValue());
            }
            json.endObject();
            styled(NEW_LINE).name("rows");
        }
        json.beginArray();
    }

    private JsonWriter styled(FormattingStyle style) {
        json.setFormattingStyle(style);
        return json;
    }

    private JsonWriter key(int column) throws IOException {
        if (column == 0) {
            styled(rowStart).beginObject();
            styled(SAME_LINE);
        }
        return json.name(columns.get(column).name());
    }

    @Override
    public void text(int column, String value) throws IOException {
        key(column).value(value);
    }

    @Override
    public void number(int column, double value) throws IOException {
        // The digits follow an empty value, since a string for each number costs a fifth of the time.
        key(column).jsonValue("");
        buffer.number(value);
    }

    @Override
    public void missing(int column) throws IOException {
        key(column).nullValue();
    }

    @Override
    public void endRow() throws IOException {
        if (!columns.isEmpty()) {
            json.endObject();
        }
        json.flush();
    }

    @Override
    public void endTable() throws IOException {
        styled(NEW_LINE).endArray();
        if (wrapped) {
            styled(SAME_LINE).endObject();
        }
        json.close();
        out.ascii('\n');
    }
}
