package org.rumenkit.inventory.totals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.rumenkit.inventory.InventoryData;
import org.rumenkit.inventory.Plugins;
import org.rumenkit.inventory.internal.CopyMarks;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableException;

/** The marks in the column {@code note} of rows that {@link DataFolder} copied from another year or category. */
public final class CopiedRows {
    private static final String MARK = CopyMarks.COPY;
    private static final Pattern YEAR = Pattern.compile(MARK + "(\\d{4})\\b");
    private static final Pattern CATEGORY = Pattern.compile(MARK + "(category .+?)(?:\\. |$)");

    private CopiedRows() {}

    /** A copy of a copy keeps the year that its values are from. */
    static String fromYear(String note, int year) {
        return origin(YEAR, note).isPresent() ? note : marked(String.valueOf(year), note);
    }

    static String fromCategory(String note, String category) {
        return origin(CATEGORY, note).isPresent() ? note : marked("category " + category, note);
    }

    /** Returns the category that a note names as the origin of its row. */
    static Optional<String> category(String note) {
        return origin(CATEGORY, note).map(origin -> origin.substring("category ".length()));
    }

    private static String marked(String origin, String note) {
        return MARK + origin + (note.isEmpty() ? "" : ". " + note);
    }

    private static Optional<String> origin(Pattern mark, String note) {
        return mark.matcher(note).results().map(found -> found.group(1)).findFirst();
    }

    /**
     * Returns a sentence for each year or category from which rows of a run are still copied, with their tables.
     *
     * @param inputs the files that the run read
     */
    public static List<String> warnings(Path folder, Plugins plugins, int year, List<InventoryData.Input> inputs) {
        Map<String, byte[]> bundled = plugins.bundledFiles();
        Map<String, SortedSet<String>> origins = new TreeMap<>();
        for (InventoryData.Input input : inputs) {
            byte[] content = bundled.get(input.name());
            if (input.overridden() && content != null) {
                FolderTable table = new FolderTable(folder, input.name(), content, plugins);
                for (Row row : table.mayHold(MARK) ? inUse(table, year) : List.<Row>of()) {
                    for (Pattern mark : List.of(YEAR, CATEGORY)) {
                        origin(mark, table.text(row, "note"))
                                .ifPresent(origin -> origins.computeIfAbsent(origin, absent -> new TreeSet<>())
                                        .add(table.toString()));
                    }
                }
            }
        }
        origins.remove(String.valueOf(year));
        List<String> sentences = new ArrayList<>();
        origins.forEach((origin, tables) -> sentences.add("Rows copied from " + origin + " are still in "
                + String.join(", ", tables) + ". When you enter a row's own figures, take \"" + MARK + origin
                + "\" out of its note."));
        return sentences;
    }

    private static List<Row> inUse(FolderTable table, int year) {
        try {
            return table.holding(year);
        } catch (TableException e) {
            // A plugin that used this table has refused it already, so the run did not.
            return List.of();
        }
    }
}
