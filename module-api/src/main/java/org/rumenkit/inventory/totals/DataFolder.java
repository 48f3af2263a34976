package org.rumenkit.inventory.totals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.rumenkit.inventory.InventoryData;
import org.rumenkit.inventory.Plugins;
import org.rumenkit.inventory.Result;
import org.rumenkit.tables.TableFolder;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;

/** A folder with a user's copies of the bundled tables. */
public final class DataFolder {
    /** A table in the folder, and whether it was written now or kept as it was. */
    public record Copy(Path file, boolean written) {}

    private DataFolder() {}

    /**
     * Makes a folder, and writes each table of the plugins that it lacks, with the units in its headings.
     *
     * @throws BadInputException if the folder or a file cannot be written
     */
    public static List<Copy> fill(Path folder, Plugins plugins) {
        make(folder);
        List<Copy> copies = new ArrayList<>();
        new TreeMap<>(plugins.bundledFiles()).forEach((name, content) -> {
            Path file = file(folder, name);
            boolean lacking = !Files.exists(file, LinkOption.NOFOLLOW_LINKS);
            if (lacking) {
                write(Headings.withUnits(name, content, plugins), file);
            }
            copies.add(new Copy(file, lacking));
        });
        return copies;
    }

    /**
     * Adds years as copies of another, to every table that has rows for that one, and marks the copies in their note. A
     * table that has any row of a new year is left as it is for that year. Tables that the folder lacks are written too.
     *
     * @param from the year to copy; empty to copy each new year from the one before it
     * @throws BadInputException if there is nothing to copy or a table cannot take the rows; no file is then changed
     */
    public static FolderChange addYears(Path folder, Plugins plugins, SortedSet<Integer> years, OptionalInt from) {
        return new NewYears(new FolderDraft(folder, plugins), years, from).add();
    }

    /**
     * Adds an animal category with the factors and shares of another, and marks the copies in their note. Amounts are
     * not copied, and a table that has rows of the new category is left as it is.
     *
     * @param head the number of animals; empty to enter none
     * @param years those that get this number; empty for the last in which the other category has animals
     * @throws BadInputException if a name does not fit or a table cannot take the rows; no file is then changed
     */
    public static FolderChange addCategory(
            Path folder, Plugins plugins, String name, String like, OptionalDouble head, SortedSet<Integer> years) {
        return new NewCategory(new FolderDraft(folder, plugins), name, like).add(head, years);
    }

    static void make(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new BadInputException(Words.quote(folder.toString())
                    + " cannot be made a folder. Choose a name that is not a file's, in a place where you may write.");
        }
    }

    private static void write(byte[] content, Path file) {
        Path partial = file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid());
        try {
            try {
                Files.move(Files.write(partial, content), file);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw new BadInputException(
                    file + " cannot be written. Choose a folder with room, in which you may write.");
        }
    }

    /** Returns where a table is in the folder, or would be. */
    static Path file(Path folder, String table) {
        return TableFolder.find(folder, table).orElse(folder.resolve(table));
    }

    /** Returns the tables that a run took from the folder, and that differ from the bundled ones in more than the units that their headings repeat. */
    static List<String> edited(Path folder, Result result, Plugins plugins) {
        Map<String, byte[]> bundled = plugins.bundledFiles();
        return result.inputs().stream()
                .filter(InventoryData.Input::overridden)
                .map(InventoryData.Input::name)
                .filter(name -> {
                    byte[] content = bundled.getOrDefault(name, new byte[0]);
                    return Stream.of(
                                    content, Headings.withUnits(name, content, plugins), Headings.withoutUnits(content))
                            .noneMatch(copy -> holds(file(folder, name), copy));
                })
                .toList();
    }

    private static boolean holds(Path file, byte[] content) {
        try {
            return Files.size(file) == content.length && Arrays.equals(Files.readAllBytes(file), content);
        } catch (IOException e) {
            return false;
        }
    }
}
