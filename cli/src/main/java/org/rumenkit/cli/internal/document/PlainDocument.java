package org.rumenkit.cli.internal.document;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.rumenkit.cli.internal.plot.Plot;
import org.rumenkit.cli.internal.text.Text;
import org.rumenkit.tables.messages.Words;

/** A report for the terminal. Long names of rows are cut to keep it within {@link Text#WIDTH}. */
public final class PlainDocument implements Document {
    private static final int GAP = 2;
    private static final int SHORTEST_NAME = 12;

    private final StringBuilder text = new StringBuilder();
    private boolean underHeading;

    public PlainDocument(String title) {
        text.append(Text.wrap(title, 0, 0));
    }

    @Override
    public void heading(String title) {
        text.append('\n').append(Text.wrap(title, 0, 0));
        text.append("-".repeat(Text.WIDTH)).append('\n');
        underHeading = true;
    }

    @Override
    public void paragraph(String paragraph) {
        startBlock();
        text.append(Text.wrap(paragraph, 0, 0));
    }

    @Override
    public void table(List<List<String>> rows) {
        startBlock();
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length() + GAP));
        }
        int room = Text.WIDTH - Arrays.stream(widths).skip(1).sum();
        widths[0] = Math.min(widths[0], Math.max(SHORTEST_NAME, room));
        for (List<String> row : rows) {
            String indent = row.equals(rows.get(0)) ? "" : " ".repeat(GAP);
            text.append(Text.left(indent + Words.shorten(row.get(0), widths[0] - indent.length()), widths[0]));
            for (int i = 1; i < widths.length; i++) {
                text.append(Text.right(row.get(i), widths[i]));
            }
            text.append('\n');
        }
    }

    @Override
    public void plots(Supplier<List<Plot>> plots) {}

    private void startBlock() {
        text.append(underHeading ? "" : "\n");
        underHeading = false;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
