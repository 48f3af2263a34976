package org.rumenkit.reports.internal.render;

import org.rumenkit.tables.messages.Words;

/** Pieces of HTML and SVG. */
final class Markup {
    private Markup() {}

    /** Makes any text safe between tags. */
    static String escape(String text) {
        return Words.oneLine(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    static String element(String tag, String attributes, String text) {
        return "<" + (tag + " " + attributes).strip() + ">" + escape(text) + "</" + tag + ">";
    }

    static String block(String tag, String text) {
        return element(tag, "", text) + "\n";
    }
}
