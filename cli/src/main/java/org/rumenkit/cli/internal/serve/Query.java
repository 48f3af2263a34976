package org.rumenkit.cli.internal.serve;

import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rumenkit.model.ParameterSet;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;

/** The options in a request's address, by the names that they have on the command line. */
record Query(Map<String, String> values) {
    static Query of(URI address, List<String> allowed) {
        Map<String, String> values = new LinkedHashMap<>();
        String query = address.getRawQuery();
        for (String pair : query == null || query.isEmpty() ? new String[0] : query.split("&", -1)) {
            String[] parts = pair.split("=", 2);
            if (!allowed.contains(parts[0])) {
                throw new BadInputException("This route has no option " + Words.quote(parts[0]) + ". "
                        + (allowed.isEmpty() ? "It takes none." : "It takes " + Words.list(allowed) + "."));
            }
            values.put(parts[0], parts.length == 1 ? "true" : URLDecoder.decode(parts[1], StandardCharsets.UTF_8));
        }
        String set = values.get("parameters");
        if (set != null && ParameterSet.named(set).isEmpty()) {
            throw new BadInputException(Words.quote(set) + " is no bundled parameter set. /api/library lists them.");
        }
        return new Query(values);
    }

    Query with(String name, String value) {
        Map<String, String> changed = new LinkedHashMap<>(values);
        changed.put(name, value);
        return new Query(changed);
    }

    Query without(String name) {
        Map<String, String> changed = new LinkedHashMap<>(values);
        changed.remove(name);
        return new Query(changed);
    }

    /** Returns whether an option that needs no value is on. */
    boolean isOn(String name) {
        String value = values.getOrDefault(name, "false");
        if (!List.of("true", "false").contains(value)) {
            throw new BadInputException("The option " + name + " is " + Words.quote(value) + ". Give true or false.");
        }
        return value.equals("true");
    }

    /** Returns the set that was asked for, or the default. */
    ParameterSet parameters() {
        return ParameterSet.named(values.getOrDefault("parameters", "")).orElse(ParameterSet.standard());
    }

    /** Each value is joined to its option, so that none can pass for another option. */
    List<String> arguments() {
        return values.entrySet().stream()
                .map(option -> "--" + option.getKey() + "=" + option.getValue())
                .toList();
    }
}
