package org.rumenkit.inventory.totals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rumenkit.inventory.Plugins;
import org.rumenkit.inventory.TableSpec;
import org.rumenkit.inventory.internal.DutchCategories;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableEdit;
import org.rumenkit.tables.TableException;
import org.rumenkit.tables.messages.BadInputException;

/** A table of a data folder as it is, or as {@code init} would write it, with the rows that are being added to it. */
final class FolderTable {
    static final int EVERY_YEAR = 0;
    static final String CATEGORY = "category";

    /** All that is known of a file that its plugin reads by itself. */
    private static final List<Column> UNDECLARED =
            List.of(Column.number("year").whole(), Column.text(CATEGORY), Column.text("source"), Column.text("note"));

    final String name;
    final Path file;
    final boolean exists;
    final Optional<TableSpec> spec;
    private final List<Column> columns;
    private final boolean opaque;
    private final boolean livestock;
    private byte[] content;
    private @Nullable TableEdit edit;
    private boolean changed;

    /** Takes the bundled table if the folder is null or lacks it. */
    FolderTable(@Nullable Path folder, String name, byte[] bundled, Plugins plugins) {
        this.name = name;
        file = folder == null
                ? Path.of(name)
                : Files.isDirectory(folder) ? DataFolder.file(folder, name) : folder.resolve(name);
        exists = folder != null && Files.exists(file, LinkOption.NOFOLLOW_LINKS);
        spec = plugins.declarations().stream()
                .flatMap(declaration -> declaration.tables().stream())
                .filter(table -> table.file().equals(name))
                .findFirst();
        livestock = plugins.declarations().stream()
                .filter(declaration -> declaration.provides().contains("animals"))
                .flatMap(declaration -> declaration.tables().stream())
                .anyMatch(table -> table.file().equals(name));
        columns = spec.map(TableSpec::columns).orElse(UNDECLARED);
        try {
            content = exists ? Files.readAllBytes(file) : Headings.withUnits(name, bundled, plugins);
        } catch (IOException e) {
            throw new BadInputException(file + " cannot be read. Check that it is a file, and its permissions.");
        }
        opaque = spec.isEmpty() && !isTable(name, bundled);
    }

    /** A plugin's own file need not be a table at all. Its bundled form tells. */
    private static boolean isTable(String name, byte[] bundled) {
        try {
            TableEdit table = TableEdit.of(name, bundled, UNDECLARED);
            return name.toLowerCase(Locale.ROOT).endsWith(".csv")
                    && UNDECLARED.stream().anyMatch(table::has);
        } catch (TableException e) {
            return false;
        }
    }

    /** Returns whether it is a file of which only its plugin knows the form. */
    boolean isOpaque() {
        return opaque;
    }

    private TableEdit edit() {
        if (edit == null) {
            edit = TableEdit.of(file.toString(), content, columns);
        }
        return edit;
    }

    List<Row> rows() {
        return opaque ? List.of() : edit().rows();
    }

    List<Row> rows(int year) {
        return rows().stream().filter(row -> year(row) == year).toList();
    }

    /** Returns a year's own rows, and those without a year that they do not replace. */
    List<Row> holding(int year) {
        Set<String> keys = rows(year).stream().map(this::key).collect(Collectors.toSet());
        return rows().stream()
                .filter(row -> year(row) == year || (year(row) == EVERY_YEAR && !keys.contains(key(row))))
                .toList();
    }

    /** Returns the rows that name a category in the column of that name. */
    List<Row> rows(String category) {
        return isByCategory()
                ? rows().stream().filter(row -> category(row).equals(category)).toList()
                : List.of();
    }

    boolean isByCategory() {
        return spec.map(table ->
                        table.keys().stream().anyMatch(key -> key.name().equals(CATEGORY)))
                .orElse(true);
    }

    boolean hasAmounts() {
        return spec.isPresent()
                && (!spec.get().activities().isEmpty() || find("head").isPresent());
    }

    /** Returns the column that counts the animals of a category, if this is their table. */
    Optional<Column> head() {
        return spec.filter(table -> livestock && isByCategory() && table.keys().size() == 1).stream()
                .flatMap(table -> table.activities().stream())
                .filter(column -> column.name().equals("head"))
                .findFirst();
    }

    Optional<Column> find(String column) {
        return columns.stream().filter(one -> one.name().equals(column)).findFirst();
    }

    Column column(String column) {
        return find(column).orElseThrow();
    }

    /** Returns a cell, which is empty if the table has no such column. */
    String text(Row row, String column) {
        return find(column).map(row::text).orElse("");
    }

    int year(Row row) {
        return (int) row.number(column("year"), EVERY_YEAR);
    }

    String category(Row row) {
        return DutchCategories.english(text(row, CATEGORY));
    }

    /** Returns what tells a row from the others of its year; empty if that is not declared. */
    String key(Row row) {
        return spec.map(TableSpec::keys).orElse(List.of()).stream()
                .map(key -> key.name().equals(CATEGORY)
                        ? category(row)
                        : row.text(key).toLowerCase(Locale.ROOT))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    /** Returns false if the file certainly lacks some ASCII words, which saves reading its rows. A workbook is packed. */
    boolean mayHold(String words) {
        String bytes = new String(content, StandardCharsets.ISO_8859_1);
        return bytes.startsWith("PK") || bytes.replace("\0", "").contains(words);
    }

    boolean isWorkbook() {
        return edit().isWorkbook();
    }

    TableEdit.Copy copy(Row row) {
        changed = true;
        return edit().copy(row);
    }

    /** Makes the copies so far rows like any other. */
    void settle() {
        if (edit != null && changed) {
            content = edit.bytes();
            edit = null;
        }
    }

    boolean needsWriting() {
        return changed || !exists;
    }

    byte[] content() {
        settle();
        return content;
    }

    static String count(int rows) {
        return rows + (rows == 1 ? " row" : " rows");
    }

    @Override
    public String toString() {
        return String.valueOf(file.getFileName());
    }
}
