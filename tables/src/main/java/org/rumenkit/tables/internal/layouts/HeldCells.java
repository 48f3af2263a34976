package org.rumenkit.tables.internal.layouts;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Keeps rows for a layout that must see them in order, as one does that aligns them. */
public final class HeldCells implements Layout {
    private interface Step {
        void repeat(Layout layout) throws IOException;
    }

    private final List<Step> steps = new ArrayList<>();

    @Override
    public void text(int column, String value) {
        steps.add(layout -> layout.text(column, value));
    }

    @Override
    public void number(int column, double value) {
        steps.add(layout -> layout.number(column, value));
    }

    @Override
    public void missing(int column) {
        steps.add(layout -> layout.missing(column));
    }

    @Override
    public void endRow() {
        steps.add(Layout::endRow);
    }

    @Override
    public void endTable() {}

    /** Gives all its rows to a layout. */
    public void moveTo(Layout layout) throws IOException {
        for (Step step : steps) {
            step.repeat(layout);
        }
        steps.clear();
    }
}
