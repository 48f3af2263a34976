package org.rumenkit.tables.internal.layouts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.rumenkit.tables.internal.columns.ColumnSpec;
import org.rumenkit.tables.messages.Words;

/** Hands each row on as people are shown it, for the receiver to lay out. */
public final class TranscriptLayout implements Layout {
    private final List<ColumnSpec> columns;
    private final Consumer<List<String>> transcript;
    private final List<String> row = new ArrayList<>();

    public TranscriptLayout(List<ColumnSpec> columns, Consumer<List<String>> transcript) {
        this.columns = columns;
        this.transcript = transcript;
    }

    @Override
    public void text(int column, String value) {
        row.add(value);
    }

    @Override
    public void number(int column, double value) {
        row.add(columns.get(column).rounded(value));
    }

    @Override
    public void missing(int column) {
        row.add(Words.ABSENT);
    }

    @Override
    public void endRow() {
        transcript.accept(List.copyOf(row));
        row.clear();
    }

    @Override
    public void endTable() {}
}
