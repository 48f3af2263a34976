package org.rumenkit.cli.internal.barn;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.rumenkit.cli.internal.document.Document;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.TableWriter;
import org.rumenkit.tables.messages.Words;

/** A table with a row for each item. A column has a name for programs, and a label if reports show it too. */
final class Listing<T> {
    /** The label of a column that reports leave out. */
    static final String UNSHOWN = "";

    private record Part<T>(Column column, String label, BiConsumer<T, TableWriter> cell, Function<T, String> shown) {}

    private final List<T> items;
    private final List<Part<T>> parts = new ArrayList<>();

    Listing(List<T> items) {
        this.items = items;
    }

    Listing<T> text(String name, String label, Function<T, Object> value) {
        Function<T, String> text = value.andThen(Object::toString);
        parts.add(new Part<>(Column.text(name), label, (item, row) -> row.text(text.apply(item)), text));
        return this;
    }

    Listing<T> number(String name, String label, int decimals, ToDoubleFunction<T> value) {
        parts.add(new Part<>(
                Column.number(name).decimals(decimals),
                label,
                (item, row) -> row.number(value.applyAsDouble(item)),
                item -> Words.fixed(value.applyAsDouble(item), decimals)));
        return this;
    }

    void write(Output output) {
        TableWriter writer = output.table(parts.stream().map(Part::column).toList());
        items.forEach(item -> {
            parts.forEach(part -> part.cell().accept(item, writer));
            writer.endRow();
        });
    }

    void addTo(Document report) {
        List<Part<T>> shown =
                parts.stream().filter(part -> !part.label().isEmpty()).toList();
        List<List<String>> rows = new ArrayList<>();
        rows.add(shown.stream().map(Part::label).toList());
        items.forEach(item ->
                rows.add(shown.stream().map(part -> part.shown().apply(item)).toList()));
        report.table(rows);
    }
}
