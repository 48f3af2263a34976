package org.rumenkit.inventory.totals;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rumenkit.inventory.Plugins;

/** Adds the units to the header of a bundled table, or takes them out. Every other byte stays as it is. */
final class Headings {
    private Headings() {}

    /** A header that is more than bare names between commas is left to its plugin, as is a file that it reads itself. */
    static byte[] withUnits(String file, byte[] content, Plugins plugins) {
        Map<String, String> headings = new HashMap<>();
        plugins.declarations().stream()
                .flatMap(declaration -> declaration.tables().stream())
                .filter(table -> table.file().equals(file))
                .flatMap(table -> table.columns().stream())
                .filter(column -> column.heading().matches("[^,;\"\\p{Cntrl}]*"))
                .forEach(column -> headings.put(column.name(), column.heading()));
        return change(content, heading -> headings.getOrDefault(heading, heading));
    }

    /** Returns the table as release 0.1 wrote it. */
    static byte[] withoutUnits(byte[] content) {
        return change(content, heading -> heading.replaceFirst(" \\(.*\\)$", ""));
    }

    private static byte[] change(byte[] content, UnaryOperator<String> change) {
        // One character for each byte, so that the rows survive in any encoding.
        String bytes = new String(content, ISO_8859_1);
        int end = bytes.lines().findFirst().orElse("").length();
        String header = new String(content, 0, end, UTF_8);
        if (header.contains("\"") || header.contains("\uFFFD")) {
            return content;
        }
        String changed = Stream.of(header.split(",", -1)).map(change).collect(Collectors.joining(","));
        return (new String(changed.getBytes(UTF_8), ISO_8859_1) + bytes.substring(end)).getBytes(ISO_8859_1);
    }
}
