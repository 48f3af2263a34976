package org.rumenkit.cli.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.rumenkit.tables.messages.Words;

/** Numbers and sentences for people, the same in every locale. */
public final class Text {
    /** The columns that a report or a help page may fill. */
    public static final int WIDTH = 100;

    private Text() {}

    /** Breaks a paragraph into lines that end in a line feed, with one indent for the first and one for the rest. */
    public static String wrap(String paragraph, int firstIndent, int indent) {
        StringBuilder lines = new StringBuilder();
        String rest = Words.oneLine(paragraph);
        int margin = firstIndent;
        while (rest.length() > WIDTH - margin) {
            int space = rest.lastIndexOf(' ', WIDTH - margin);
            int end = space > 0 ? space : WIDTH - margin;
            lines.append(" ".repeat(margin)).append(rest, 0, end).append('\n');
            rest = rest.substring(end).stripLeading();
            margin = indent;
        }
        return lines.append(" ".repeat(margin)).append(rest).append('\n').toString();
    }

    /** Undoes {@link #wrap}: returns the paragraphs of a text, each on one line that keeps its first indent. */
    public static List<String> unwrap(String text) {
        List<String> paragraphs = new ArrayList<>();
        String before = "";
        for (String line : text.lines().toList()) {
            String word = line.strip().split(" ", 2)[0];
            if (!before.isBlank() && !line.isBlank() && before.length() + 1 + word.length() > WIDTH) {
                paragraphs.add(paragraphs.remove(paragraphs.size() - 1) + " " + line.strip());
            } else if (!line.isBlank()) {
                paragraphs.add(line.stripTrailing());
            }
            before = line;
        }
        return paragraphs;
    }

    /** Fills a text with spaces on its right. */
    public static String left(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }

    /** Fills a text with spaces on its left. */
    public static String right(String text, int width) {
        return " ".repeat(Math.max(0, width - text.length())) + text;
    }
}
