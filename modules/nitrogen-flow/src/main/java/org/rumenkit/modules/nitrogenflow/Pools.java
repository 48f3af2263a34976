package org.rumenkit.modules.nitrogenflow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.DataRow;
import org.rumenkit.inventory.Figure;
import org.rumenkit.tables.Column;

/** Draws the amounts of a table's rows from the manure of the categories that each names, as transport statistics do. */
final class Pools {
    static final Column CATEGORIES = Column.text("categories").required();

    /** A row's amount, the indices of the manures that it may come from, and what those hold. */
    private record Lot(DataRow row, String name, Figure amount, List<Integer> stocks, Figure held) {
        Figure evenShare() {
            return (amount.value() == 0 || (!held.isMissing() && held.value() == 0)
                            ? amount.times(0)
                            : amount.times(100).over(held))
                    .named("share taken: " + name, "%");
        }
    }

    private final Context context;
    private final List<String> known;
    private final Production basis;
    private final Column column;
    private final List<Figure> contents;
    private final List<Lot> lots = new ArrayList<>();

    /**
     * Starts on a table's column of amounts.
     *
     * @param basis the manure that the amounts were taken from
     * @param content what a manure holds, in the unit of the column
     */
    Pools(Context context, List<String> known, Production basis, Column column, Function<Manure, Figure> content) {
        this.context = context;
        this.known = known;
        this.basis = basis;
        this.column = column;
        contents = basis.manures().stream().map(content).toList();
    }

    static List<String> names(DataRow row) {
        return Stream.of(Columns.lowerCase(row, CATEGORIES).split(";", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /**
     * Returns the % that each row takes of each kind of manure. It is missing where a category of the row is not estimated,
     * or holds far too little.
     */
    Map<Manure.Kind, Map<DataRow, Figure>> draw(List<DataRow> rows, Function<DataRow, String> name) {
        rows.forEach(row -> lots.add(lot(row, name.apply(row))));
        List<Lot> open = lots.stream().filter(lot -> !lot.held.isMissing()).toList();
        Allocation allocation = new Allocation(
                open.stream()
                        .map(lot -> new Allocation.Lot(lot.amount.value(), lot.stocks))
                        .toList(),
                contents.stream()
                        .mapToDouble(content -> content.isMissing() ? 0 : content.value())
                        .toArray());
        Map<Integer, Figure> shortOf = new HashMap<>();
        for (Set<Integer> stocks : allocation.shortages()) {
            shortage(open, stocks).report(context).ifPresent(why -> stocks.forEach(stock -> shortOf.put(stock, why)));
        }
        Map<Manure.Kind, Map<DataRow, Figure>> shares = new HashMap<>();
        for (Lot lot : lots) {
            Figure even = lot.evenShare();
            int index = open.indexOf(lot);
            for (int stock : lot.stocks) {
                Figure share = even.isMissing() ? even : share(lot, stock, even, allocation.taken(index, stock));
                shares.computeIfAbsent(basis.manures().get(stock).kind(), kind -> new LinkedHashMap<>())
                        .put(lot.row, shortOf.getOrDefault(stock, share));
            }
        }
        return shares;
    }

    private Lot lot(DataRow row, String name) {
        List<String> names = names(row);
        for (String category : names) {
            if (!known.contains(category)) {
                throw row.refuse(
                        CATEGORIES,
                        "\"" + category
                                + "\" is not a known category. Use names of categories.csv, with semicolons between them.");
            }
        }
        List<Integer> stocks = IntStream.range(0, contents.size())
                .filter(stock -> basis.manures().get(stock).type.equals(Columns.lowerCase(row, Columns.MANURE))
                        && names.contains(basis.manures().get(stock).herd.category))
                .boxed()
                .toList();
        Figure held = Figure.sum(Stream.concat(
                                stocks.stream().map(contents::get),
                                names.stream()
                                        .flatMap(category -> Stream.ofNullable(
                                                basis.notEstimated().get(category))))
                        .toList())
                .named(column.name() + " available: " + name, column.unit());
        return new Lot(row, name, row.require(column), stocks, held);
    }

    private Figure share(Lot lot, int stock, Figure even, double taken) {
        double content = contents.get(stock).value();
        double share = content == 0 ? 0 : 100 * taken / content;
        if (content > 0 && Math.abs(share - even.value()) <= 1e-9 * even.value()) {
            return even;
        }
        List<Figure> inputs = new ArrayList<>(List.of(even));
        lots.stream()
                .filter(other -> !other.equals(lot) && !Collections.disjoint(other.stocks, lot.stocks))
                .forEach(other -> inputs.add(other.amount));
        return Figure.computed(
                basis.manures().get(stock).label("share taken by " + lot.name),
                share,
                "%",
                "an even share as far as the other lots leave it, and the rest from the lot's other categories",
                inputs);
    }

    private Shortage shortage(List<Lot> open, Set<Integer> stocks) {
        return new Shortage(
                open.stream()
                        .filter(lot -> lot.amount.value() > 0
                                && stocks.containsAll(lot.stocks)
                                && lot.stocks.isEmpty() == stocks.isEmpty())
                        .map(Lot::row)
                        .toList(),
                column,
                stocks.stream()
                        .mapToDouble(stock -> contents.get(stock).value())
                        .sum());
    }
}
