package org.rumenkit.reports.internal.render;

import com.google.gson.FormattingStyle;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import org.jspecify.annotations.Nullable;
import org.rumenkit.tables.Output;

/** One JSON object around tables of any length, with each member on a new line. */
public final class JsonEnvelope {
    private static final Gson GSON = new GsonBuilder()
            .setFormattingStyle(FormattingStyle.COMPACT.withSpaceAfterSeparators(true))
            .disableHtmlEscaping()
            .create();

    private final Output output;
    private String separator = "";

    /** Opens the object. */
    public JsonEnvelope(Output output) {
        this.output = output;
        output.print("{");
    }

    /** Adds a text, a number, a truth value, or a list or map of those. */
    public JsonEnvelope value(String name, @Nullable Object value) {
        member(name).print(GSON.toJson(value));
        return this;
    }

    /** Starts a member, and returns the output that takes its one table or object. */
    public Output member(String name) {
        output.print(separator + GSON.toJson(name) + ": ");
        separator = ",\n";
        return output;
    }

    /** As {@link #member}, straight after a table, which has ended its line. */
    public Output nextTable(String name) {
        separator = ",";
        return member(name);
    }

    /** Closes the object. The outermost one ends its line. */
    public void end(boolean outermost) {
        output.print(outermost ? "}\n" : "}");
    }
}
