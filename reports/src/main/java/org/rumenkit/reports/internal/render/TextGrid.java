package org.rumenkit.reports.internal.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.rumenkit.reports.document.Document;
import org.rumenkit.reports.document.Grid;

/** Lays out a grid within the width of a terminal. Each section repeats the headings. */
final class TextGrid {
    private static final String GAP = "  ";
    private static final int NARROWEST = 8;

    /** Cases side by side read better with some room between them. */
    private static final int CASE_WIDTH = 11;

    private final Grid grid;
    private final boolean sectioned;
    private final boolean[] figures;
    private final int[] widths;
    private final StringBuilder text = new StringBuilder();

    private TextGrid(Grid grid) {
        this.grid = grid;
        sectioned = !grid.rows().isEmpty() && grid.rows().get(0).kind() == Grid.Kind.SECTION;
        figures = new boolean[grid.headings().size()];
        widths = new int[figures.length];
        int[] least = new int[figures.length];
        for (int i = 0; i < widths.length; i++) {
            figures[i] = grid.hasFigures(i);
            int cells = widest(grid.cells(i)) + (i == 0 && sectioned ? GAP.length() : 0);
            Stream<String> texts = Stream.concat(Stream.of(grid.headings().get(i)), grid.cells(i));
            int word = widest(texts.flatMap(text -> Stream.of(text.split("\\s", -1))));
            least[i] = Math.max(figures[i] ? Math.max(cells, word) : word, NARROWEST);
            widths[i] = Math.max(cells, widest(grid.headings().get(i).lines()));
            widths[i] = Math.max(widths[i], figures[i] && sectioned ? CASE_WIDTH : 1);
        }
        Stream<Grid.Row> sections = grid.rows().stream().filter(row -> row.kind() == Grid.Kind.SECTION);
        widths[0] = Math.max(widths[0], widest(sections.map(row -> row.cells().get(0))));
        narrow(least, true);
        narrow(least, false);
        // As a last resort, words are broken.
        Arrays.fill(least, NARROWEST);
        narrow(least, false);
    }

    static String of(Grid grid) {
        return new TextGrid(grid).layOut();
    }

    private static int widest(Stream<String> texts) {
        return texts.mapToInt(String::length).max().orElse(0);
    }

    /** Takes from the widest columns of one kind until the grid fits. Of figures, only the headings wrap. */
    private void narrow(int[] least, boolean ofFigures) {
        while (span() > Document.WIDTH) {
            int widest = -1;
            for (int i = 0; i < widths.length; i++) {
                if (figures[i] == ofFigures && widths[i] > least[i] && (widest < 0 || widths[i] > widths[widest])) {
                    widest = i;
                }
            }
            if (widest < 0) {
                return;
            }
            widths[widest]--;
        }
    }

    private int span() {
        return Arrays.stream(widths).sum() + GAP.length() * (widths.length - 1);
    }

    private String layOut() {
        if (!sectioned) {
            header(grid.headings().get(0));
        }
        for (Grid.Row row : grid.rows()) {
            switch (row.kind()) {
                case CELLS -> row((sectioned ? GAP : "") + row.cells().get(0), row.cells());
                case SECTION -> header(row.cells().get(0));
                case NOTE -> text.append(TextLines.wrap(row.cells().get(0), 2, 4));
                case GAP -> text.append('\n');
            }
        }
        return text.toString();
    }

    private void header(String first) {
        text.append(text.isEmpty() ? "" : "\n");
        row(first, grid.headings());
        text.append("-".repeat(span())).append('\n');
    }

    private void row(String first, List<String> cells) {
        List<List<String>> wrapped = new ArrayList<>();
        for (int i = 0; i < widths.length; i++) {
            int width = widths[i];
            String cell = i == 0 ? first : cells.get(i);
            wrapped.add(cell.lines()
                    .flatMap(line -> TextLines.split(line, width, width).stream())
                    .toList());
        }
        int height = wrapped.stream().mapToInt(List::size).max().orElse(1);
        for (int line = 0; line < height; line++) {
            List<String> parts = new ArrayList<>();
            for (int i = 0; i < widths.length; i++) {
                String part = line < wrapped.get(i).size() ? wrapped.get(i).get(line) : "";
                parts.add(figures[i] ? TextLines.right(part, widths[i]) : TextLines.left(part, widths[i]));
            }
            text.append(String.join(GAP, parts).stripTrailing()).append('\n');
        }
    }
}
