package org.rumenkit.factors;

import static org.rumenkit.diet.FeedProperty.AMMONIA;
import static org.rumenkit.diet.FeedProperty.CRUDE_PROTEIN;
import static org.rumenkit.factors.RegionYear.NOTE;
import static org.rumenkit.factors.RegionYear.REGION;
import static org.rumenkit.factors.RegionYear.SOURCE;
import static org.rumenkit.factors.RegionYear.YEAR;
import static org.rumenkit.files.FeedCells.PROTEIN_WITHOUT_AMMONIA;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.Feed;
import org.rumenkit.diet.FeedLibrary;
import org.rumenkit.diet.FeedProperty;
import org.rumenkit.files.Additive;
import org.rumenkit.files.FeedCells;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableReader;
import org.rumenkit.tables.TableSource;
import org.rumenkit.tables.messages.Words;

/** The analyses of feeds by year and season, with the library behind them. */
final class FeedTable {
    static final String FILE = "dairy-feeds.csv";

    private static final int EVERY_YEAR = 0;
    private static final String EVERY_REGION = "";

    /** The feed's own check accepts this sum, g/kg DM. */
    private static final double ROUNDED_TOTAL = 1005;

    /** Early maize silage mixes measured and estimated contents, which sum to 1,014 g/kg DM at most. */
    private static final double HIGHEST_TOTAL = 1020;

    /** Grams of NH3 in a gram of crude protein that is ammonia. */
    private static final double AMMONIA_MASS = 17.031 / 14.007 / 6.25;

    static final List<Column> COLUMNS = Stream.of(
                    List.of(YEAR, REGION, Season.COLUMN, FeedCells.FEED.required()),
                    FeedCells.PROPERTIES,
                    List.of(PROTEIN_WITHOUT_AMMONIA, SOURCE, NOTE))
            .flatMap(List::stream)
            .toList();
    private static final List<FeedProperty> MASSES = List.of(
            FeedProperty.ASH,
            CRUDE_PROTEIN,
            FeedProperty.FAT,
            FeedProperty.NDF,
            FeedProperty.STARCH,
            FeedProperty.SUGAR,
            FeedProperty.FERMENTATION_PRODUCTS);

    private record Key(String feed, RegionYear place, Season season) {}

    private record Entry(Row row, Season season, Feed feed) {}

    private record Rescaled(int year, String label) {}

    private final TableSource source;
    private final FeedLibrary library = FeedLibrary.standard();
    private final Map<Key, Entry> entries = new HashMap<>();
    private final Set<String> names = new HashSet<>();
    private final Map<Row, Rescaled> rescaled = new LinkedHashMap<>();
    /** The names of the user's own feeds, in lower case. */
    private final Set<String> own = new HashSet<>();
    /** For a library feed, the first own feed that has one of its names. */
    private final Map<Feed, String> namesakes = new HashMap<>();

    FeedTable(TableSource source, Consumer<String> warnings) {
        this.source = source;
        try (TableReader table = TableReader.open(source, COLUMNS, warnings)) {
            FeedCells cells = new FeedCells(table, library);
            List<Entry> read = new ArrayList<>();
            for (Row row : table) {
                Season season = Season.of(row);
                Feed feed = row.hasFaults() ? null : read(row, cells);
                if (feed != null) {
                    read.add(new Entry(row, season, feed));
                }
            }
            // A name's key is known only when all own feeds are.
            read.forEach(this::add);
            cells.warn(warning -> warnings.accept(source.name() + ": " + warning));
            if (entries.isEmpty() && table.faults().isEmpty()) {
                table.faults().add("The table has no rows. Add a row for each feed and year, or remove the file.");
            }
        }
    }

    /** Returns a sentence on the analyses of these years that were rescaled, if any were. */
    List<String> notes(List<Integer> years) {
        List<String> labels = rescaled.values().stream()
                .filter(analysis -> analysis.year() == EVERY_YEAR || years.contains(analysis.year()))
                .map(Rescaled::label)
                .toList();
        return labels.isEmpty()
                ? List.of()
                : List.of(FILE + ": These analyses sum to over 1005 g/kg DM and were rescaled to 1000: "
                        + Words.list(labels) + ".");
    }

    /** Returns the file and rows of the analyses that bring each additive into a diet. */
    Map<Additive, String> additivesIn(Diet diet) {
        Map<Additive, String> sources = new EnumMap<>(Additive.class);
        for (Additive additive : Additive.values()) {
            if (diet.content(additive.property()) > 0) {
                int[] rows = eaten(List.of(diet)).stream()
                        .filter(entry -> entry.feed().get(additive.property()) > 0)
                        .mapToInt(entry -> entry.row().rowNumber())
                        .toArray();
                sources.put(additive, rows.length == 0 ? "the feed library" : Rows.in(source, IntStream.of(rows)));
            }
        }
        return sources;
    }

    /** Returns whether a diet has an analysis of this table. */
    boolean isUsedIn(Diet diet) {
        return !eaten(List.of(diet)).isEmpty();
    }

    private Set<Entry> eaten(List<Diet> diets) {
        Set<Feed> feeds = diets.stream()
                .flatMap(diet -> diet.portions().stream())
                .filter(portion -> portion.intake() > 0)
                .map(Diet.Portion::feed)
                .collect(Collectors.toSet());
        return entries.values().stream()
                .filter(entry -> feeds.contains(entry.feed()))
                .collect(Collectors.toSet());
    }

    /** Warns of the user's rows and values that none of these rations uses, or not as a dose. */
    void warnOfUse(List<Diet> rations, Consumer<String> warnings) {
        Set<Entry> eaten = eaten(rations);
        if (eaten.size() < entries.size()) {
            // Rows that the user has only kept are no news.
            FeedTable bundled = new FeedTable(DairyTable.FEEDS.bundled(), warning -> {});
            List<String> unused = entries.entrySet().stream()
                    .filter(row -> !eaten.contains(row.getValue()) && !bundled.has(row.getKey(), row.getValue()))
                    .map(row -> row.getValue().row())
                    .sorted(Comparator.comparingInt(Row::rowNumber))
                    .map(row -> Words.oneLine((row.text(FeedCells.FEED) + " " + row.text(YEAR)).strip()) + " (row "
                            + row.rowNumber() + ")")
                    .toList();
            if (!unused.isEmpty()) {
                warnings.accept(source.name() + ": These analyses are not used: " + Rows.few(unused) + ". No ration of"
                        + " their year, region and season has that feed, or another row goes first. Add the feed to "
                        + RationTable.FILE + ", or correct the row.");
            }
        }
        Column dryMatter = FeedCells.column(FeedProperty.DRY_MATTER);
        warnOfCells(row -> row.has(dryMatter), dryMatter + " is not used, as rations are in dry matter.", warnings);
        warnOfCells(
                row -> row.has(PROTEIN_WITHOUT_AMMONIA) && row.has(FeedCells.column(CRUDE_PROTEIN)),
                PROTEIN_WITHOUT_AMMONIA + " is not used, as cp_g_kg goes first. Leave that blank to use it.",
                warnings);
        Stream.of(Additive.values()).forEach(additive -> warnOfDoses(additive, rations, warnings));
    }

    private boolean has(Key key, Entry other) {
        Entry entry = entries.get(key);
        return entry != null
                && Stream.of(FeedProperty.values())
                        .allMatch(property ->
                                entry.feed().find(property).equals(other.feed().find(property)));
    }

    private void warnOfCells(Predicate<Row> test, String sentence, Consumer<String> warnings) {
        List<Row> rows = entries.values().stream().map(Entry::row).filter(test).toList();
        if (!rows.isEmpty()) {
            warnings.accept(source.name() + ", " + Rows.of(rows.stream().mapToInt(Row::rowNumber)) + ": " + sentence);
        }
    }

    /** A dose on the feeds that this table happens to have is thinned by the others. A premix is meant so. */
    private void warnOfDoses(Additive additive, List<Diet> rations, Consumer<String> warnings) {
        FeedProperty property = additive.property();
        List<String> doses = rations.stream()
                .filter(diet -> diet.portions().stream()
                        .filter(portion -> portion.intake() > 0)
                        .mapToDouble(portion -> portion.feed().get(property))
                        .anyMatch(content -> content > 0 && !additive.isPremix(content)))
                .map(diet -> Words.fixed(diet.content(property), 1) + " " + property.unit() + " in " + diet.name())
                .toList();
        if (!doses.isEmpty()) {
            warnings.accept(source.name() + ": " + additive.column() + " in this table is in the feed of its own row"
                    + " only, and reaches all cows. It gives the whole ration " + Rows.few(doses)
                    + ". For a dose of the"
                    + " whole ration, move the column to " + RationTable.FILE + ".");
        }
    }

    private void add(Entry entry) {
        Row row = entry.row();
        RegionYear place = new RegionYear((int) row.number(YEAR, EVERY_YEAR), row.text(REGION));
        String name = key(row.text(FeedCells.FEED));
        names.add(name);
        Entry earlier = entries.putIfAbsent(new Key(name, place, entry.season()), entry);
        if (earlier != null) {
            row.fault(
                    FeedCells.FEED,
                    "Row " + earlier.row().rowNumber() + " gives the same feed, year and season. Remove one.");
        }
    }

    private @Nullable Feed read(Row row, FeedCells cells) {
        List<FeedProperty> filled = cells.filled(row);
        Feed known = cells.known(row, filled);
        Map<FeedProperty, Double> values = new EnumMap<>(FeedProperty.class);
        filled.forEach(property -> values.put(property, cells.value(row, property, known)));
        if (known == null) {
            String name = row.text(FeedCells.FEED).toLowerCase(Locale.ROOT);
            own.add(name);
            library.find(name).ifPresent(feed -> namesakes.putIfAbsent(feed, name));
        }
        return cells.build(row, known, base -> fitted(row, base, new EnumMap<>(values)));
    }

    /** Applies a row's values to a library feed or to nothing, and rescales a sum that is a little too high. */
    private Feed.Builder fitted(Row row, @Nullable Feed known, Map<FeedProperty, Double> values) {
        rescaled.remove(row);
        ToDoubleFunction<FeedProperty> value =
                property -> values.getOrDefault(property, known == null ? 0 : known.get(property));
        double ammonia = value.applyAsDouble(AMMONIA) / 100;
        double total = MASSES.stream().mapToDouble(value).sum()
                - value.applyAsDouble(CRUDE_PROTEIN) * ammonia * (1 - AMMONIA_MASS);
        if (total > ROUNDED_TOTAL && total <= HIGHEST_TOTAL) {
            for (FeedProperty mass : MASSES) {
                if (known != null || values.containsKey(mass)) {
                    values.put(mass, value.applyAsDouble(mass) * 1000 / total);
                }
            }
            String name = row.text(FeedCells.FEED) + " " + row.text(YEAR);
            rescaled.put(
                    row,
                    new Rescaled(
                            (int) row.number(YEAR, EVERY_YEAR),
                            Words.oneLine(name.strip()) + " (" + Math.round(total) + ")"));
        }
        Feed.Builder builder = FeedCells.start(row, known);
        values.forEach(builder::set);
        return builder.source(row.has(SOURCE) ? row.text(SOURCE) : FILE);
    }

    /** Returns the same text for every name of a feed. Own feeds stay apart, whatever the library calls them. */
    String key(String name) {
        String plain = name.toLowerCase(Locale.ROOT);
        Feed known = own.contains(plain) ? null : library.find(name).orElse(null);
        return known == null
                ? plain
                : namesakes.getOrDefault(known, known.name().toLowerCase(Locale.ROOT));
    }

    /** Returns whether the table has this feed in any year. */
    boolean has(String name) {
        return names.contains(key(name));
    }

    /**
     * Returns the analyses that share an intake equally: that of its season, or else of the whole year, or else of the
     * seasons that there are. A row for the year goes before one for every year, and then one for the region.
     */
    List<Feed> find(String name, RegionYear place, Season season) {
        for (int year : List.of(place.year(), EVERY_YEAR)) {
            for (String region : List.of(place.region(), EVERY_REGION)) {
                Map<Season, Feed> found = new EnumMap<>(Season.class);
                for (Season part : Season.values()) {
                    Entry entry = entries.get(new Key(key(name), new RegionYear(year, region), part));
                    if (entry != null) {
                        found.put(part, entry.feed());
                    }
                }
                Feed best = found.getOrDefault(season, found.get(Season.WHOLE_YEAR));
                if (!found.isEmpty()) {
                    return best == null ? List.copyOf(found.values()) : List.of(best);
                }
            }
        }
        return List.of();
    }
}
