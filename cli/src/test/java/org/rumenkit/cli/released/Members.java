package org.rumenkit.cli.released;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The members of a JSON text with their types. A member that is null throughout has no type. */
final class Members {
    private final Map<String, Map<String, Set<String>>> typesByParent = new LinkedHashMap<>();

    private Members() {}

    /** Returns a fact for each parent, such as {@code members json.rows[] diet:string ch4_g_d:number}. */
    static List<String> of(String json) {
        Members members = new Members();
        members.add("json", "", JsonParser.parseString(json));
        return members.typesByParent.entrySet().stream()
                .map(parent -> parent.getValue().entrySet().stream()
                        .map(member -> member.getKey() + ":" + String.join("|", member.getValue()))
                        .collect(joining(" ", "members " + parent.getKey() + " ", "")))
                .toList();
    }

    private void add(String parent, String name, JsonElement value) {
        Set<String> types = typesByParent
                .computeIfAbsent(parent, absent -> new LinkedHashMap<>())
                .computeIfAbsent(name, absent -> new TreeSet<>());
        if (value.isJsonObject()) {
            types.add("object");
            String path = parent + (name.isEmpty() || name.startsWith("[") ? "" : ".") + name;
            value.getAsJsonObject().asMap().forEach((key, member) -> add(path, key.replace(" ", "%20"), member));
        } else if (value.isJsonArray()) {
            types.add("array");
            value.getAsJsonArray().forEach(element -> add(parent, name + "[]", element));
        } else if (value instanceof JsonPrimitive primitive) {
            types.add(primitive.isNumber() ? "number" : primitive.isBoolean() ? "boolean" : "string");
        }
    }
}
