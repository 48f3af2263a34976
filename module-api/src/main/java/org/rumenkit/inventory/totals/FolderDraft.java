package org.rumenkit.inventory.totals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rumenkit.inventory.Plugins;
import org.rumenkit.tables.TableFolder;
import org.rumenkit.tables.messages.BadInputException;

/** A change to a data folder. It is made in memory, so that a refusal leaves every file as it was. */
final class FolderDraft {
    final Plugins plugins;
    final List<FolderTable> tables;
    final List<String> steps = new ArrayList<>();
    final Set<String> warnings = new LinkedHashSet<>();
    private final Path folder;
    private final Map<FolderTable, String> workbooks = new LinkedHashMap<>();

    FolderDraft(Path folder, Plugins plugins) {
        this.folder = folder;
        this.plugins = plugins;
        tables = tables(folder, plugins);
    }

    /** Returns every table by name, from a folder or else as it is bundled. */
    static List<FolderTable> tables(@Nullable Path folder, Plugins plugins) {
        return new TreeMap<>(plugins.bundledFiles())
                .entrySet().stream()
                        .map(file -> new FolderTable(folder, file.getKey(), file.getValue(), plugins))
                        .toList();
    }

    /** Returns the table that lists the categories. */
    static FolderTable categories(List<FolderTable> tables) {
        return tables.stream()
                .filter(table -> table.name.equals("categories.csv"))
                .findFirst()
                .orElseThrow(() -> new BadInputException("No plugin has the table categories.csv."));
    }

    /** Returns whether a table can take rows. If not, {@link #write} refuses. */
    boolean takes(FolderTable table, String rows) {
        if (table.isWorkbook()) {
            workbooks.putIfAbsent(table, rows);
        }
        return !table.isWorkbook();
    }

    FolderChange write() {
        if (!workbooks.isEmpty()) {
            StringBuilder message = new StringBuilder();
            workbooks.forEach((table, rows) -> message.append(table.file
                    + " is a workbook, which is never rewritten. Add " + rows + " to it yourself, or save it as "
                    + table.name + " and move the workbook out of the folder.\n"));
            throw new BadInputException(message + "No file was changed. Run the command again after that.");
        }
        Map<Path, byte[]> contents = new LinkedHashMap<>();
        tables.stream().filter(FolderTable::needsWriting).forEach(table -> contents.put(table.file, table.content()));
        DataFolder.make(folder);
        TableFolder.writeAll(contents);
        List<String> created = tables.stream()
                .filter(table -> !table.exists)
                .map(table -> table.name)
                .toList();
        return new FolderChange(created, steps, List.copyOf(warnings));
    }
}
