package org.rumenkit.reports.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.TableWriter;
import org.rumenkit.tables.messages.Words;

/** A table with a row for each item, declared once for programs and people. A column has a name, and may have a label. */
public final class Listing<T> {
    private record Part<T>(Column column, String label, BiConsumer<T, TableWriter> cell, Function<T, String> shown) {}

    private final List<T> items;
    private final List<Part<T>> parts = new ArrayList<>();

    /** Starts a table without columns. */
    public Listing(List<T> items) {
        this.items = items;
    }

    /** Adds a column of text that has no label. */
    public Listing<T> text(String name, Function<T, ?> value) {
        return text(name, "", value);
    }

    /** Adds a column of text. */
    public Listing<T> text(String name, String label, Function<T, ?> value) {
        Function<T, String> text = value.andThen(String::valueOf);
        parts.add(new Part<>(Column.text(name), label, (item, row) -> row.text(text.apply(item)), text));
        return this;
    }

    /** Adds a column of numbers that only programs see. */
    public Listing<T> number(String name, ToDoubleFunction<T> value) {
        return number(name, "", 6, value);
    }

    /** Adds a column of numbers that has no label. */
    public Listing<T> number(String name, int decimals, ToDoubleFunction<T> value) {
        return number(name, "", decimals, value);
    }

    /** Adds a column of numbers, which people see with so many decimals. NaN is missing. */
    public Listing<T> number(String name, String label, int decimals, ToDoubleFunction<T> value) {
        parts.add(new Part<>(
                Column.number(name).decimals(decimals),
                label,
                (item, row) -> row.number(value.applyAsDouble(item)),
                item -> Words.fixed(value.applyAsDouble(item), decimals)));
        return this;
    }

    /** Writes every column under its name, to {@code output::table} or {@code document::table}. */
    public void write(Function<List<Column>, TableWriter> tables) {
        TableWriter writer = tables.apply(parts.stream().map(Part::column).toList());
        for (T item : items) {
            parts.forEach(part -> part.cell().accept(item, writer));
            writer.endRow();
        }
    }

    /** Returns the columns that have a label. */
    public Grid grid() {
        List<Part<T>> shown =
                parts.stream().filter(part -> !part.label().isEmpty()).toList();
        Grid grid = new Grid(shown.stream().map(Part::label).toList());
        items.forEach(item ->
                grid.row(shown.stream().map(part -> part.shown().apply(item)).toList()));
        return grid;
    }
}
