package org.rumenkit.reports.internal.render;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.rumenkit.reports.document.Chart;
import org.rumenkit.reports.document.Document;

/** A document that gathers its charts, to draw them together. */
abstract class ChartDocument implements Document {
    private static final int MOST_CHARTS = 24;

    private final List<Chart> charts = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private int count;

    ChartDocument(String basis) {
        notes.add(basis);
    }

    @Override
    public final boolean drawsCharts() {
        return true;
    }

    @Override
    public final void charts(Supplier<List<? extends Chart>> more) {
        for (Chart chart : more.get()) {
            if (++count <= MOST_CHARTS) {
                charts.add(chart);
            }
        }
    }

    @Override
    public final void chartNote(String text) {
        notes.add(text);
    }

    final List<Chart> drawn() {
        return charts;
    }

    final List<String> chartNotes() {
        List<String> all = new ArrayList<>(notes);
        if (count > MOST_CHARTS) {
            all.add("Only the first " + MOST_CHARTS + " of " + count + " charts are drawn.");
        }
        return all;
    }
}
