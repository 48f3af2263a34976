package org.rumenkit.factors;

import java.util.List;
import java.util.stream.IntStream;
import org.rumenkit.tables.TableSource;
import org.rumenkit.tables.messages.Words;

/** Says where values stand, for a message or a source. */
final class Rows {
    private static final int MOST_LISTED = 8;

    private Rows() {}

    /** Returns such as "dairy-rations.csv, rows 2 to 7", for one row or more. */
    static String in(TableSource table, IntStream rows) {
        return table.path().map(path -> String.valueOf(path.getFileName())).orElse(table.name()) + ", " + of(rows);
    }

    static String of(IntStream rows) {
        int[] all = rows.distinct().sorted().toArray();
        int last = all[all.length - 1];
        if (all.length > 2 && last - all[0] == all.length - 1) {
            return "rows " + all[0] + " to " + last;
        }
        return (all.length == 1 ? "row " : "rows ")
                + few(IntStream.of(all).mapToObj(String::valueOf).toList());
    }

    /** Lists the first of what may be many. */
    static String few(List<String> items) {
        return Words.list(items, MOST_LISTED);
    }
}
