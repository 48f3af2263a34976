package org.rumenkit.tables;

import java.util.ArrayList;
import java.util.List;
import org.rumenkit.tables.messages.Words;

/** Hands each row to a {@link Transcript}. */
final class TranscriptLayout implements Layout {
    private final List<Column> columns;
    private final Transcript transcript;
    private final List<String> row = new ArrayList<>();

    TranscriptLayout(List<Column> columns, Transcript transcript) {
        this.columns = columns;
        this.transcript = transcript;
        transcript.columns(columns);
    }

    @Override
    public void text(int column, String value) {
        row.add(value);
    }

    @Override
    public void number(int column, double value) {
        row.add(AlignedLayout.rounded(columns.get(column), value));
    }

    @Override
    public void missing(int column) {
        row.add(Words.ABSENT);
    }

    @Override
    public void endRow() {
        transcript.row(List.copyOf(row));
        row.clear();
    }

    @Override
    public void endTable() {}
}
