package org.rumenkit.reports.internal.render;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.util.List;
import java.util.Locale;
import org.rumenkit.reports.document.Chart;
import org.rumenkit.tables.messages.Words;

/** Writes charts as {@code charts.js} takes them. */
final class PageCharts {
    private static final JsonSerializer<Double> NUMBERS =
            (value, type, context) -> Double.isFinite(value) ? new JsonPrimitive(value) : JsonNull.INSTANCE;
    private static final JsonSerializer<Chart.Style> STYLES =
            (style, type, context) -> new JsonPrimitive(Words.word(style));
    private static final Gson GSON = new GsonBuilder()
            .registerTypeAdapter(double.class, NUMBERS)
            .registerTypeAdapter(Double.class, NUMBERS)
            .registerTypeAdapter(Chart.Style.class, STYLES)
            .create();

    private PageCharts() {}

    /** Returns JSON that is safe inside a script element. Members that are NaN are left out. */
    static String json(List<Chart> charts) {
        JsonArray all = new JsonArray();
        for (Chart chart : charts) {
            JsonObject members = GSON.toJsonTree(chart).getAsJsonObject();
            members.addProperty("kind", chart.getClass().getSimpleName().toLowerCase(Locale.ROOT));
            all.add(members);
        }
        return GSON.toJson(all);
    }
}
