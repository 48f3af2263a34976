package org.rumenkit.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.rumenkit.tables.messages.Words;

/** Sums up messages that may come a million times: the first few of each kind, then a count. Not thread safe. */
public final class DietNotices {
    private static final int SHOWN = 5;

    private static final class Kind {
        final List<String> first = new ArrayList<>();
        long count;
    }

    private final Map<String, Kind> kinds = new LinkedHashMap<>();

    /** Starts without messages. */
    public DietNotices() {}

    /** Adds a message about a diet. Messages that start with the same two words are of one kind. */
    public void add(String diet, String message) {
        int second = message.indexOf(' ', message.indexOf(' ') + 1);
        Kind kind = kinds.computeIfAbsent(second < 0 ? message : message.substring(0, second), start -> new Kind());
        if (++kind.count <= SHOWN) {
            kind.first.add("Diet " + Words.quote(diet) + ": " + message);
        }
    }

    /** Returns whether nothing was added. */
    public boolean isEmpty() {
        return kinds.isEmpty();
    }

    /** Hands over the summary, a line at a time. */
    public void report(Consumer<String> lines) {
        for (Kind kind : kinds.values()) {
            kind.first.forEach(lines);
            if (kind.count > SHOWN) {
                lines.accept("... and " + (kind.count - SHOWN) + " more of this kind (" + kind.count + " in all).");
            }
        }
    }
}
