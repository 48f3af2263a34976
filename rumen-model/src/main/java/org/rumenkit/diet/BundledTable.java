package org.rumenkit.diet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads a CSV resource of this package. A quoted cell may hold commas, but no quotes or line breaks. */
final class BundledTable {
    /** One row's cells, by heading. */
    record Row(Map<String, String> cells) {
        String text(String column) {
            return Objects.requireNonNull(cells.get(column), column);
        }

        double number(String column) {
            return Double.parseDouble(text(column));
        }

        /** Returns the items of a cell that has a semicolon between them. */
        List<String> items(String column) {
            List<String> items = new ArrayList<>();
            for (String item : text(column).split(";", -1)) {
                if (!item.isBlank()) {
                    items.add(item.strip());
                }
            }
            return items;
        }
    }

    private BundledTable() {}

    static List<Row> read(String file) {
        String[] lines = content(file).split("\n", 0);
        List<String> header = cells(lines[0]);
        List<Row> rows = new ArrayList<>();
        for (int line = 1; line < lines.length; line++) {
            List<String> cells = cells(lines[line]);
            if (cells.size() != header.size()) {
                throw new IllegalStateException(
                        file + ", row " + (line + 1) + ": " + cells.size() + " cells, not " + header.size());
            }
            Map<String, String> row = new HashMap<>();
            for (int i = 0; i < cells.size(); i++) {
                row.put(header.get(i), cells.get(i));
            }
            rows.add(new Row(row));
        }
        return rows;
    }

    private static String content(String file) {
        try (InputStream in = Objects.requireNonNull(BundledTable.class.getResourceAsStream(file), file)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> cells(String line) {
        List<String> cells = new ArrayList<>();
        for (int start = 0; start <= line.length(); ) {
            int comma = line.indexOf(',', line.startsWith("\"", start) ? line.indexOf('"', start + 1) : start);
            int end = comma < start ? line.length() : comma;
            cells.add(line.substring(start, end).replace("\"", "").strip());
            start = end + 1;
        }
        return cells;
    }
}
