package org.rumenkit.tables.internal.columns;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rumenkit.tables.internal.cells.CellText;

/** What the headings and cells of another layout mean. It is for the tables that have all its headings. */
public final class HeadingMap {
    /** Stands before a heading that is not to be read, so that it means no column. */
    public static final String UNREAD = "unread ";

    /**
     * One heading of the other layout.
     *
     * @param row where the mapping gives it
     * @param column our heading for it, or an empty string if it is not read
     * @param unit that of its values, or an empty string
     * @param cells what to read in place of some cells, which are in small letters
     */
    public record Entry(int row, String heading, String column, String unit, Map<String, String> cells) {
        public String read(String cell) {
            return cells.getOrDefault(cell.toLowerCase(Locale.ROOT), cell);
        }
    }

    private final String name;
    private final List<String> notes;
    private final Map<String, Entry> byKey;
    private final List<Entry> entries;
    private volatile boolean used;

    public HeadingMap(String name, List<Entry> entries, List<String> notes) {
        this.name = name;
        this.notes = List.copyOf(notes);
        this.entries = List.copyOf(entries);
        byKey = entries.stream().collect(Collectors.toMap(entry -> key(entry.heading), entry -> entry));
    }

    /** The form in which headings are compared. */
    public static String key(String heading) {
        String key = ExpectedColumns.key(heading);
        return key.isEmpty() ? heading : key;
    }

    public String name() {
        return name;
    }

    public List<String> notes() {
        return notes;
    }

    public boolean wasUsed() {
        return used;
    }

    public void markUsed() {
        used = true;
    }

    public @Nullable Entry entry(String heading) {
        return byKey.get(key(heading));
    }

    /** The headings of this mapping that are not among these. */
    public List<String> lackedBy(String[] headings) {
        List<Entry> found = Arrays.stream(headings)
                .map(this::entry)
                .filter(Objects::nonNull)
                .toList();
        return entries.stream()
                .filter(entry -> !found.contains(entry))
                .map(entry -> CellText.quote(entry.heading))
                .toList();
    }

    /** Whether a header has most of the headings of this mapping, but not all. */
    public boolean nearlyFits(String[] headings) {
        int lacked = lackedBy(headings).size();
        return lacked > 0 && 2 * lacked <= entries.size();
    }

    /** Whether it is for this kind of table. One that only leaves columns out is for any. */
    boolean serves(ExpectedColumns expected) {
        return entries.stream().allMatch(entry -> entry.column.isEmpty())
                || entries.stream().anyMatch(entry -> expected.match(entry.column) != null);
    }

    String[] rename(String[] headings, ExpectedColumns expected) {
        return Arrays.stream(headings)
                .map(heading -> {
                    Entry entry = entry(heading);
                    String ours = entry == null ? heading : ours(entry, expected);
                    return ours == null ? UNREAD + heading : ours;
                })
                .toArray(String[]::new);
    }

    /** Our heading with the unit of the values, or null if the table has no such column or the unit does not fit it. */
    @SuppressWarnings("ReferenceEquality") // See ColumnSpec.
    public static @Nullable String ours(Entry entry, ExpectedColumns expected) {
        ExpectedColumns.Match target = expected.match(entry.column);
        if (target == null) {
            return null;
        }
        String unit = entry.unit.isEmpty() && target.column().isNumber()
                ? String.join(" ", Unit.trailing(ExpectedColumns.words(entry.heading)))
                : entry.unit;
        if (unit.isEmpty()) {
            return entry.column;
        }
        for (String name : List.of(entry.column, ExpectedColumns.quantity(target.column()))) {
            ExpectedColumns.Match match = expected.match(name + " (" + unit + ")");
            if (match != null && match.column() == target.column()) {
                return name + " (" + unit + ")";
            }
        }
        return null;
    }
}
