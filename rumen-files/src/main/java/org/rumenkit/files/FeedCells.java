package org.rumenkit.files;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    public static final List<Column> PROPERTIES = FeedColumns.all();

    /** Crude protein as Dutch laboratories give it for a silage, g/kg DM. A table may declare it beside the properties. */
    public static final Column PROTEIN_WITHOUT_AMMONIA = Column.number("cp_without_ammonia_g_kg")
            .unit("g/kg DM")
            .between(0, 1000)
            .usually(25, 900)
            .aliases(
                    "crude protein without ammonia",
                    "crude protein excl nh3",
                    "cp excl nh3",
                    "ruw eiwit excl nh3",
                    "re excl nh3",
                    "ruw eiwit zonder nh3");

    /** The name of the feed in a row that names none. */
    public static final String WHOLE_RATION = "whole ration";

    private final TableReader table;
    private final FeedLibrary library;
    private final List<FeedProperty> present = new ArrayList<>();
    private final List<FeedProperty> required = new ArrayList<>();
    private final Set<FeedProperty> reportedAbsent = EnumSet.noneOf(FeedProperty.class);
    private final boolean hasProteinWithoutAmmonia;
    private final FeedDoubts doubts;

    /** The library's feeds under the names that rows have spelt them with. */
    private final Map<String, Feed> found = new HashMap<>();

    /** Starts on a table that was opened with {@link #FEED} and {@link #PROPERTIES}. */
    public FeedCells(TableReader table, FeedLibrary library) {
        this.table = table;
        this.library = library;
        hasProteinWithoutAmmonia = table.columns().contains(PROTEIN_WITHOUT_AMMONIA);
        doubts = new FeedDoubts(table);
        for (FeedProperty property : FeedProperty.values()) {
            if (table.has(column(property)) && !doubts.isOfMilk(property)) {
                present.add(property);
            }
            if (property.isRequired()) {
                required.add(property);
            }
        }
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
        return hasProteinWithoutAmmonia || required.stream().anyMatch(present::contains);
    }

    /** Returns the row's feed, or null after adding its faults. */
    public @Nullable Feed read(Row row) {
        List<FeedProperty> filled = filled(row);
        Feed known = known(row, filled);
        if (known != null && filled.isEmpty()) {
            return known;
        }
        Optional<String> withheld = known == null ? library.whyWithheld(row.text(FEED)) : Optional.empty();
        if (withheld.isPresent() && !filled.containsAll(required)) {
            row.fault(FEED, Words.quote(row.text(FEED)) + " cannot be used. " + withheld.get());
            return null;
        }
        return build(row, known, base -> apply(row, filled, base));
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
        if (given.size() >= required.size() && given.containsAll(required) && library.yields(name)) {
            if (!given.contains(FeedProperty.ROUGHAGE)) {
                doubts.namesakeWithoutRoughage(name);
            }
            return null;
        }
        Feed feed = found.get(name);
        return feed != null
                ? feed
                : found.computeIfAbsent(name, first -> library.find(first).orElse(null));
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

    /** Returns the value of a {@linkplain #filled filled} property in its unit, with the ammonia added to a protein that is given without. */
    public double value(Row row, FeedProperty property, @Nullable Feed base) {
        if (property != FeedProperty.CRUDE_PROTEIN || !lacksAmmonia(row)) {
            return row.number(column(property));
        }
        double ammonia = row.number(column(FeedProperty.AMMONIA), base == null ? 0 : base.get(FeedProperty.AMMONIA));
        return row.number(PROTEIN_WITHOUT_AMMONIA) / (1 - ammonia / 100);
    }

    /** Starts the row's feed, and sets some properties to their {@link #value}. */
    Feed.Builder apply(Row row, List<FeedProperty> given, @Nullable Feed base) {
        Feed.Builder builder = start(row, base);
        for (FeedProperty property : given) {
            builder.set(property, value(row, property, base));
        }
        return builder;
    }

    /** Tables give a rate of 0 for what a feed does not hold. */
    private static boolean isIdleRate(Row row, FeedProperty property) {
        FeedProperty degraded = switch (property) {
            case PROTEIN_RATE -> FeedProperty.CRUDE_PROTEIN;
            case STARCH_RATE -> FeedProperty.STARCH;
            case NDF_RATE -> FeedProperty.NDF;
            default -> null;
        };
        return degraded != null && row.number(column(property)) == 0 && row.number(column(degraded)) == 0;
    }

    /** Where both stand, the total is used. */
    private boolean lacksAmmonia(Row row) {
        return hasProteinWithoutAmmonia
                && row.has(PROTEIN_WITHOUT_AMMONIA)
                && !row.has(column(FeedProperty.CRUDE_PROTEIN));
    }

    /** Returns the properties whose cells are filled. */
    public List<FeedProperty> filled(Row row) {
        List<FeedProperty> filled = new ArrayList<>(present.size());
        for (FeedProperty property : present) {
            if (row.has(column(property)) && !isIdleRate(row, property)) {
                filled.add(property);
            }
        }
        if (lacksAmmonia(row)) {
            filled.add(FeedProperty.CRUDE_PROTEIN);
        }
        return filled;
    }

    /**
     * Builds the row's feed, or returns null after adding its faults. A row that does not fit a library feed's values is
     * tried on its {@linkplain FeedLibrary#former former} ones, so that better sources never turn a stored table away.
     * Only then is it taken for an analysis whose fractions {@linkplain Feed.Builder#overlapping overlap}.
     *
     * @param changes applies the row to a library feed, or to null for a feed of the user's own
     */
    public @Nullable Feed build(Row row, @Nullable Feed known, Function<@Nullable Feed, Feed.Builder> changes) {
        if (lacksAmmonia(row) && row.number(column(FeedProperty.AMMONIA)) >= 100) {
            row.fault(PROTEIN_WITHOUT_AMMONIA, "This needs an ammonia_pct_cp under 100. Give cp_g_kg in its place.");
            return null;
        }
        Feed feed = attempt(changes.apply(known));
        Feed former =
                feed != null || known == null ? null : FeedLibrary.former(known).orElse(null);
        if (former != null) {
            feed = attempt(changes.apply(former));
            if (feed != null) {
                doubts.onFormerValues(feed);
            }
        }
        try {
            if (feed == null) {
                // A few cells that do not fit the library's others are a clash, and no overlap.
                Feed.Builder builder = changes.apply(known);
                boolean own =
                        filled(row).stream().filter(FeedProperty::isRequired).count() > required.size() / 2;
                feed = (own ? builder.overlapping() : builder).build();
                doubts.overlapping(feed);
            }
            doubts.check(row, feed, known);
            return feed;
        } catch (InvalidInputException e) {
            report(row, e.problems(), known);
            return null;
        }
    }

    private static @Nullable Feed attempt(Feed.Builder builder) {
        try {
            return builder.build();
        } catch (InvalidInputException e) {
            return null;
        }
    }

    private void report(Row row, List<Problem> problems, @Nullable Feed known) {
        if (known == null) {
            reportMissing(row);
        }
        for (Problem problem : problems) {
            report(row, problem, known);
        }
    }

    /** Says, once for the table, what was guessed at, took a default or is probably not meant. */
    public void warn(Consumer<String> warnings) {
        doubts.report(warnings);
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
        if (!name.isEmpty() && missing.size() == 1 && present.containsAll(missing)) {
            reportMissing(row, missing.get(0));
        } else if (!name.isEmpty()) {
            row.fault(
                    FEED,
                    Words.quote(name) + " is not in the feed library; the nearest is "
                            + Words.quote(library.nearest(name))
                            + ". Use a name from " + FileAdvice.FEED_NAMES.words() + ", or give this feed's " + columns
                            + " here or through " + FileAdvice.FEED_FILE.words() + ".");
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
