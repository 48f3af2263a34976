package org.rumenkit.reports.internal.render;

import java.util.List;
import java.util.stream.Collectors;
import org.rumenkit.reports.document.Document;
import org.rumenkit.reports.document.Grid;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.TableWriter;

/** A report for the terminal, written as it comes, with a blank line between its parts. */
public final class TextDocument implements Document {
    private final Output output;
    private boolean underHeading;

    public TextDocument(String title, Output output) {
        this.output = output;
        output.print(TextLines.wrap(title, 0, 0));
    }

    @Override
    public void heading(String title) {
        output.print("\n" + TextLines.wrap(title, 0, 0) + "=".repeat(Math.min(WIDTH, title.length())) + "\n");
        underHeading = true;
    }

    @Override
    public void paragraph(String text) {
        preformatted(TextLines.wrap(text, 0, 0));
    }

    @Override
    public void list(List<String> items) {
        if (!items.isEmpty()) {
            preformatted(items.stream().map(item -> TextLines.wrap(item, 2, 4)).collect(Collectors.joining()));
        }
    }

    @Override
    public void preformatted(String lines) {
        output.print((underHeading ? "" : "\n") + lines);
        underHeading = false;
    }

    @Override
    public void grid(Grid grid) {
        preformatted(TextGrid.of(grid));
    }

    @Override
    public TableWriter table(List<Column> columns) {
        preformatted("");
        return output.table(columns);
    }
}
