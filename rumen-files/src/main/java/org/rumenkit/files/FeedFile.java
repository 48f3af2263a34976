package org.rumenkit.files;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rumenkit.diet.Feed;
import org.rumenkit.diet.FeedLibrary;
import org.rumenkit.diet.FeedProperty;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Mapping;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableReader;
import org.rumenkit.tables.TableSource;
import org.rumenkit.tables.TableWriter;
import org.rumenkit.tables.messages.Words;

/** Reads and writes a table with one row for each feed. */
public final class FeedFile {
    private static final Column FEED = FeedCells.FEED.required();
    static final Column ALIASES = Column.text("aliases");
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
     * Returns a library with the feeds of a file added. A feed that it already has keeps the values of blank cells. NASEM's
     * feed library and the DLG table of dairy.js are read as they are published.
     *
     * <p>A feed with faults gets a warning, and is {@linkplain FeedLibrary#without withheld}: a diet that names it is refused.
     *
     * @throws org.rumenkit.tables.TableException with the faults of the file as a whole, or of all feeds if none is sound
     */
    public static FeedLibrary read(TableSource source, FeedLibrary library, Consumer<String> warnings) {
        List<Column> columns = columns();
        columns.add(FeedCells.PROTEIN_WITHOUT_AMMONIA);
        try (TableReader table = TableReader.open(source.withMappings(published(warnings)), columns, warnings)) {
            FeedCells cells = new FeedCells(table, library);
            FeedRows rows = new FeedRows(source.name(), table.faults());
            List<Row> postponed = new ArrayList<>();
            for (Row row : table) {
                if (!row.has(FEED)) {
                    continue;
                }
                Feed known = known(row, cells, library);
                if (known != null && library.yields(row.text(FEED))) {
                    postponed.add(row);
                } else {
                    rows.add(row, feed(row, known, cells, source.name()));
                }
            }
            // These rows change a feed under the names that the other rows have left it.
            FeedLibrary left = library.with(rows.feeds());
            postponed.forEach(row -> rows.add(row, feed(row, left.get(row.text(FEED)), cells, source.name())));
            FeedLibrary extended = rows.addTo(library, warnings);
            cells.warn(warning -> warnings.accept(source.name() + ": " + warning));
            return extended;
        }
    }

    private static List<Mapping> published(Consumer<String> warnings) {
        return Stream.of("nasem.csv", "dlg.csv")
                .map(name -> Mapping.read(TableSource.resource(FeedFile.class, name), warnings))
                .toList();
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

    private static @Nullable Feed feed(Row row, @Nullable Feed known, FeedCells cells, String file) {
        return cells.build(row, known, base -> {
            List<FeedProperty> given = given(row, cells, base);
            return described(cells.apply(row, given, base), row, base, given, file);
        });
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

    private static Feed.Builder described(
            Feed.Builder builder, Row row, @Nullable Feed known, List<FeedProperty> given, String file) {
        Set<String> aliases = new LinkedHashSet<>(known == null ? List.of() : known.aliases());
        aliases.addAll(words(row.text(ALIASES)));
        String stated = row.text(SOURCE);
        String source = stated.isEmpty() || (known != null && stated.equals(known.source())) ? file : stated;
        if (known != null) {
            String changed = Words.list(given.stream().map(FeedProperty::column).toList());
            source = given.isEmpty() ? known.source() : changed + ": " + source + "; otherwise " + known.source();
        }
        return builder.aliases(aliases.toArray(new String[0])).source(source);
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
