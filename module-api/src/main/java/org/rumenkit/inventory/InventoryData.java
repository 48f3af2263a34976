package org.rumenkit.inventory;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rumenkit.inventory.edits.EditedValues;
import org.rumenkit.inventory.internal.DutchCategories;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Fault;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableException;
import org.rumenkit.tables.TableFolder;
import org.rumenkit.tables.TableReader;
import org.rumenkit.tables.TableSource;

/** Where the tables come from: each from the user's folder if it is there, and otherwise from its plugin. Immutable. */
public final class InventoryData {
    /** Changes numbers as they are read, for a scenario or a test. */
    public interface Adjustment {
        /** Returns the value to use for a filled cell. */
        double apply(TableSpec table, Column column, double value);
    }

    /**
     * A file that a run has read.
     *
     * @param name the file's name
     * @param overridden whether it came from the user's folder
     * @param sha256 the checksum of its bytes, in hexadecimal
     */
    public record Input(String name, boolean overridden, String sha256) {}

    private final @Nullable Path folder;
    private final Adjustment adjustment;

    private InventoryData(@Nullable Path folder, Adjustment adjustment) {
        this.folder = folder;
        this.adjustment = adjustment;
    }

    /** Returns the tables that come with the plugins. */
    public static InventoryData bundled() {
        return new InventoryData(null, (table, column, value) -> value);
    }

    /**
     * Returns the bundled tables, each replaced as a whole by the CSV file or workbook of its name in a folder.
     *
     * @throws TableException if there is no such folder
     */
    public static InventoryData overriddenBy(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw fault(folder, "There is no such folder. 'rumenkit init' makes one.");
        }
        return new InventoryData(folder, bundled().adjustment);
    }

    /** Returns these data with their numbers changed. */
    public InventoryData adjusted(Adjustment change) {
        return new InventoryData(
                folder, (table, column, value) -> change.apply(table, column, adjustment.apply(table, column, value)));
    }

    /** Returns the user's folder, if there is one. */
    public Optional<Path> folder() {
        return Optional.ofNullable(folder);
    }

    /**
     * Reads the rows of a table that hold for a year.
     *
     * @throws TableException with all the faults of the file, in whatever year
     */
    public DataTable table(TableSpec spec, int year, Consumer<String> notes) {
        TableRows all = read(spec);
        all.tell(notes);
        return new DataTable(all.file(), year, all.of(year), notes);
    }

    TableRows read(TableSpec spec) {
        Optional<Path> own = override(spec.file());
        TableSource source = own.map(TableSource::file).orElseGet(() -> bundledSource(spec));
        EditedValues edits = new EditedValues(source, spec.columns(), row -> key(spec, row));
        own.ifPresent(file -> edits.compareWith(bundledSource(spec)));
        List<DataRow> rows = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        Map<String, Integer> seen = new HashMap<>();
        try (TableReader reader = TableReader.open(source, spec.columns(), edits.withoutRepeats(notes::add))) {
            for (Row row : reader) {
                edits.check(row);
                DataRow read = read(spec, source.name(), row);
                Integer earlier = seen.putIfAbsent(read.year + " " + read.key, read.number());
                if (earlier != null && !row.hasFaults()) {
                    row.fault("Row " + earlier + " is for the same year and " + read.key + ". Remove one of them.");
                }
                rows.add(read);
            }
        }
        return new TableRows(source.name(), own.isPresent(), rows, notes, edits.warnings());
    }

    boolean isOverridden(String name) {
        return override(name).isPresent();
    }

    /** Returns whether the user has a file of this name, with other bytes than the bundled one. */
    boolean differs(Class<?> owner, String name) {
        return isOverridden(name) && !input(owner, name).sha256.equals(bundled().input(owner, name).sha256);
    }

    private static TableSource bundledSource(TableSpec spec) {
        return TableSource.stream(spec.file(), new ByteArrayInputStream(bundledBytes(spec.owner(), spec.file())));
    }

    private List<String> key(TableSpec spec, Row row) {
        return spec.keys().stream()
                .map(column -> column.isNumber() ? "" : text(spec, column, row))
                .toList();
    }

    private String text(TableSpec spec, Column column, Row row) {
        String text = folder == null ? row.text(column) : DutchCategories.english(column, row.text(column));
        return spec.keys().contains(column) ? text.toLowerCase(Locale.ROOT) : text;
    }

    private DataRow read(TableSpec spec, String file, Row row) {
        Map<String, String> texts = new HashMap<>();
        Map<String, Double> numbers = new HashMap<>();
        for (Column column : spec.columns()) {
            if (!column.isNumber()) {
                texts.put(column.name(), text(spec, column, row));
            } else if (!Double.isNaN(row.number(column)) && !column.equals(TableSpec.YEAR)) {
                numbers.put(column.name(), adjustment.apply(spec, column, row.number(column)));
            }
        }
        return new DataRow(
                file,
                row.rowNumber(),
                (int) row.number(TableSpec.YEAR, DataRow.ANY_YEAR),
                key(spec, row),
                texts,
                numbers);
    }

    Input input(Class<?> owner, String name) {
        Optional<Path> own = override(name);
        try (DigestInputStream stream = new DigestInputStream(
                own.isPresent() ? Files.newInputStream(own.get()) : new ByteArrayInputStream(bundledBytes(owner, name)),
                MessageDigest.getInstance("SHA-256"))) {
            stream.transferTo(java.io.OutputStream.nullOutputStream());
            return new Input(
                    name,
                    own.isPresent(),
                    HexFormat.of().formatHex(stream.getMessageDigest().digest()));
        } catch (IOException e) {
            throw fault(
                    own.orElse(Path.of(name)),
                    "The file cannot be read. Check that it is a file, and its permissions.");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private Optional<Path> override(String name) {
        return folder().flatMap(path -> TableFolder.find(path, name));
    }

    static byte[] bundledBytes(Class<?> owner, String name) {
        try (InputStream stream = owner.getResourceAsStream(name)) {
            if (stream == null) {
                throw new IllegalStateException("its jar has no " + name + " beside " + owner.getName());
            }
            return stream.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static TableException fault(Path path, String message) {
        return new TableException(List.of(new Fault(path.toString(), 0, "", message)));
    }
}
