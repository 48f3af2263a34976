package org.rumenkit.tables.internal.columns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rumenkit.tables.internal.cells.Spelling;

/** The columns that a reader was told to expect, and the headings that mean them: a name, and perhaps a unit after it. */
public final class ExpectedColumns {
    private static final int LONGEST_HEADING = 120;
    /** The words with which the unit starts in a name such as {@code cp_g_kg}. */
    private static final Set<String> UNIT_STARTS = Set.of("g", "kg", "mg", "pct", "h");

    /**
     * What a heading means.
     *
     * @param shift the power of ten that turns its values into the column's unit
     * @param factor what they are multiplied by beside that
     * @param unitStated whether the heading gives a unit, or is the column's own name
     * @param roundabout whether it gives way to a plainer heading for the same column
     */
    public record Match(ColumnSpec column, int shift, double factor, boolean unitStated, boolean roundabout) {
        Match(ColumnSpec column, boolean unitStated) {
            this(column, 0, 1, unitStated, false);
        }

        private Match roundabout(double times) {
            return new Match(column, shift, factor * times, unitStated, true);
        }
    }

    private record Form(ColumnSpec column, double factor) {}

    private final List<HeadingMap> mappings;
    private final Map<String, Form> byForm = new HashMap<>();
    private final List<ColumnSpec> columns;
    private final List<ColumnSpec> prefixes;
    private final Map<String, ColumnSpec> byName = new HashMap<>();
    private final Map<String, ColumnSpec> byOtherName = new HashMap<>();
    private final Map<String, ColumnSpec> otherNames = new LinkedHashMap<>();

    @SuppressWarnings("ReferenceEquality") // See ColumnSpec.
    public ExpectedColumns(List<ColumnSpec> columns, List<ColumnSpec> prefixes, List<HeadingMap> mappings) {
        this.mappings = mappings;
        this.columns = List.copyOf(columns);
        this.prefixes = List.copyOf(prefixes);
        for (ColumnSpec column : columns) {
            ColumnSpec earlier = byName.put(key(column.name()), column);
            if (earlier != null && earlier != column) {
                throw new IllegalArgumentException("Two columns are declared with the heading " + column);
            }
            byName.putIfAbsent(key(column.heading()), column);
            declare(column.aliases(), column);
        }
        for (ColumnSpec column : columns) {
            declare(List.of(quantity(column)), column);
        }
        for (ColumnSpec column : columns) {
            declare(Glossary.of(quantity(column)), column);
            for (Glossary.Form form : Glossary.forms(quantity(column))) {
                byForm.put(key(form.heading()), new Form(column, form.factor()));
            }
        }
    }

    private void declare(List<String> headings, ColumnSpec column) {
        for (String heading : headings) {
            if (byOtherName.putIfAbsent(key(heading), column) == null) {
                otherNames.put(heading, column);
            }
        }
    }

    static String key(String heading) {
        return String.join("", Spelling.words(heading));
    }

    /** The column's name without its unit. */
    static String quantity(ColumnSpec column) {
        List<String> words = Spelling.words(column.name());
        return String.join("_", column.isNumber() ? beforeUnit(words) : words);
    }

    private static List<String> beforeUnit(List<String> words) {
        int end = Math.min(1, words.size());
        while (end < words.size() && !UNIT_STARTS.contains(words.get(end))) {
            end++;
        }
        return words.subList(0, end);
    }

    public List<ColumnSpec> columns() {
        return columns;
    }

    /** What a heading means, or null. */
    public @Nullable Match match(String heading) {
        List<String> words = words(heading);
        Match plain = nameThenUnit(words);
        if (plain != null) {
            return plain;
        }
        for (ColumnSpec prefix : prefixes) {
            List<String> start = Spelling.words(prefix.name());
            boolean translated =
                    words.size() > 1 && Glossary.of(quantity(prefix)).contains(words.get(0));
            int length = translated ? 1 : start.size();
            if (words.size() > length && (translated || words.subList(0, length).equals(start))) {
                String rest = String.join("_", Unit.standard(words.subList(length, words.size())));
                return new Match(prefix.named(String.join("_", start) + "_" + rest), true);
            }
        }
        return unitThenName(words);
    }

    private @Nullable Match nameThenUnit(List<String> words) {
        for (int end = words.size(); end > 0; end--) {
            String name = String.join("", words.subList(0, end));
            List<String> rest = words.subList(end, words.size());
            Form form = byForm.get(name);
            Match match = match(form == null ? name : key(quantity(form.column)), rest);
            if (match != null) {
                return form == null ? match : match.roundabout(form.factor);
            }
        }
        return null;
    }

    /** As in {@code % NDF} and {@code % NDF (DM)}. A bare {@code g/kg DM} is a unit, and no heading. */
    private @Nullable Match unitThenName(List<String> words) {
        int start = 0;
        while (start < words.size() && Unit.startsWith(words.get(start))) {
            start++;
        }
        if (start == 0
                || (start > 1
                        && Unit.standard(words.subList(start, words.size())).equals(List.of("dm")))) {
            return null;
        }
        for (int end = words.size(); end > start; end--) {
            List<String> turned = new ArrayList<>(words.subList(start, end));
            turned.addAll(words.subList(0, start));
            turned.addAll(words.subList(end, words.size()));
            Match match = nameThenUnit(turned);
            if (match != null && match.column.isNumber()) {
                return match.roundabout(1);
            }
        }
        return null;
    }

    /** The first mapping that is for a table with these headings, or null. */
    public @Nullable HeadingMap mapping(String[] headings) {
        return mappings.stream()
                .filter(mapping -> mapping.lackedBy(headings).isEmpty() && mapping.serves(this))
                .findFirst()
                .orElse(null);
    }

    public List<HeadingMap> mappings() {
        return mappings;
    }

    /** The headings as the mapping for them has them, or as they are. */
    public String[] renamed(String[] headings) {
        HeadingMap mapping = mapping(headings);
        return mapping == null ? headings : mapping.rename(headings, this);
    }

    static List<String> words(String heading) {
        return heading.length() > LONGEST_HEADING ? List.of() : Spelling.words(heading);
    }

    private @Nullable Match match(String name, List<String> rest) {
        ColumnSpec own = byName.get(name);
        ColumnSpec column = own == null ? byOtherName.get(name) : own;
        boolean stated = own != null || name.contains("kg");
        if (column == null || rest.isEmpty()) {
            return column == null ? null : new Match(column, stated);
        }
        Unit unit = Unit.of(rest);
        // "Feed 2" is not the column feed, nor "ash 1" the ash.
        if (Unit.standard(rest).isEmpty()) {
            return null;
        }
        if (!column.isNumber()) {
            // Text that its reader parses, such as a time of day, may repeat the unit in its name.
            boolean repeats = unit.isMeasure() && column.name().endsWith("_" + String.join("_", Unit.standard(rest)));
            return repeats ? new Match(column, true) : null;
        }
        int shift = unit.shiftTo(Unit.of(column));
        double factor = unit.factor();
        // A name that holds a unit, such as "kg ds", cannot be in pounds.
        boolean contradicts =
                (own != null && shift != 0 && !key(quantity(own)).equals(name)) || (stated && factor != 1);
        return shift == Unit.UNRELATED || contradicts
                ? null
                : new Match(column, shift, factor, stated || unit.isMeasure(), factor != 1 || rest.contains("ppb"));
    }

    /** Whether these headings are enough to take a sheet for this table. */
    public boolean fits(String[] headings) {
        Set<ColumnSpec> found = Collections.newSetFromMap(new IdentityHashMap<>());
        for (String heading : renamed(headings)) {
            Match match = match(heading);
            if (match != null) {
                found.add(match.column());
            }
        }
        return found.size() >= Math.min(2, columns.size())
                && columns.stream().allMatch(column -> !column.isRequired() || found.contains(column));
    }

    /** Why an unknown heading is nearly known, worded to stand in brackets after it. */
    public Optional<String> nearMiss(String heading, List<String> absent) {
        Map<String, ColumnSpec> open = new LinkedHashMap<>(otherNames);
        open.values().removeIf(column -> !absent.contains(column.name()));
        return new Hints(open, prefixes).of(heading);
    }
}
