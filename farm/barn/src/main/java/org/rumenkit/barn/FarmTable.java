package org.rumenkit.barn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.rumenkit.diet.Diet;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableReader;
import org.rumenkit.tables.TableSource;

/** Farms with their measured emissions, their herds or both, and the groups that they belong to. */
public record FarmTable(List<Farm> farms, List<Group> groups) {
    private static final Column NAME = Column.text("farm").required().aliases("bedrijf", "barn", "stal");
    // The plausible values are assumed: from under a third of the report's lowest farm to over twice its highest.
    private static final Column NH3 = observed("nh3").usually(1.5, 40);
    private static final Column CH4 = observed("ch4").usually(30, 600);
    private static final List<Column> GROUPINGS = List.of(
            Column.text("floor").aliases("vloer", "vloertype"),
            Column.text("grazing").aliases("weidegang"),
            Column.text("soil"),
            Column.text("milking_system").aliases("melksysteem"),
            Column.text("group"));
    private static final List<Column> COLUMNS = Stream.of(List.of(NAME, NH3, CH4), GROUPINGS, HerdCells.COLUMNS)
            .flatMap(List::stream)
            .toList();

    /** Its emissions are kg per animal place per year, or NaN. */
    public record Farm(String name, Optional<Herd> herd, double ammonia, double methane) {
        double observed(Gas gas) {
            return gas == Gas.NH3 ? ammonia : methane;
        }
    }

    /** The farms of one kind for which a gas was measured. */
    public record Group(String grouping, String name, Gas gas, Benchmark benchmark) {}

    private record Kind(String grouping, String name) {}

    private static Column observed(String gas) {
        return Column.number("observed_" + gas + "_kg_place_yr")
                .unit("kg per place per year")
                .above(0)
                .aliases(gas, gas + "_kg_place_yr", "observed " + gas, "gemeten " + gas);
    }

    /** Reads a table with a row for each farm, whose herds may name one of the diets. */
    public static FarmTable read(TableSource source, List<Diet> diets, Consumer<String> warnings) {
        List<Farm> farms = new ArrayList<>();
        Map<Kind, List<Farm>> kinds = new LinkedHashMap<>();
        try (TableReader table = TableReader.open(source, COLUMNS, warnings)) {
            boolean herds = requireColumns(table);
            List<Column> groupings = GROUPINGS.stream().filter(table::has).toList();
            Map<String, Integer> rows = new HashMap<>();
            for (Row row : table) {
                Integer earlier = rows.putIfAbsent(row.text(NAME), row.rowNumber());
                if (earlier != null && row.has(NAME)) {
                    row.fault(NAME, "Row " + earlier + " has the same farm. Give each row its own name.");
                }
                Farm farm = new Farm(
                        row.text(NAME),
                        herds ? HerdCells.read(table, row, diets) : Optional.empty(),
                        row.number(NH3),
                        row.number(CH4));
                farm.herd().ifPresent(herd -> HerdCells.warnIfMostlyEmpty(row, herd));
                farms.add(farm);
                kindsOf(row, groupings)
                        .forEach(kind -> kinds.computeIfAbsent(kind, any -> new ArrayList<>())
                                .add(farm));
            }
            if (farms.isEmpty()) {
                table.faults().add("There are no farms. Add a row for each below the header.");
            }
        }
        List<Group> groups = new ArrayList<>();
        for (String grouping :
                kinds.keySet().stream().map(Kind::grouping).distinct().toList()) {
            kinds.forEach((kind, members) -> {
                if (kind.grouping.equals(grouping)) {
                    groups.addAll(groups(kind, members));
                }
            });
        }
        return new FarmTable(farms, groups);
    }

    /** Returns whether the table has herds. */
    private static boolean requireColumns(TableReader table) {
        boolean herds = HerdCells.areIn(table);
        if (herds) {
            HerdCells.require(table);
        } else if (!table.has(NH3) && !table.has(CH4)) {
            table.faults()
                    .add(
                            table.headerRow(),
                            CH4,
                            "This column is missing. Add it, or " + NH3.name()
                                    + ", or a herd: places, milking_cows and milk_kg_d.");
            table.faults().throwIfAny();
        }
        return herds;
    }

    /** Without a column of groups, all farms are one group. */
    private static List<Kind> kindsOf(Row row, List<Column> groupings) {
        return groupings.isEmpty()
                ? List.of(new Kind("group", "all"))
                : groupings.stream()
                        .filter(row::has)
                        .map(column -> new Kind(column.name(), row.text(column).toLowerCase(Locale.ROOT)))
                        .toList();
    }

    private static List<Group> groups(Kind kind, List<Farm> members) {
        List<Group> groups = new ArrayList<>();
        for (Gas gas : Gas.values()) {
            Map<String, Double> emissions = new LinkedHashMap<>();
            members.stream()
                    .filter(farm -> Double.isFinite(farm.observed(gas)))
                    .forEach(farm -> emissions.put(farm.name(), farm.observed(gas)));
            if (!emissions.isEmpty()) {
                groups.add(new Group(kind.grouping, kind.name, gas, new Benchmark(emissions)));
            }
        }
        return groups;
    }
}
