package org.rumenkit.factors;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.rumenkit.tables.Fault;
import org.rumenkit.tables.TableException;
import org.rumenkit.tables.TableFolder;
import org.rumenkit.tables.messages.Words;

/** Finds the dairy tables in a folder that may also hold other tables. */
final class DataFolder {
    private DataFolder() {}

    /** Returns the files by the name of the table that each replaces. */
    static Map<String, Path> tables(Path folder) {
        String known = Words.list(DairyData.TABLES);
        Map<String, Path> tables = new TreeMap<>();
        List<Fault> faults = new ArrayList<>();
        for (Path file : list(folder)) {
            String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
            boolean backup = name.endsWith("~") || name.endsWith(".bak");
            if (DairyData.TABLES.stream().noneMatch(table -> TableFolder.standsFor(file, table))
                    && !backup
                    && !Files.isDirectory(file)
                    && (name.startsWith("dairy") || DairyData.TABLES.contains("dairy-" + name))) {
                faults.add(fault(
                        file,
                        "This is not one of the dairy tables, which are " + known
                                + ". Rename it, or move it out of the folder."));
            }
        }
        if (!faults.isEmpty()) {
            throw new TableException(faults);
        }
        for (String table : DairyData.TABLES) {
            TableFolder.find(folder, table).ifPresent(file -> tables.put(table, file));
        }
        return tables;
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException | UncheckedIOException e) {
            String problem = Files.isDirectory(folder)
                    ? "The folder cannot be read. Check its permissions."
                    : "There is no such folder. Name the folder that holds the tables; 'rumenkit init DIR' makes one.";
            throw new TableException(List.of(fault(folder, problem)));
        }
    }

    private static Fault fault(Path path, String message) {
        return new Fault(path.toString(), 0, "", message);
    }
}
