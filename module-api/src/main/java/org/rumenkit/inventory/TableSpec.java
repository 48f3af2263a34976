package org.rumenkit.inventory;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.rumenkit.tables.Column;

/**
 * The immutable declaration of a table of activity data or factors. Besides its own columns every table may have
 * {@code year}, {@code source} and {@code note}. A row without a year holds for every year that has no row with its keys.
 */
public final class TableSpec {
    static final Column YEAR = Column.number("year").whole().between(1900, 2200);
    static final Column SOURCE = Column.text("source");
    static final Column NOTE = Column.text("note");

    /** A share that another table holds too. */
    record Restated(String table, String name, ToDoubleFunction<List<DataRow>> percent) {}

    private final Class<?> owner;
    private final String name;
    private final String description;
    private final List<Column> keys;
    private final List<Column> values;
    private final List<Column> activities;
    private final List<Restated> restated;

    private TableSpec(
            Class<?> owner,
            String name,
            String description,
            List<Column> keys,
            List<Column> values,
            List<Column> activities,
            List<Restated> restated) {
        this.restated = restated;
        this.owner = owner;
        this.name = name;
        this.description = description;
        this.keys = keys;
        this.values = values;
        this.activities = activities;
    }

    /** Declares a table that is bundled as the resource {@code NAME.csv} beside a class. It may hold a header alone. */
    public static TableSpec of(Class<?> owner, String name, String description) {
        return new TableSpec(owner, name, description, List.of(), List.of(), List.of(), List.of());
    }

    /** Sets the text columns that tell the rows of a year apart. They are read in lower case. */
    public TableSpec keyedBy(Column... columns) {
        return new TableSpec(owner, name, description, List.of(columns), values, activities, restated);
    }

    /** Sets the columns of factors, shares and texts. A number takes its column's unit, or else its row's {@code unit}. */
    public TableSpec withValues(Column... columns) {
        return new TableSpec(owner, name, description, keys, List.of(columns), activities, restated);
    }

    /** Sets the columns of amounts, such as heads or hectares: doubling all of those doubles every emission. */
    public TableSpec withActivities(Column... columns) {
        return new TableSpec(owner, name, description, keys, values, List.of(columns), restated);
    }

    /**
     * Declares a share that another table holds too, so that a user who changes it only here is told. Both tables must have the
     * same first key.
     *
     * @param table the other table's name, with {@code .csv}
     * @param share such as {@code the share at pasture}
     * @param percent gives the share in % from the rows that have one value of the first key; NaN if it is not known
     */
    public TableSpec restatedIn(String table, String share, ToDoubleFunction<List<DataRow>> percent) {
        List<Restated> all = Stream.concat(restated.stream(), Stream.of(new Restated(table, share, percent)))
                .toList();
        return new TableSpec(owner, name, description, keys, values, activities, all);
    }

    /**
     * Returns the % of a column that stands in the rows with a text, for {@link #restatedIn}. Blank cells add nothing.
     */
    public static double percent(List<DataRow> rows, Column amount, Column label, String text) {
        ToDoubleFunction<DataRow> value =
                row -> row.has(amount) ? row.figure(amount).value() : 0;
        return 100
                * rows.stream()
                        .filter(row -> row.text(label).equalsIgnoreCase(text))
                        .mapToDouble(value)
                        .sum()
                / rows.stream().mapToDouble(value).sum();
    }

    /** Returns the file's name, with {@code .csv}. */
    public String file() {
        return name + ".csv";
    }

    /** Returns what the table holds. */
    public String description() {
        return description;
    }

    /** Returns the columns that tell the rows of a year apart. */
    public List<Column> keys() {
        return keys;
    }

    /** Returns the columns of amounts. */
    public List<Column> activities() {
        return activities;
    }

    /** Returns all columns, those of every table included. */
    public List<Column> columns() {
        List<Column> columns = new ArrayList<>(List.of(YEAR));
        columns.addAll(keys);
        columns.addAll(activities);
        columns.addAll(values);
        columns.addAll(List.of(SOURCE, NOTE));
        return List.copyOf(columns);
    }

    /** Returns the columns that are neither keys nor those of every table. */
    List<Column> valueColumns() {
        return Stream.concat(activities.stream(), values.stream()).toList();
    }

    List<Restated> restated() {
        return restated;
    }

    Class<?> owner() {
        return owner;
    }
}
