package org.rumenkit.inventory;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Fault;
import org.rumenkit.tables.TableException;
import org.rumenkit.tables.messages.Words;

/** One checked row of a {@link DataTable}. */
public final class DataRow {
    /** The year of a row that holds for all. */
    static final int ANY_YEAR = 0;

    /** A place in a table that was read. */
    record Cell(DataRow row, String column) {}

    final int year;
    final List<String> key;

    private final String file;
    private final int number;
    private final Map<String, String> texts;
    private final Map<String, Double> numbers;

    DataRow(
            String file,
            int number,
            int year,
            List<String> key,
            Map<String, String> texts,
            Map<String, Double> numbers) {
        this.file = file;
        this.number = number;
        this.year = year;
        this.key = key;
        this.texts = texts;
        this.numbers = numbers;
    }

    /** Returns the row number that a spreadsheet shows. */
    public int number() {
        return number;
    }

    /** Returns whether a cell is filled. */
    public boolean has(Column column) {
        return numbers.containsKey(column.name()) || !text(column).isEmpty();
    }

    /** Returns a text; empty for a blank cell. */
    public String text(Column column) {
        return texts.getOrDefault(column.name(), "");
    }

    /** Returns a number with its unit, source and place, named after its column and keys; missing for a blank cell. */
    public Figure figure(Column column) {
        String keys =
                String.join(", ", key.stream().filter(part -> !part.isEmpty()).toList());
        String label = keys.isEmpty() ? column.name() : column.name() + ": " + keys;
        String place = file + ", row " + number;
        Double value = numbers.get(column.name());
        if (value == null) {
            return Figure.missing(label, place + " has no " + column.name());
        }
        String unit = column.unit().isEmpty() ? texts.getOrDefault("unit", "") : column.unit();
        String source = text(TableSpec.SOURCE);
        return Figure.of(
                label,
                value,
                unit,
                (source.isEmpty() ? "no source given" : source) + " (" + place + ")",
                new Cell(this, column.name()));
    }

    /**
     * Returns a number that the calculation cannot do without.
     *
     * @throws TableException for a blank cell
     */
    public Figure require(Column column) {
        if (!has(column)) {
            throw refuse(column, "The value is missing. Enter it; write 0 if it is zero.");
        }
        return figure(column);
    }

    /** Returns the exception that refuses a cell. The message says what is wrong and how to fix it. */
    public TableException refuse(Column column, String message) {
        return new TableException(List.of(fault(column, message)));
    }

    /** Returns whether another row has the same in a column, but for letter case and the rounding of a converted unit. */
    boolean agrees(Column column, DataRow other) {
        Double one = numbers.get(column.name());
        Double two = other.numbers.get(column.name());
        if (one == null || two == null) {
            return has(column) == other.has(column) && text(column).equalsIgnoreCase(other.text(column));
        }
        return Math.abs(one - two) <= 1e-12 * Math.abs(two);
    }

    DataRow in(int otherYear) {
        return new DataRow(file, number, otherYear, key, texts, numbers);
    }

    String quotedKey() {
        return Words.quote(String.join(", ", key));
    }

    /** Returns this row with a cell of another. */
    DataRow withCell(Column column, DataRow other) {
        Map<String, String> newTexts = new HashMap<>(texts);
        Map<String, Double> newNumbers = new HashMap<>(numbers);
        newTexts.compute(column.name(), (name, old) -> other.texts.get(name));
        newNumbers.compute(column.name(), (name, old) -> other.numbers.get(name));
        return new DataRow(file, number, year, key, newTexts, newNumbers);
    }

    Fault fault(Column column, String message) {
        return new Fault(file, number, column.name(), message);
    }
}
