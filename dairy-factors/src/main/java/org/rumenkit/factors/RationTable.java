package org.rumenkit.factors;

import static org.rumenkit.factors.RegionYear.NOTE;
import static org.rumenkit.factors.RegionYear.REGION;
import static org.rumenkit.factors.RegionYear.SOURCE;
import static org.rumenkit.factors.RegionYear.YEAR;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.Feed;
import org.rumenkit.diet.FeedLibrary;
import org.rumenkit.diet.InvalidInputException;
import org.rumenkit.files.Additive;
import org.rumenkit.files.EnergyNeed;
import org.rumenkit.files.FeedCells;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableReader;
import org.rumenkit.tables.TableSource;
import org.rumenkit.tables.messages.Words;

/** Reads what the herds eat, and mixes each one's year-round diet. */
final class RationTable {
    static final String FILE = "dairy-rations.csv";

    private static final Column FEED = FeedCells.FEED.required();
    private static final Column SHARE = Column.number("share_pct")
            .unit("% of the year's DM")
            .between(0, 101)
            .share()
            .usually(0.01, 101);
    private static final Column INTAKE = Column.number("dmi_kg_yr")
            .unit("kg DM per cow per year")
            .between(0, Diet.MAXIMUM_INTAKE * Herd.DAYS)
            .usually(1, 11_000);
    private static final Column ASSUMED = Column.text("assumed");
    static final List<Column> COLUMNS = List.of(
            YEAR.required(),
            REGION.required(),
            Season.COLUMN,
            FEED,
            SHARE,
            INTAKE,
            ASSUMED,
            SOURCE,
            NOTE,
            Additive.NOP.column(),
            Additive.NITRATE.column(),
            DoseCells.COWS);

    record Ration(Diet diet, boolean assumed, Optional<Dosing> dosing, Optional<EnergyNeed> estimate) {}

    record Item(Row row, Season season, List<Feed> analyses, boolean assumed) {}

    private final TableSource source;
    private final FeedTable feeds;
    private final Consumer<String> warnings;
    private final Map<RegionYear, List<Item>> items = new LinkedHashMap<>();
    private final Map<RegionYear, Ration> rations = new HashMap<>();
    private final Map<String, Set<String>> yearsWithoutAnalysis = new LinkedHashMap<>();

    RationTable(
            TableSource source, Map<RegionYear, HerdTable.Entry> herds, FeedTable feeds, Consumer<String> warnings) {
        this.source = source;
        this.feeds = feeds;
        this.warnings = warning -> warnings.accept(source.name() + ": " + warning);
        try (TableReader table = TableReader.open(source, COLUMNS, warnings)) {
            if (!table.has(SHARE) && !table.has(INTAKE)) {
                table.faults().add(table.headerRow(), SHARE, "This column is missing. Add it, or dmi_kg_yr.");
                table.faults().throwIfAny();
            }
            table.forEach(row -> read(row, herds));
            // A sum that lacks a faulty row would be a second message for one mistake.
            table.faults().throwIfAny();
            if (items.isEmpty()) {
                table.faults().add("The table has no rows. Add a row for each feed of each region and year.");
            }
            items.forEach((place, rows) -> {
                HerdTable.Entry herd = herds.get(place);
                if (herd != null && herd.cows() > 0) {
                    mix(place, rows, herd);
                }
            });
        }
        yearsWithoutAnalysis.forEach((feed, years) -> warnings.accept(FeedTable.FILE + ": There is no analysis of "
                + feed + " for " + Words.list(years) + ", so the feed library's was used."));
    }

    Optional<Ration> find(RegionYear place) {
        return Optional.ofNullable(rations.get(place));
    }

    /** Returns every region and year that has rows, with a herd or without. */
    Set<RegionYear> places() {
        return items.keySet();
    }

    private void read(Row row, Map<RegionYear, HerdTable.Entry> herds) {
        Season season = Season.of(row);
        boolean assumed = isAssumed(row);
        DoseCells.check(row);
        if (row.has(SHARE) == row.has(INTAKE)) {
            row.fault(SHARE, "Give either share_pct or dmi_kg_yr, with 0 for a feed that is not eaten.");
        }
        if (row.hasFaults()) {
            return;
        }
        RegionYear place = RegionYear.of(row);
        List<Item> ration = items.computeIfAbsent(place, unused -> new ArrayList<>());
        if (!herds.containsKey(place)) {
            return;
        }
        String feed = feeds.key(row.text(FEED));
        for (Item earlier : ration) {
            boolean overlap =
                    earlier.season() == season || earlier.season() == Season.WHOLE_YEAR || season == Season.WHOLE_YEAR;
            if (overlap && feeds.key(earlier.row().text(FEED)).equals(feed)) {
                row.fault(
                        FEED,
                        "Row " + earlier.row().rowNumber() + " already gives this feed for " + place
                                + ". Keep one row for the year, or one for each season.");
                return;
            }
        }
        ration.add(new Item(row, season, analyses(row, place, season), assumed));
    }

    private static boolean isAssumed(Row row) {
        String answer = row.text(ASSUMED).toLowerCase(Locale.ROOT);
        boolean yes = List.of("yes", "true", "ja", "waar", "1").contains(answer);
        if (!yes && !List.of("", "no", "false", "nee", "onwaar", "0").contains(answer)) {
            row.fault(ASSUMED, Words.quote(row.text(ASSUMED)) + " is not an answer. Enter yes or no.");
        }
        return yes;
    }

    private List<Feed> analyses(Row row, RegionYear place, Season season) {
        String name = row.text(FEED);
        List<Feed> found = feeds.find(name, place, season);
        if (!found.isEmpty()) {
            return found;
        }
        Optional<Feed> known = FeedLibrary.standard().find(name);
        if (known.isEmpty()) {
            String nearest = Words.quote(FeedLibrary.standard().nearest(name));
            row.fault(
                    FEED,
                    Words.quote(name) + " has no analysis for " + place + ". Add one to " + FeedTable.FILE
                            + ", or use a name from 'rumenkit feeds'; the nearest is " + nearest + ".");
        } else if (feeds.has(name)) {
            yearsWithoutAnalysis
                    .computeIfAbsent(known.get().name(), unused -> new TreeSet<>())
                    .add(String.valueOf(place.year()));
        }
        return known.stream().toList();
    }

    private static double share(Item item, HerdTable.Entry herd) {
        return item.row().number(SHARE, 100 * item.row().number(INTAKE) / herd.intake());
    }

    /** Feeding each season's analysis at that season's intake is the weighted mean that annex 3 describes. */
    private void mix(RegionYear place, List<Item> rows, HerdTable.Entry herd) {
        Row first = rows.get(0).row();
        Optional<Item> weighed =
                rows.stream().filter(item -> item.row().has(INTAKE)).findFirst();
        if (!herd.hasIntake() && weighed.isPresent()) {
            weighed.get()
                    .row()
                    .fault(
                            INTAKE,
                            "Kilograms need the herd's intake, which " + HerdTable.FILE + " leaves blank for " + place
                                    + ". Enter their sum there, or give share_pct here to have the intake estimated.");
            return;
        }
        double total = rows.stream().mapToDouble(item -> share(item, herd)).sum();
        String sum = first.has(SHARE)
                ? "The shares of " + place + " sum to " + Words.number(total) + "%"
                : "The intakes of " + place + " sum to " + Words.number(total * herd.intake() / 100) + " kg";
        String whole = first.has(SHARE) ? "100" : "the " + Words.number(herd.intake()) + " kg of " + HerdTable.FILE;
        if (Math.abs(total - 100) > 1 + 1e-9) {
            first.fault(
                    first.has(SHARE) ? SHARE : INTAKE,
                    sum + ". Make the rows of this region and year, both seasons" + " together, sum to " + whole + ".");
            return;
        }
        if (Math.abs(total - 100) > 0.001) {
            warnings.accept(sum + " and were rescaled to " + whole + ".");
        }
        Diet.Builder diet = Diet.builder(place.year() + " " + herd.region());
        herd.milk().ifPresent(diet::milk);
        double daily = herd.hasIntake() ? herd.intake() / Herd.DAYS : EnergyNeed.FIRST_GUESS;
        for (Item item : rows) {
            double intake = daily * share(item, herd) / total;
            item.analyses()
                    .forEach(feed -> diet.add(feed, intake / item.analyses().size()));
        }
        try {
            Diet mixed = diet.build();
            Optional<EnergyNeed> estimate = herd.estimate(mixed);
            Diet ration = estimate.map(EnergyNeed::diet).orElse(mixed);
            Optional<Dosing> dosing =
                    new DoseCells(source, rows, ration, item -> 100 * share(item, herd) / total, warnings).read();
            rations.put(place, new Ration(ration, rows.stream().anyMatch(Item::assumed), dosing, estimate));
        } catch (InvalidInputException e) {
            e.problems().forEach(problem -> first.fault(FEED, "In " + place + ": " + FeedCells.message(problem)));
        }
    }
}
