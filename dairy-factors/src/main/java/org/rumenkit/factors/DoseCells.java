package org.rumenkit.factors;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.Feed;
import org.rumenkit.diet.InvalidInputException;
import org.rumenkit.factors.RationTable.Item;
import org.rumenkit.files.Additive;
import org.rumenkit.files.FeedCells;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableSource;
import org.rumenkit.tables.messages.Words;

/** Reads the dose of one ration, and the share of the cows that get it. */
final class DoseCells {
    static final Column COWS = Column.number("dosed_cows_pct")
            .unit("%")
            .between(0, 100)
            .share()
            .usually(0.01, 100)
            .aliases("dosed", "cows dosed", "share of cows", "cow share", "treated cows", "aandeel koeien");

    private final TableSource source;
    private final List<Item> items;
    private final Diet ration;
    private final ToDoubleFunction<Item> share;
    private final Consumer<String> warnings;

    /** The share of an item is in % of the ration, and the shares sum to 100. */
    DoseCells(
            TableSource source,
            List<Item> items,
            Diet ration,
            ToDoubleFunction<Item> share,
            Consumer<String> warnings) {
        this.source = source;
        this.items = items;
        this.ration = ration;
        this.share = share;
        this.warnings = warnings;
    }

    /** Adds the faults that one row shows. */
    static void check(Row row) {
        for (Additive additive : Additive.values()) {
            double dose = row.number(additive.column());
            if (dose < 0 || dose > additive.property().maximum()) {
                row.fault(
                        additive.column(),
                        Words.number(dose) + " is not a possible dose. Give it in "
                                + additive.property().unit() + ", or 0 for none.");
            }
        }
    }

    /** Returns nothing for a ration without a dose, and after adding a fault. */
    Optional<Dosing> read() {
        // No cows on a row without a dose is that row's way of saying so.
        List<Item> withCows = items.stream()
                .filter(item -> item.row().number(COWS) > 0
                        || (isDosed(item) && item.row().has(COWS)))
                .toList();
        Optional<Item> dosed = items.stream().filter(DoseCells::isDosed).findFirst();
        if (dosed.isEmpty()) {
            if (!withCows.isEmpty()) {
                warnings.accept(COWS + " of " + ration.name() + " (" + rows(withCows) + ") is not used, as that ration"
                        + " has no dose in this table. Add nop_mg_kg or nitrate_g_kg to its rows.");
            }
            return Optional.empty();
        }
        withCows = withCows.isEmpty() ? filled(items, COWS) : withCows;
        double cows = withCows.isEmpty() ? 100 : withCows.get(0).row().number(COWS);
        for (Item item : withCows) {
            if (item.row().number(COWS) != cows) {
                item.row()
                        .fault(
                                COWS,
                                "Row " + withCows.get(0).row().rowNumber() + " gives " + Words.number(cows) + " for "
                                        + ration.name() + ". Give one share of cows for a ration, or make a region of"
                                        + " each group of cows.");
                return Optional.empty();
            }
        }
        if (cows == 0) {
            warnings.accept("The dose of " + ration.name() + " is not used, as " + COWS + " is 0 (" + rows(withCows)
                    + "). Leave that blank for all cows.");
        }
        String cowsSource = withCows.isEmpty()
                ? "all cows by default, as " + RationTable.FILE + " gives no " + COWS
                : place(withCows);
        try {
            return Optional.of(new Dosing(cows, cowsSource, periods()));
        } catch (InvalidInputException e) {
            e.problems()
                    .forEach(problem -> dosed.get()
                            .row()
                            .fault(
                                    Column.text(problem.column()),
                                    "In " + ration.name() + ": " + FeedCells.message(problem)));
            return Optional.empty();
        }
    }

    /** A dose for half the year is not half a dose all year, so seasons with different doses stay apart. */
    private List<Dosing.Period> periods() {
        double housing = eatenIn(Season.HOUSING);
        double grazing = eatenIn(Season.GRAZING);
        if (housing == 0 || grazing == 0 || Stream.of(Additive.values()).allMatch(this::isAlikeInBothSeasons)) {
            return List.of(new Dosing.Period("", 100, dosedFeeds(), place(withDoses(items))));
        }
        return List.of(
                season(Season.HOUSING, housing / (housing + grazing)),
                season(Season.GRAZING, grazing / (housing + grazing)));
    }

    private boolean isAlikeInBothSeasons(Additive additive) {
        List<Double> housing = values(of(Season.HOUSING), additive);
        List<Double> grazing = values(of(Season.GRAZING), additive);
        return (housing.isEmpty() && grazing.isEmpty()) || (isForAll(housing, additive) && housing.equals(grazing));
    }

    private double eatenIn(Season season) {
        return items.stream()
                .filter(item -> item.season() == season)
                .mapToDouble(share)
                .sum();
    }

    private List<Item> of(Season season) {
        return items.stream()
                .filter(item -> item.season() == season || item.season() == Season.WHOLE_YEAR)
                .toList();
    }

    /** Feeds that are given for the whole year are spread over the seasons as the others are. */
    private Dosing.Period season(Season season, double part) {
        List<Item> eaten = of(season);
        ToDoubleFunction<Item> weight = item -> share.applyAsDouble(item) / (item.season() == season ? part : 1);
        String name = Words.word(season);
        Map<Additive, Double> doses = new EnumMap<>(Additive.class);
        for (Additive additive : Additive.values()) {
            Map<Item, Double> contents =
                    contents(eaten, additive, weight, ration.name() + " in the " + name + " season");
            if (!contents.isEmpty()) {
                doses.put(additive, mean(eaten, additive, contents, weight));
            }
        }
        Diet.Builder diet = start("dosed, " + name);
        ration.portions().forEach(portion -> diet.add(dose(portion.feed(), doses), portion.intake()));
        List<Item> given = withDoses(eaten);
        return new Dosing.Period(
                name,
                100 * part,
                diet.build(),
                given.isEmpty() ? place(eaten) + ", where none is given" : place(given));
    }

    private Diet dosedFeeds() {
        Map<Additive, Map<Item, Double>> contents = new EnumMap<>(Additive.class);
        for (Additive additive : Additive.values()) {
            contents.put(additive, contents(items, additive, share, ration.name()));
        }
        Diet.Builder diet = start("dosed");
        for (Item item : items) {
            Map<Additive, Double> doses = new EnumMap<>(Additive.class);
            contents.forEach((additive, byItem) ->
                    Optional.ofNullable(byItem.get(item)).ifPresent(content -> doses.put(additive, content)));
            double intake = ration.intake() * share.applyAsDouble(item) / 100;
            item.analyses()
                    .forEach(feed ->
                            diet.add(dose(feed, doses), intake / item.analyses().size()));
        }
        return diet.build();
    }

    /** Returns the contents that these rows give their feeds. One value is for all; several are each their own row's. */
    private Map<Item, Double> contents(List<Item> rows, Additive additive, ToDoubleFunction<Item> weight, String name) {
        Column column = additive.column();
        List<Item> filled = filled(rows, column);
        List<Double> values = values(rows, additive);
        boolean forAll = isForAll(values, additive);
        Map<Item, Double> contents = new HashMap<>();
        (forAll ? rows : filled)
                .forEach(item ->
                        contents.put(item, forAll ? values.get(0) : item.row().number(column)));
        boolean blanks = filled.size() < rows.size();
        long doses = values.stream().filter(value -> value > 0).count();
        String dose = Words.number(mean(rows, additive, contents, weight)) + " "
                + additive.property().unit();
        if (forAll && blanks && doses > 0) {
            warnings.accept(column + " (" + rows(filled) + ") stands beside blank cells, and was taken as the dose of"
                    + " the whole ration of " + name + ": " + dose + ". Repeat it on every row to confirm, or enter 0"
                    + " in the others if it is in that feed only.");
        } else if (doses > 1 || (blanks && doses > 0 && values.stream().noneMatch(additive::isPremix))) {
            warnings.accept(column + " differs between " + rows(filled) + ", so each value was taken as the content of"
                    + " its own feed. The whole ration of " + name + " then gets " + dose
                    + ". For one dose, give the same on every row.");
        }
        return contents;
    }

    private static boolean isForAll(List<Double> values, Additive additive) {
        return values.size() == 1 && !additive.isPremix(values.get(0));
    }

    private static double mean(
            List<Item> rows, Additive additive, Map<Item, Double> contents, ToDoubleFunction<Item> weight) {
        double sum = 0;
        for (Item item : rows) {
            double analysed = item.analyses().stream()
                    .mapToDouble(feed -> feed.get(additive.property()))
                    .average()
                    .orElseThrow();
            sum += weight.applyAsDouble(item) * contents.getOrDefault(item, analysed);
        }
        return sum / rows.stream().mapToDouble(weight).sum();
    }

    private Diet.Builder start(String group) {
        Diet.Builder diet = Diet.builder(ration.name() + ", " + group);
        ration.milk().ifPresent(diet::milk);
        return diet;
    }

    private static Feed dose(Feed feed, Map<Additive, Double> doses) {
        Feed.Builder dosed = feed.toBuilder();
        doses.forEach((additive, dose) -> dosed.set(additive.property(), dose));
        return dosed.build();
    }

    private static boolean isDosed(Item item) {
        return Stream.of(Additive.values()).anyMatch(additive -> item.row().number(additive.column()) > 0);
    }

    private static List<Item> withDoses(List<Item> rows) {
        List<Item> given = new ArrayList<>();
        Stream.of(Additive.values()).forEach(additive -> given.addAll(filled(rows, additive.column())));
        return given;
    }

    private static List<Item> filled(List<Item> rows, Column column) {
        return rows.stream().filter(item -> item.row().has(column)).toList();
    }

    private static List<Double> values(List<Item> rows, Additive additive) {
        return filled(rows, additive.column()).stream()
                .map(item -> item.row().number(additive.column()))
                .distinct()
                .toList();
    }

    private static String rows(List<Item> rows) {
        return Rows.of(rows.stream().mapToInt(item -> item.row().rowNumber()));
    }

    private String place(List<Item> rows) {
        return Rows.in(source, rows.stream().mapToInt(item -> item.row().rowNumber()));
    }
}
