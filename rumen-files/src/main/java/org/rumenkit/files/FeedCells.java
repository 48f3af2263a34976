package org.rumenkit.files;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rumenkit.diet.Feed;
import org.rumenkit.diet.FeedLibrary;
import org.rumenkit.diet.FeedProperty;
import org.rumenkit.diet.InvalidInputException;
import org.rumenkit.diet.InvalidInputException.Problem;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableReader;
import org.rumenkit.tables.messages.Words;

/** Makes a feed of the cells that every table with feeds has, for those who read a table of their own design. */
public final class FeedCells {
    /** The name of a row's feed. */
    public static final Column FEED = Column.text("feed");

    /** A column for each property, in the order of {@link FeedProperty}. */
    public static final List<Column> PROPERTIES = propertyColumns();

    /** The name of the feed in a row that names none. */
    public static final String WHOLE_RATION = "whole ration";

    private final TableReader table;
    private final FeedLibrary library;
    private final List<FeedProperty> present = new ArrayList<>();
    private final List<FeedProperty> required = new ArrayList<>();
    private final Set<FeedProperty> reportedAbsent = EnumSet.noneOf(FeedProperty.class);
    private final Set<String> namesakesWithoutRoughage = new LinkedHashSet<>();
    private final Set<String> onFormerValues = new LinkedHashSet<>();

    /** Starts on a table that was opened with {@link #FEED} and {@link #PROPERTIES}. */
    public FeedCells(TableReader table, FeedLibrary library) {
        this.table = table;
        this.library = library;
        for (FeedProperty property : FeedProperty.values()) {
            if (table.has(column(property))) {
                present.add(property);
            }
            if (property.isRequired()) {
                required.add(property);
            }
        }
    }

    private static List<Column> propertyColumns() {
        List<Column> columns = new ArrayList<>();
        for (FeedProperty property : FeedProperty.values()) {
            Column column = Column.number(property.column())
                    .unit(property.unit())
                    .aliases(headings(property).split(", ", -1));
            columns.add(property.maximum() == 100 && property.minimum() == 0 ? column.share() : column);
        }
        return List.copyOf(columns);
    }

    /** "Vet" and "eiwit" need a unit, because on their own, or in %, they are as often those of the milk. */
    private static String headings(FeedProperty property) {
        return property.label() + ", "
                + switch (property) {
                    case DRY_MATTER -> "droge stof, ds, ds gehalte, drogestofgehalte";
                    case ASH -> "ruw as, ruwe as, ras, as, crude ash";
                    case CRUDE_PROTEIN -> "ruw eiwit, re, ruw eiwit totaal, re totaal, eiwit g/kg, protein g/kg";
                    case FAT -> "ruw vet, rvet, vet g/kg, ether extract, ee";
                    case NDF -> "neutral detergent fibre, neutral detergent fiber, andf, andfom";
                    case STARCH -> "zetmeel, zet";
                    case SUGAR -> "suiker, suikers, sui";
                    case AMMONIA -> "ammoniakfractie, nh3 fractie, ammoniak, nh3";
                    case FERMENTATION_PRODUCTS -> "fermentatieproducten, fp";
                    case ROUGHAGE -> "ruwvoer, ruwvoeraandeel, forage";
                    case STARCH_WASHABLE -> "uitwasbaar zetmeel";
                    case STARCH_RATE -> "afbraaksnelheid zetmeel, kd zetmeel, kd starch";
                    case PROTEIN_WASHABLE -> "uitwasbaar eiwit";
                    case PROTEIN_UNDEGRADABLE -> "onafbreekbaar eiwit";
                    case PROTEIN_RATE -> "afbraaksnelheid eiwit, kd eiwit, kd re, kd cp";
                    case NDF_UNDEGRADABLE -> "onafbreekbaar ndf";
                    case NDF_RATE -> "afbraaksnelheid ndf, kd ndf";
                    case NOP -> "3-nitrooxypropanol";
                    case NITRATE -> "nitraat, no3";
                    case RELATIVE_CHEWING -> "relatieve kauwtijd";
                };
    }

    /** Returns the column of a property. */
    public static Column column(FeedProperty property) {
        return PROPERTIES.get(property.ordinal());
    }

    /** Returns a builder's problem as the sentences of a fault. */
    public static String message(Problem problem) {
        String fault = problem.fault();
        return Character.toUpperCase(fault.charAt(0)) + fault.substring(1) + ". " + problem.fix() + ".";
    }

    /** Returns whether the header has any column of the analysis. */
    public boolean hasAnalysis() {
        return required.stream().anyMatch(present::contains);
    }

    /** Returns the row's feed, or null after adding its faults. */
    public @Nullable Feed read(Row row) {
        List<FeedProperty> filled = filled(row);
        Feed known = known(row, filled);
        if (known != null && filled.isEmpty()) {
            return known;
        }
        return build(row, known, base -> set(row, filled, start(row, base)));
    }

    /**
     * Returns the library feed that fills the row's blank cells, or null if the feed is the user's own. A whole analysis
     * under a name that {@linkplain FeedLibrary#yields yields} is the user's own.
     */
    public @Nullable Feed known(Row row, Collection<FeedProperty> given) {
        String name = row.text(FEED);
        if (name.isEmpty()) {
            return null;
        }
        if (given.containsAll(required) && library.yields(name)) {
            if (!given.contains(FeedProperty.ROUGHAGE)) {
                namesakesWithoutRoughage.add(Words.quote(name));
            }
            return null;
        }
        return library.find(name).orElse(null);
    }

    /** Starts the row's feed from a library feed, or from nothing. */
    public static Feed.Builder start(Row row, @Nullable Feed base) {
        String name = row.text(FEED);
        return base == null ? Feed.builder(name.isEmpty() ? WHOLE_RATION : name) : base.toBuilder();
    }

    /** Sets some properties to the row's values. */
    public static Feed.Builder set(Row row, List<FeedProperty> given, Feed.Builder builder) {
        for (FeedProperty property : given) {
            builder.set(property, row.number(column(property)));
        }
        return builder;
    }

    /** Returns the properties whose cells are filled. */
    public List<FeedProperty> filled(Row row) {
        List<FeedProperty> filled = new ArrayList<>(present.size());
        for (FeedProperty property : present) {
            if (row.has(column(property))) {
                filled.add(property);
            }
        }
        return filled;
    }

    /**
     * Builds the row's feed, or returns null after adding its faults. A row that does not fit a library feed's values is
     * tried on its {@linkplain FeedLibrary#former former} ones, so that better sources never turn a stored table away.
     *
     * @param changes applies the row to a library feed, or to null for a feed of the user's own
     */
    public @Nullable Feed build(Row row, @Nullable Feed known, Function<@Nullable Feed, Feed.Builder> changes) {
        List<Problem> problems;
        try {
            return changes.apply(known).build();
        } catch (InvalidInputException e) {
            problems = e.problems();
        }
        Feed former = known == null ? null : FeedLibrary.former(known).orElse(null);
        if (former != null) {
            try {
                Feed feed = changes.apply(former).build();
                onFormerValues.add(feed.name());
                return feed;
            } catch (InvalidInputException fitsNeither) {
                // The faults to mend are those against the values that 'rumenkit feeds' shows.
            }
        }
        if (known == null) {
            reportMissing(row);
        }
        for (Problem problem : problems) {
            report(row, problem, known);
        }
        return null;
    }

    /** Says, once for the table, where blank cells did not take the values that the library shows. */
    public void warn(Consumer<String> warnings) {
        if (!namesakesWithoutRoughage.isEmpty()) {
            warnings.accept("Rows with a whole analysis of " + Words.list(namesakesWithoutRoughage)
                    + " are your own feeds: blank cells take the defaults, such as "
                    + Words.number(FeedProperty.ROUGHAGE.defaultValue().orElseThrow())
                    + "% roughage. Give roughage_pct, or leave one cell of the analysis blank to take the library's"
                    + " values for all blank cells.");
        }
        if (!onFormerValues.isEmpty()) {
            warnings.accept("Some of your values for " + Words.list(onFormerValues)
                    + " do not fit the library's published ones, so the blank cells of those rows took the assumed"
                    + " values of release 0.1. Check your values, or give the whole analysis.");
        }
    }

    private void report(Row row, Problem problem, @Nullable Feed known) {
        for (FeedProperty property : FeedProperty.values()) {
            Column column = column(property);
            if (!column.name().equals(problem.column())) {
                continue;
            }
            boolean unreadable = row.has(column) && Double.isNaN(row.number(column));
            boolean missing = !row.has(column) && known == null && property.isRequired();
            if (unreadable || missing) {
                return;
            }
            if (known != null && !row.has(column)) {
                row.fault(column, message(problem) + " Blank cells hold the library's values for " + known + ".");
                return;
            }
        }
        row.fault(Column.text(problem.column()), message(problem));
    }

    /** One cause gets one fault: a mistyped name is not six missing values, nor a missing column one in each row. */
    private void reportMissing(Row row) {
        List<FeedProperty> missing = new ArrayList<>(required);
        missing.removeAll(filled(row));
        if (missing.isEmpty()) {
            return;
        }
        String columns = Words.list(missing.stream().map(FeedProperty::column).toList());
        String name = row.text(FEED);
        if (!name.isEmpty()) {
            row.fault(
                    FEED,
                    Words.quote(name) + " is not in the feed library; the nearest is "
                            + Words.quote(library.nearest(name))
                            + ". Use a name from 'rumenkit feeds', or give this feed's " + columns
                            + " here or through --feeds.");
        } else if (missing.size() == required.size() && table.has(FEED)) {
            row.fault(FEED, "The row has no feed and no analysis. Name a library feed, or give " + columns + ".");
        } else {
            missing.forEach(property -> reportMissing(row, property));
        }
    }

    private void reportMissing(Row row, FeedProperty property) {
        String fix = property.label() + " in " + property.unit() + " (0 if there is none)";
        if (present.contains(property)) {
            row.fault(column(property), "The value is missing. Give " + fix + ", or name a library feed.");
        } else if (reportedAbsent.add(property)) {
            String fault = "This column is missing, and row " + row.rowNumber() + " names no library feed.";
            table.faults().add(table.headerRow(), column(property), fault + " Add it, with " + fix + ".");
        }
    }
}
