package org.rumenkit.reports.internal.render;

import java.util.ArrayList;
import java.util.List;
import org.rumenkit.reports.document.Document;
import org.rumenkit.tables.messages.Words;

/** Fits text to the columns of a terminal. */
public final class TextLines {
    private TextLines() {}

    /** Breaks a paragraph into lines that end in a line feed, with one indent for the first and one for the rest. */
    public static String wrap(String paragraph, int firstIndent, int indent) {
        StringBuilder lines = new StringBuilder();
        int margin = firstIndent;
        for (String line : split(paragraph, Document.WIDTH - firstIndent, Document.WIDTH - indent)) {
            lines.append(" ".repeat(margin)).append(line).append('\n');
            margin = indent;
        }
        return lines.toString();
    }

    /** Breaks a text at spaces, or within a word that is longer than a line. */
    static List<String> split(String text, int firstWidth, int width) {
        List<String> lines = new ArrayList<>();
        String rest = Words.oneLine(text);
        for (int room = firstWidth; rest.length() > room; room = width) {
            int space = rest.lastIndexOf(' ', room);
            int end = space > 0 && !rest.substring(0, space).isBlank() ? space : room;
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).stripLeading();
        }
        lines.add(rest);
        return lines;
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
