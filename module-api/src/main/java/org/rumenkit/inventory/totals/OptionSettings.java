package org.rumenkit.inventory.totals;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.rumenkit.inventory.Declaration;
import org.rumenkit.tables.messages.BadInputException;

/** Reads the options of plugins as a user types them. */
final class OptionSettings {
    private OptionSettings() {}

    static Map<String, String> read(List<String> settings, List<Declaration> plugins) {
        Map<String, List<String>> declared = new TreeMap<>();
        for (Declaration plugin : plugins) {
            plugin.options().forEach(option -> declared.merge(option.name(), option.choices(), OptionSettings::common));
        }
        Map<String, String> options = new TreeMap<>();
        for (String setting : settings) {
            String[] parts = setting.split("=", 2);
            String name = TypedNames.one("option of a plugin", parts[0], declared.keySet());
            List<String> choices = declared.getOrDefault(name, List.of());
            if (parts.length < 2) {
                throw new BadInputException(
                        "The option " + name + " has no value. Write " + name + "=" + String.join("|", choices) + ".");
            }
            String value = TypedNames.one("value of " + name, parts[1], choices);
            String earlier = options.put(name, value);
            if (earlier != null && !earlier.equals(value)) {
                throw new BadInputException(
                        "The option " + name + " is set to both " + earlier + " and " + value + ". Choose one.");
            }
        }
        return options;
    }

    private static List<String> common(List<String> some, List<String> others) {
        return some.stream().filter(others::contains).toList();
    }
}
