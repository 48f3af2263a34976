package org.rumenkit.ipcc;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableReader;
import org.rumenkit.tables.TableSource;

/**
 * The guidelines' default values. Each table is a resource beside this class, with one value a row and the IPCC's table
 * number as its source. A row with a blank region, productivity or climate holds wherever no closer one does.
 */
public enum DefaultTable {
    /** Tier 1 enteric methane by animal, kg/yr. */
    ENTERIC(
            "ipcc-enteric",
            "IPCC Tier 1: enteric CH4 per head.",
            Column.number("ef_kg_yr").between(0, 500).unit("kg CH4/head/yr").usually(0.01, 250),
            "animal",
            "region",
            "productivity"),
    /** Ym by the row that {@link DefaultYm} chooses, %. */
    YM(
            "ipcc-ym",
            "IPCC Tier 2: the default Ym of cattle.",
            Column.number("ym_pct").between(0, 15).unit("% of gross energy").usually(0.3, 12),
            "cattle"),
    /** Tier 1 manure methane by animal, kg/yr: all animals in 2006, and a few in 2019. */
    MANURE(
            "ipcc-manure",
            "IPCC Tier 1: manure CH4 per head.",
            Column.number("ef_kg_yr").between(0, 500).unit("kg CH4/head/yr").usually(0.005, 250),
            "animal",
            "region",
            "climate"),
    /** Volatile solids by animal, kg per tonne of live weight per day. */
    SOLIDS(
            "ipcc-volatile-solids",
            "IPCC 2019 Tier 1: volatile solids per live weight.",
            Column.number("vs_kg_t_d").between(0, 100).unit("kg VS/t/d").usually(1, 30),
            "animal",
            "region",
            "productivity"),
    /** Live weight by animal, kg. */
    WEIGHTS(
            "ipcc-weights",
            "IPCC 2019 Tier 1: live weights.",
            Column.number("body_weight_kg").between(0, 1500).unit("kg").usually(0.2, 900),
            "animal",
            "region",
            "productivity"),
    /** The share of each manure system by animal, %. */
    SYSTEMS(
            "ipcc-manure-systems",
            "IPCC 2019 Tier 1: the share of manure in each system.",
            Column.number("share_pct").between(0, 100).unit("%").usually(0.1, 100),
            "animal",
            "region",
            "productivity",
            "system"),
    /** Methane by animal and system, g per kg of volatile solids. */
    YIELD(
            "ipcc-manure-yield",
            "IPCC 2019 Tier 1: CH4 per kg of volatile solids in each system.",
            Column.number("ch4_g_kg").between(0, 400).unit("g CH4/kg VS").usually(0.05, 300),
            "animal",
            "system",
            "productivity",
            "climate"),
    /** B0 by animal, m³ per kg of volatile solids. */
    B0(
            "ipcc-b0",
            "IPCC Tier 2: the most CH4 that manure can give (B0).",
            Column.number("b0_m3_kg").between(0, 1).unit("m3 CH4/kg VS").usually(0.05, 0.6),
            "animal",
            "region",
            "productivity"),
    /** The methane conversion factor by system, %. */
    MCF(
            "ipcc-mcf",
            "IPCC Tier 2: the methane conversion factor of each manure system.",
            Column.number("mcf_pct").between(0, 100).unit("%").usually(0.05, 90).share(),
            "system",
            "climate"),
    /** EF1, EF3, EF4 and EF5, kg N2O-N per kg N. */
    N2O(
            "ipcc-n2o",
            "IPCC: the default N2O factors EF1, EF3, EF4 and EF5.",
            Column.number("n2o").between(0, 1).unit("kg N2O-N/kg N").usually(0.0001, 0.1),
            "factor"),
    /** FracGASF, FracGASM and FracLEACH, kg N per kg N. */
    FRACTIONS(
            "ipcc-n-fractions",
            "IPCC: the fractions of N that volatilise and leach.",
            Column.number("fraction").between(0, 1).unit("kg N/kg N").usually(0.01, 0.8),
            "factor",
            "climate"),
    /** EF2, kg N2O-N per ha per year. */
    ORGANIC_SOILS(
            "ipcc-organic-soils",
            "IPCC: N2O from farmed organic soils (EF2).",
            Column.number("n2o_kg_ha").between(0, 100).unit("kg N2O-N/ha/yr").usually(0.1, 50),
            "factor",
            "climate");

    private static final Column SOURCE = Column.text("source");
    private static final Map<DefaultTable, List<Row>> BUNDLED = new ConcurrentHashMap<>();

    /**
     * A bundled default.
     *
     * @param value in the unit of the table's {@linkplain DefaultTable#value() column}
     * @param source the edition and table
     */
    public record Value(double value, String source) {}

    private final String table;
    private final String description;

    @SuppressWarnings("ImmutableEnumChecker") // A Column is immutable.
    private final Column value;

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list.
    private final List<Column> keys;

    DefaultTable(String table, String description, Column value, String subject, String... others) {
        this.table = table;
        this.description = description;
        this.value = value.required();
        this.keys = Stream.concat(
                        Stream.of("guidelines", subject)
                                .map(name -> Column.text(name).required()),
                        Stream.of(others).map(Column::text))
                .toList();
    }

    /** Returns the table's name, which is that of its file without {@code .csv}. */
    public String table() {
        return table;
    }

    /** Returns what the table holds. */
    public String description() {
        return description;
    }

    /** Returns the columns that tell rows apart: the edition, the subject, and what else the value depends on. */
    public List<Column> keys() {
        return keys;
    }

    /** Returns the column of values. */
    public Column value() {
        return value;
    }

    /** Returns the bundled value for a subject, such as {@code dairy cattle}; nothing if the edition has none. */
    public Optional<Value> find(Setting setting, String subject) {
        return select(bundled(), Row::text, setting, subject).stream()
                .findFirst()
                .map(row -> new Value(row.number(value), row.text(SOURCE)));
    }

    /** Returns the subjects that an edition has bundled rows for. */
    public List<String> subjects(Guidelines guidelines) {
        return bundled().stream()
                .filter(row -> row.text(keys.get(0)).equals(guidelines.year()))
                .map(row -> row.text(keys.get(1)))
                .distinct()
                .toList();
    }

    /**
     * Returns the rows of a copy of this table that fit a setting most closely: one, or one for each manure system.
     *
     * @param cell gives the text that a row has in a column
     */
    public <R> List<R> select(List<R> rows, BiFunction<R, Column, String> cell, Setting setting, String subject) {
        List<R> fitting = rows;
        List<Column> ranked = new ArrayList<>();
        for (Column key : keys) {
            List<String> names = names(key, setting, subject);
            if (!names.isEmpty()) {
                fitting = fitting.stream()
                        .filter(row -> names.contains(cell.apply(row, key)))
                        .toList();
                ranked.add(key);
            }
        }
        for (Column key : ranked) {
            List<R> left = fitting;
            fitting = names(key, setting, subject).stream()
                    .map(name -> left.stream()
                            .filter(row -> cell.apply(row, key).equals(name))
                            .toList())
                    .filter(found -> !found.isEmpty())
                    .findFirst()
                    .orElse(List.of());
        }
        return fitting;
    }

    /** Returns the names that fit in a column, the closest first; none if all do. */
    private List<String> names(Column key, Setting setting, String subject) {
        return switch (key.name()) {
            case "guidelines" -> List.of(setting.guidelines().year());
            case "region" -> setting.regions();
            case "productivity" -> setting.productivities();
            case "climate" -> setting.climates();
            default -> keys.indexOf(key) == 1 ? List.of(subject) : List.of();
        };
    }

    private List<Row> bundled() {
        return BUNDLED.computeIfAbsent(
                this,
                any -> TableReader.readAll(
                        TableSource.resource(DefaultTable.class, table + ".csv"),
                        Stream.concat(keys.stream(), Stream.of(value, SOURCE, Column.text("note")))
                                .toList(),
                        warning -> {
                            throw new IllegalStateException(warning);
                        },
                        row -> row));
    }
}
