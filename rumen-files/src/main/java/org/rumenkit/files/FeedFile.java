package org.rumenkit.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rumenkit.diet.Feed;
import org.rumenkit.diet.FeedLibrary;
import org.rumenkit.diet.FeedProperty;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Faults;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableReader;
import org.rumenkit.tables.TableSource;
import org.rumenkit.tables.TableWriter;
import org.rumenkit.tables.messages.Words;

/** Reads and writes a table with one row for each feed. */
public final class FeedFile {
    private static final Column FEED = FeedCells.FEED.required();
    private static final Column ALIASES = Column.text("aliases");
    private static final Column ASSUMED = Column.text("assumed");
    private static final Column SOURCE = Column.text("source");

    /** The first of the properties that are newer than release 0.1. They stand last, so that no column moves. */
    private static final FeedProperty FIRST_ADDED = FeedProperty.RELATIVE_CHEWING;

    private FeedFile() {}

    private static List<Column> columns() {
        List<Column> columns = new ArrayList<>(List.of(FEED, ALIASES));
        columns.addAll(FeedCells.PROPERTIES);
        columns.addAll(columns.indexOf(FeedCells.column(FIRST_ADDED)), List.of(ASSUMED, SOURCE));
        return columns;
    }

    /**
     * Returns a library with the feeds of a file added. A feed that it already has keeps the values of blank cells.
     *
     * @throws org.rumenkit.tables.TableException with all faults of the file
     */
    public static FeedLibrary read(TableSource source, FeedLibrary library, Consumer<String> warnings) {
        try (TableReader table = TableReader.open(source, columns(), warnings)) {
            FeedCells cells = new FeedCells(table, library);
            Map<Feed, Integer> rows = new LinkedHashMap<>();
            List<Row> postponed = new ArrayList<>();
            for (Row row : table) {
                if (!row.has(FEED)) {
                    continue;
                }
                Feed known = known(row, cells, library);
                if (known != null && library.yields(row.text(FEED))) {
                    postponed.add(row);
                } else {
                    add(row, known, cells, source.name(), rows);
                }
            }
            // These rows change a feed under the names that the other rows have left it.
            FeedLibrary left = library.with(rows.keySet());
            postponed.forEach(row -> add(row, left.get(row.text(FEED)), cells, source.name(), rows));
            if (rows.isEmpty() && table.faults().isEmpty()) {
                table.faults().add("The table has no rows. Add a row for each feed below the header.");
            }
            FeedLibrary extended = library.with(rows.keySet());
            checkNames(rows, extended, table.faults());
            cells.warn(warning -> warnings.accept(source.name() + ": " + warning));
            return extended;
        }
    }

    /** Returns the library feed that a row changes. A row that {@link #write} wrote stays the feed that it copied. */
    private static @Nullable Feed known(Row row, FeedCells cells, FeedLibrary library) {
        Feed namesake = library.find(row.text(FEED)).orElse(null);
        if (namesake != null && library.yields(row.text(FEED)) && isCopy(row, namesake)) {
            return namesake;
        }
        Feed known = cells.known(row, cells.filled(row));
        Feed former =
                known != null && row.has(ASSUMED) ? FeedLibrary.former(known).orElse(null) : null;
        // What release 0.1 wrote is nearer to its own values than to the present ones.
        return former != null
                        && given(row, cells, former).size()
                                < given(row, cells, known).size()
                ? former
                : known;
    }

    /** Release 0.1 wrote fewer columns, and a user's own feed has neither the library's source nor an assumed dry matter. */
    private static boolean isCopy(Row row, Feed feed) {
        return row.has(FeedCells.column(FIRST_ADDED))
                && (row.text(SOURCE).endsWith(feed.source())
                        || words(row.text(ASSUMED)).contains(FeedProperty.DRY_MATTER.column()));
    }

    private static void add(Row row, @Nullable Feed known, FeedCells cells, String file, Map<Feed, Integer> rows) {
        Feed feed = cells.build(row, known, base -> changed(row, base, given(row, cells, base), file));
        if (feed != null) {
            rows.put(feed, row.rowNumber());
        }
    }

    /** A value that was only copied from the library or a default must not pass for the user's measurement. */
    private static List<FeedProperty> given(Row row, FeedCells cells, @Nullable Feed known) {
        List<String> assumed = words(row.text(ASSUMED));
        List<FeedProperty> given = cells.filled(row);
        given.removeIf(property -> {
            double value = row.number(FeedCells.column(property));
            return known == null
                    ? assumed.contains(property.column())
                            && value == property.defaultValue().orElse(Double.NaN)
                    : Math.abs(value - known.find(property).orElse(Double.NaN)) <= 1e-9 * value;
        });
        return given;
    }

    private static Feed.Builder changed(Row row, @Nullable Feed known, List<FeedProperty> given, String file) {
        Set<String> aliases = new LinkedHashSet<>(known == null ? List.of() : known.aliases());
        aliases.addAll(words(row.text(ALIASES)));
        String stated = row.text(SOURCE);
        String source = stated.isEmpty() || (known != null && stated.equals(known.source())) ? file : stated;
        if (known != null) {
            String changed = Words.list(given.stream().map(FeedProperty::column).toList());
            source = given.isEmpty() ? known.source() : changed + ": " + source + "; otherwise " + known.source();
        }
        return FeedCells.set(row, given, FeedCells.start(row, known))
                .aliases(aliases.toArray(new String[0]))
                .source(source);
    }

    private static List<String> words(String cell) {
        List<String> words = new ArrayList<>();
        for (String word : cell.split("[;|]", -1)) {
            if (!word.isBlank()) {
                words.add(word.strip());
            }
        }
        return words;
    }

    private static void checkNames(Map<Feed, Integer> rows, FeedLibrary library, Faults faults) {
        rows.forEach((feed, row) -> {
            Feed found = library.get(feed.name());
            if (!found.equals(feed)) {
                faults.add(row, FEED, "Row " + rows.get(found) + " names the same feed. Remove or rename one.");
                return;
            }
            for (String alias : feed.aliases()) {
                Feed owner = library.get(alias);
                if (!owner.equals(feed)) {
                    String fault = Words.quote(alias) + " already means " + Words.quote(owner.name());
                    faults.add(row, ALIASES, fault + ". Choose another alias.");
                }
            }
        });
    }

    /** Writes feeds in the form that {@link #read} takes. */
    public static void write(List<Feed> feeds, Output output) {
        TableWriter table = output.table(columns());
        for (Feed feed : feeds) {
            table.text(feed.name()).text(String.join("; ", feed.aliases()));
            List<String> assumed = new ArrayList<>();
            for (FeedProperty property : FeedProperty.values()) {
                if (feed.find(property).isPresent() && feed.origin(property).isAssumed()) {
                    assumed.add(property.column());
                }
            }
            for (FeedProperty property : FeedProperty.values()) {
                if (property == FIRST_ADDED) {
                    table.text(String.join("; ", assumed)).text(feed.source());
                }
                table.number(feed.find(property).orElse(Double.NaN));
            }
            table.endRow();
        }
    }
}
