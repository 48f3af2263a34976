package org.rumenkit.tables;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.rumenkit.tables.internal.columns.Bounds;
import org.rumenkit.tables.internal.columns.ColumnSpec;

/**
 * The declaration of a column, for reading and for writing. Immutable: each refinement returns a new column.
 *
 * <pre>{@code
 * Column intake = Column.number("dmi_kg_d").unit("kg DM/d").between(0, 40).required().decimals(1);
 * }</pre>
 */
public final class Column {
    private static final AtomicInteger MADE = new AtomicInteger();

    private final ColumnSpec spec;
    private final int serial = MADE.getAndIncrement();

    Column(ColumnSpec spec) {
        this.spec = spec;
    }

    /** An optional column of text. */
    public static Column text(String name) {
        return new Column(new ColumnSpec(name, false, false, List.of(), "", Bounds.NONE, -1));
    }

    /** An optional column of finite numbers. */
    public static Column number(String name) {
        return new Column(new ColumnSpec(name, true, false, List.of(), "", Bounds.NONE, -1));
    }

    /** The header must have this column, and every row a value in it. */
    public Column required() {
        return with(true, spec.aliases(), unit(), spec.decimals());
    }

    /** Other headings that mean this column. A unit may follow each. */
    public Column aliases(String... headings) {
        return with(isRequired(), List.of(headings), unit(), spec.decimals());
    }

    /** The unit, such as {@code g/kg DM}. Messages show it, and values under a heading in another unit are converted. */
    public Column unit(String symbol) {
        return with(isRequired(), spec.aliases(), symbol, spec.decimals());
    }

    /** Accepts values from {@code minimum} to {@code maximum}, both included. */
    public Column between(double minimum, double maximum) {
        return with(spec.bounds().withRange(minimum, maximum, false));
    }

    /** Accepts {@code minimum} and anything greater, up to a maximum that was set before. */
    public Column atLeast(double minimum) {
        return between(minimum, spec.bounds().range().maximum());
    }

    /** Accepts only values greater than {@code minimum}, up to a maximum that was set before. */
    public Column above(double minimum) {
        return with(spec.bounds().withRange(minimum, spec.bounds().range().maximum(), true));
    }

    /**
     * The plausible values, in the column's unit. Any other but zero is read with a warning, one for each column, as it
     * may be on another scale. Either end may be infinite.
     */
    public Column usually(double minimum, double maximum) {
        return with(spec.bounds().withUsual(minimum, maximum));
    }

    /** Marks an amount that is added up over the rows, so that a row which holds the sum of others would count twice. */
    public Column summed() {
        return with(spec.bounds().asSummed());
    }

    /** Accepts whole numbers only, such as years. */
    public Column whole() {
        return with(spec.bounds().asWhole());
    }

    /**
     * Marks a percentage that people also write as a fraction. A file in which none of its values exceeds 1 is refused,
     * unless {@link ReadOptions#shares()} says which they are.
     */
    public Column share() {
        return with(spec.bounds().asShare());
    }

    /** Marks the readings of an instrument, for which {@code NaN} is a missing value and not a fault. */
    public Column logged() {
        return with(spec.bounds().asLogged());
    }

    /** The decimals shown in {@link Format#TABLE}. CSV and JSON always carry ten significant digits. */
    public Column decimals(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("Decimals of " + name() + " must be 0 or more, not " + count);
        }
        return with(isRequired(), spec.aliases(), unit(), count);
    }

    /** The name, which is also a heading. */
    public String name() {
        return spec.name();
    }

    /** The name with the unit in brackets, if it has one: a heading that tells people the scale and reads back as this column. */
    public String heading() {
        return spec.heading();
    }

    /** The unit, or an empty string. */
    public String unit() {
        return spec.unit();
    }

    /** Whether the column holds numbers rather than text. */
    public boolean isNumber() {
        return spec.isNumber();
    }

    /** Whether every row needs a value. */
    public boolean isRequired() {
        return spec.isRequired();
    }

    /** What a cell should hold, with its range and unit, worded to follow "Enter". */
    public String expectation() {
        return spec.expectation();
    }

    @Override
    public String toString() {
        return name();
    }

    /** A number that differs among columns which were made at about the same time. */
    int serial() {
        return serial;
    }

    ColumnSpec spec() {
        return spec;
    }

    static List<ColumnSpec> specs(List<Column> columns) {
        return columns.stream().map(Column::spec).toList();
    }

    private Column with(boolean required, List<String> aliases, String unit, int decimals) {
        return new Column(new ColumnSpec(name(), isNumber(), required, aliases, unit, spec.bounds(), decimals));
    }

    private Column with(Bounds bounds) {
        if (!isNumber()) {
            throw new IllegalStateException("The text column " + name() + " cannot have bounds");
        }
        return new Column(new ColumnSpec(name(), true, isRequired(), spec.aliases(), unit(), bounds, spec.decimals()));
    }
}
