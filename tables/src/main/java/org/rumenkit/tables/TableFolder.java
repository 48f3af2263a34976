package org.rumenkit.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
}
