package org.rumenkit.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rumenkit.tables.internal.files.FileFailures;
import org.rumenkit.tables.internal.files.FileReplacement;
import org.rumenkit.tables.internal.files.OutputPaths;

/** Finds a table of a fixed name in a user's folder, where it may have been saved as a workbook or with capitals. */
public final class TableFolder {

    private TableFolder() {}

    /** Whether a file stands for a table, as {@code Animals.xlsx} does for {@code animals.csv}. */
    public static boolean standsFor(Path file, String table) {
        String name = String.valueOf(file.getFileName());
        if (OutputPaths.isWorkbook(file)) {
            name = name.substring(0, name.lastIndexOf('.')) + ".csv";
        }
        return name.equalsIgnoreCase(table);
    }

    /**
     * Returns the file that stands for a table such as {@code animals.csv}. A link that leads nowhere counts, so that
     * it is refused and not passed over.
     *
     * @throws TableException if the folder cannot be read, or has two such files
     */
    public static Optional<Path> find(Path folder, String table) {
        List<Path> found;
        try (Stream<Path> files = Files.list(folder)) {
            found = files.filter(file -> standsFor(file, table)).sorted().toList();
        } catch (IOException | UncheckedIOException e) {
            throw TableException.of(folder.toString(), 0, "The folder cannot be read. Check its permissions.");
        }
        if (found.size() > 1) {
            throw TableException.of(
                    folder.toString(),
                    0,
                    found.get(0).getFileName() + " and " + found.get(1).getFileName()
                            + " are the same table. Move one out of the folder.");
        }
        return found.stream().findFirst();
    }

    /**
     * Writes several files. None is put in place until all are written beside their targets. Links are followed.
     *
     * @throws TableException if one cannot be written
     */
    public static void writeAll(Map<Path, byte[]> contents) {
        Map<Path, FileReplacement> drafts = new LinkedHashMap<>();
        List<String> placed = new ArrayList<>();
        Path file = Path.of("");
        try {
            for (Map.Entry<Path, byte[]> content : contents.entrySet()) {
                file = content.getKey();
                FileReplacement draft = new FileReplacement(OutputPaths.followLinks(file));
                drafts.put(file, draft);
                draft.stream().write(content.getValue());
            }
            for (Map.Entry<Path, FileReplacement> draft : drafts.entrySet()) {
                file = draft.getKey();
                draft.getValue().commit();
                placed.add(String.valueOf(file.getFileName()));
            }
        } catch (IOException e) {
            throw TableException.of(
                    file.toString(),
                    0,
                    "The file cannot be written (" + FileFailures.reason(e)
                            + "). Close it in other programs, check its permissions, and run again. "
                            + (placed.isEmpty()
                                    ? "No file was changed."
                                    : "Already written: " + String.join(", ", placed) + "."));
        } finally {
            drafts.values().forEach(FileReplacement::release);
        }
    }
}
