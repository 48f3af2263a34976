package org.rumenkit.cli;

import static org.rumenkit.cli.InventoryRuns.run;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Derives the tables of examples/nl-2017 from the bundled 2012 and the statistics. It reads no emission. */
final class Tables2017 {
    static final List<Integer> LATER_YEARS = List.of(2013, 2014, 2015, 2016, 2017);
    /** The t N by which the export of the bundled 2012 falls without its slurry lots. */
    static final double SLURRY_EXPORT = 17_694;

    private static final String BODY_WEIGHT = "600";
    private static final String COPIED = "Copied from 2012";
    private static final List<String> CARRIED_OVER = List.of(
            "application-shares",
            "dairy-feeds",
            "enteric-published",
            "fertiliser-nh3",
            "grazing-nh3",
            "grazing-reference",
            "grazing-systems",
            "housing-shares",
            "leaching",
            "manure-ch4-production",
            "manure-land-use",
            "manure-origins",
            "manure-treatment",
            "nitrogen-housing",
            "nitrogen-storage",
            "nitrogen-systems",
            "scrubber-compliance");
    private static final Map<String, String> DESTINATIONS = Map.of(
            "hobby farms", "hobby and private",
            "nature areas", "nature areas",
            "incineration", "processing",
            "export", "net export");

    /** A row, by the names of its columns without their units. */
    private record Row(Map<String, String> cells) {
        String text(String column) {
            return Objects.requireNonNull(cells.get(column), column);
        }

        double number(String column) {
            return Double.parseDouble(text(column));
        }

        Row with(String column, Object value) {
            Map<String, String> changed = new LinkedHashMap<>(cells);
            changed.put(column, value.toString());
            return new Row(changed);
        }

        Row in(int year, String source, String note) {
            return with("year", year).with("source", source).with("note", note);
        }

        Row carriedTo(Object year) {
            return with("year", year).marked(COPIED);
        }

        Row marked(String mark) {
            String note = cells.getOrDefault("note", "");
            return with("note", note.isEmpty() ? mark : mark + ". " + note);
        }
    }

    private final Path bundled;
    private final Map<String, Row> statistics = new TreeMap<>();
    private final Map<String, String> groups = new TreeMap<>();
    private final Map<String, Double> head = new TreeMap<>();
    private final List<Row> excretion;
    private final SortedMap<String, String> files = new TreeMap<>();

    /** Writes the bundled tables to an empty folder, and reads them there. */
    Tables2017(Path scratch) throws IOException {
        run("init", scratch);
        bundled = scratch;
        rows(Path.of(Run.example("nl-2017-statistics.csv"))).forEach(row -> statistics.put(row.text("statistic"), row));
        rows(scratch.resolve("categories.csv")).forEach(row -> groups.put(row.text("category"), row.text("group")));
        of2012("animals").forEach(row -> head.put(row.text("category"), row.number("head")));
        excretion = of2012("nitrogen-excretion");
    }

    /** Returns the text of each table, by its file name. */
    SortedMap<String, String> files() throws IOException {
        for (String table : CARRIED_OVER) {
            write(table, of2012(table).stream().map(row -> row.carriedTo("")).toList());
        }
        everyYear("animals", this::animals);
        everyYear("manure-leaving-herd", this::animals);
        everyYear("dairy-herds", this::herd);
        everyYear("dairy-rations", (row, year) -> row.carriedTo(year));
        everyYear("sewage-sludge", this::sludge);
        whereNew("nitrogen-excretion", this::excretion);
        whereNew("fertiliser-use", this::fertiliser);
        whereNew("manure-leaving", this::leaving);
        return files;
    }

    double statistic(String name, int year) {
        return Objects.requireNonNull(statistics.get(name), name).number(String.valueOf(year));
    }

    private double index(String name, int year) {
        return statistic(name, year) / statistic(name, 2012);
    }

    private String source(String name) {
        return Objects.requireNonNull(statistics.get(name), name).text("source");
    }

    private Row animals(Row row, int year) {
        String counted = countedAs(row.text("category"));
        if (counted.isEmpty()) {
            return row.carriedTo(year);
        }
        return counted.equals("dairy cows")
                ? row.with("head", Math.round(statistic(counted, year))).in(year, source(counted), "Statistic")
                : indexed(row, "head", counted, year);
    }

    /** Returns the statistic that counts a category, or nothing. */
    private String countedAs(String category) {
        String group = Objects.requireNonNull(groups.get(category));
        return switch (category) {
            case "dairy cows", "broilers", "laying hens" -> category;
            case "pullets" -> "laying hens";
            case "suckler cows" -> "other mature cattle";
            case "donkeys" -> "mules and asses";
            default -> group.equals("cattle") ? "growing cattle" : group.equals("poultry") ? "" : group;
        };
    }

    private Row herd(Row row, int year) {
        double north = cows("Noord", year) + cows("West", year) - cows("Drenthe", year) - cows("Zeeland", year);
        double share = north / (cows("Noord", year) + cows("Oost", year) + cows("West", year) + cows("Zuid", year));
        double cows = statistic("dairy cows", year) * (row.text("region").equals("NW") ? share : 1 - share);
        double milk = row.number("milk_kg_yr") * index("cows' milk", year) / index("dairy cows", year);
        return row.with("cows", Math.round(cows))
                .with("milk_kg_yr", Math.round(milk))
                .with("dmi_kg_yr", "")
                .with("fpcm_kg_yr", "")
                .with("body_weight_kg", BODY_WEIGHT)
                .in(
                        year,
                        String.join("; ", source("dairy cows"), source("dairy cows in Noord"), source("cows' milk")),
                        "Derived: cows by the region's share; milk as 2012 x the index of milk per cow."
                                + " Fat and protein are those of 2012. The weight is assumed");
    }

    private double cows(String region, int year) {
        return statistic("dairy cows in " + region, year);
    }

    /** The N of a group, housed or at pasture, follows its statistic whatever the index of its animals. */
    private Row excretion(Row row, int year) {
        String name = excretedAs(row);
        if (name.isEmpty()) {
            return row.carriedTo(year);
        }
        String total = name.replace(" housed", "");
        IntToDoubleFunction nitrogen = name.equals(total)
                ? any -> statistic(name, any)
                : any -> statistic(total, any) - statistic(total + " at pasture", any);
        double before = 0;
        double after = 0;
        for (Row peer : excretion) {
            if (excretedAs(peer).equals(name)) {
                String counted = countedAs(peer.text("category"));
                double kg = peer.number("nitrogen") * Objects.requireNonNull(head.get(peer.text("category")));
                before += kg;
                after += kg * (counted.isEmpty() ? 1 : index(counted, year));
            }
        }
        double perHead = nitrogen.applyAsDouble(year) / nitrogen.applyAsDouble(2012) * before / after;
        return row.with("nitrogen", rounded(row.number("nitrogen") * perHead))
                .in(year, source(total), "Derived: N as 2012 x " + rounded(perHead) + " (" + name + " per head)");
    }

    /** Returns the statistic that holds a row's nitrogen, or nothing. */
    private String excretedAs(Row row) {
        String category = row.text("category");
        String name = "N of " + ("poultry".equals(groups.get(category)) ? "poultry" : countedAs(category));
        if (statistics.containsKey(name + " at pasture")) {
            return name + (row.text("period").equals("grazing") ? " at pasture" : " housed");
        }
        return statistics.containsKey(name) ? name : "";
    }

    private Row fertiliser(Row row, int year) {
        return row.text("user").equals("farms") ? indexed(row, "nitrogen", "fertiliser", year) : row.carriedTo(year);
    }

    private Row sludge(Row row, int year) {
        return row.with("nitrogen", Math.round(1000 * statistic("sewage sludge", year)))
                .in(year, source("sewage sludge"), "Statistic");
    }

    /** Most poultry manure left in 2012 already, so the growth of export can only be slurry. */
    private Row leaving(Row row, int year) {
        String name = Objects.requireNonNull(DESTINATIONS.get(row.text("destination")));
        if (!name.equals("net export")) {
            return indexed(row, "phosphate", name, year);
        }
        double growth = 1 + (statistic(name, year) - statistic(name, 2012)) / SLURRY_EXPORT;
        return row.text("manure").equals("slurry") ? scaled(row, "phosphate", growth, year, name) : row.carriedTo(year);
    }

    private Row indexed(Row row, String column, String name, int year) {
        return scaled(row, column, index(name, year), year, name);
    }

    private Row scaled(Row row, String column, double factor, int year, String name) {
        return row.with(column, Math.round(row.number(column) * factor))
                .in(year, source(name), "Derived: 2012 x " + rounded(factor) + " (" + name + ")");
    }

    private static String rounded(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(5))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Gives each year all rows, so that the folder has no data for any other. */
    private void everyYear(String table, BiFunction<Row, Integer, Row> rule) throws IOException {
        List<Row> base = of2012(table);
        List<Row> rows = new ArrayList<>();
        base.forEach(row -> rows.add(row.marked("As bundled")));
        LATER_YEARS.forEach(year -> base.forEach(row -> rows.add(rule.apply(row, year))));
        write(table, rows);
    }

    /** Gives a row that no statistic changes once, without a year. */
    private void whereNew(String table, BiFunction<Row, Integer, Row> rule) throws IOException {
        List<Row> rows = new ArrayList<>();
        for (Row row : of2012(table)) {
            if (rule.apply(row, 2017).text("note").startsWith(COPIED)) {
                rows.add(row.carriedTo(""));
            } else {
                rows.add(row.marked("As bundled"));
                LATER_YEARS.forEach(year -> rows.add(rule.apply(row, year)));
            }
        }
        write(table, rows);
    }

    private List<Row> of2012(String table) throws IOException {
        return rows(bundled.resolve(table + ".csv")).stream()
                .filter(row -> List.of("2012", "").contains(row.text("year")))
                .toList();
    }

    private void write(String table, List<Row> rows) throws IOException {
        Map<String, String> headings = new LinkedHashMap<>();
        records(bundled.resolve(table + ".csv")).get(0).forEach(heading -> headings.put(name(heading), heading));
        rows.forEach(row -> row.cells().keySet().forEach(column -> headings.putIfAbsent(column, column)));
        CSVFormat format = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
        StringBuilder text = new StringBuilder();
        format.printRecord(text, headings.values().toArray());
        for (Row row : rows) {
            format.printRecord(
                    text, headings.keySet().stream().map(row.cells()::get).toArray());
        }
        files.put(table + ".csv", text.toString().replace("\n\"\",", "\n,"));
    }

    private static List<Row> rows(Path file) throws IOException {
        List<CSVRecord> records = records(file);
        List<Row> rows = new ArrayList<>();
        for (CSVRecord record : records.subList(1, records.size())) {
            Map<String, String> cells = new LinkedHashMap<>();
            for (int column = 0; column < record.size(); column++) {
                cells.put(name(records.get(0).get(column)), record.get(column));
            }
            rows.add(new Row(cells));
        }
        return rows;
    }

    private static List<CSVRecord> records(Path file) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT.builder().setCommentMarker('#').get();
        try (CSVParser parser = CSVParser.parse(Files.readString(file).replace("\uFEFF", ""), format)) {
            return parser.getRecords();
        }
    }

    private static String name(String heading) {
        return heading.replaceFirst(" \\(.*", "");
    }
}
