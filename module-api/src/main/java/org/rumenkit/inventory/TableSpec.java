package org.rumenkit.inventory;

import java.util.ArrayList;
import java.util.List;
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

    private final Class<?> owner;
    private final String name;
    private final String description;
    private final List<Column> keys;
    private final List<Column> values;
    private final List<Column> activities;

    private TableSpec(
            Class<?> owner,
            String name,
            String description,
            List<Column> keys,
            List<Column> values,
            List<Column> activities) {
        this.owner = owner;
        this.name = name;
        this.description = description;
        this.keys = keys;
        this.values = values;
        this.activities = activities;
    }

    /** Declares a table that is bundled as the resource {@code NAME.csv} beside a class. It may hold a header alone. */
    public static TableSpec of(Class<?> owner, String name, String description) {
        return new TableSpec(owner, name, description, List.of(), List.of(), List.of());
    }

    /** Sets the text columns that tell the rows of a year apart. They are read in lower case. */
    public TableSpec keyedBy(Column... columns) {
        return new TableSpec(owner, name, description, List.of(columns), values, activities);
    }

    /** Sets the columns of factors, shares and texts. A number takes its column's unit, or else its row's {@code unit}. */
    public TableSpec withValues(Column... columns) {
        return new TableSpec(owner, name, description, keys, List.of(columns), activities);
    }

    /** Sets the columns of amounts, such as heads or hectares: doubling all of those doubles every emission. */
    public TableSpec withActivities(Column... columns) {
        return new TableSpec(owner, name, description, keys, values, List.of(columns));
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

    Class<?> owner() {
        return owner;
    }
}
