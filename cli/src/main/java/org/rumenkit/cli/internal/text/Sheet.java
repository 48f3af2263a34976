package org.rumenkit.cli.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rumenkit.cli.internal.document.Printable;
import org.rumenkit.cli.internal.document.WebDocument;
import org.rumenkit.tables.messages.Words;

/** A report in sections, whose rows have a label, a unit and a value for each of a few cases side by side. */
public final class Sheet implements Printable {
    /** The most cases that fit. */
    public static final int MOST_CASES = 4;

    private static final int LABEL = 38;
    private static final int UNIT = 10;
    private static final int NARROWEST = 13;

    private final StringBuilder text = new StringBuilder();
    private final List<String> headings = new ArrayList<>();
    private final int cell;
    private final List<String> cases;
    private final List<Section> sections = new ArrayList<>();

    private record Section(String title, List<List<String>> rows, List<String> paragraphs) {}

    /** Starts a report. Cases whose names are too long to head a column are numbered under the title. */
    public Sheet(String title, List<String> cases) {
        this.cases = List.copyOf(cases);
        text.append(Text.wrap(title, 0, 0));
        int widest = NARROWEST;
        for (String name : cases) {
            widest = Math.max(widest, name.length() + 2);
        }
        boolean fits = LABEL + UNIT + widest * cases.size() <= Text.WIDTH;
        cell = fits ? widest : NARROWEST;
        for (String name : cases) {
            String number = "[" + (headings.size() + 1) + "]";
            headings.add(fits ? Words.oneLine(name) : number);
            if (!fits) {
                text.append(Text.wrap(number + " " + name, 2, 6));
            }
        }
    }

    /** Starts a section of rows. */
    public void section(String title) {
        sections.add(new Section(title, new ArrayList<>(), new ArrayList<>()));
        text.append('\n');
        line(Text.left(title, LABEL + UNIT), headings);
        rule();
    }

    /** Starts a section of paragraphs. */
    public void notes(String title) {
        sections.add(new Section(title, new ArrayList<>(), new ArrayList<>()));
        text.append('\n').append(title).append('\n');
        rule();
    }

    public void row(String label, String unit, List<String> values) {
        sections.get(sections.size() - 1)
                .rows()
                .add(Stream.concat(Stream.of(label, unit), values.stream()).toList());
        line(Text.left("  " + Words.shorten(label, LABEL - 3), LABEL) + Text.left(unit, UNIT), values);
    }

    /** Sets the next rows apart from those before. */
    public void gap() {
        text.append('\n');
    }

    public void paragraph(String paragraph) {
        sections.get(sections.size() - 1).paragraphs().add(paragraph);
        text.append(Text.wrap(paragraph, 2, 4));
    }

    private void line(String start, List<String> values) {
        text.append(start);
        for (String value : values) {
            text.append(Text.right(' ' + value, cell));
        }
        text.append('\n');
    }

    private void rule() {
        text.append("-".repeat(LABEL + UNIT + cell * headings.size())).append('\n');
    }

    /** The sections that have rows become one table, so that their columns line up. */
    @Override
    public void addTo(WebDocument page) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(Stream.of("", ""), cases.stream()).toList());
        for (Section section : sections) {
            if (!section.rows().isEmpty()) {
                rows.add(List.of(section.title()));
                rows.addAll(section.rows());
            }
        }
        page.table(rows);
        for (Section section : sections) {
            if (section.rows().isEmpty()) {
                page.heading(section.title());
            }
            section.paragraphs().forEach(page::paragraph);
        }
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
