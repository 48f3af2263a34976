package org.rumenkit.tables.internal.columns;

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
     * @param unitStated whether the heading gives a unit, or is the column's own name
     */
    public record Match(ColumnSpec column, int shift, boolean unitStated) {}

    private final List<ColumnSpec> columns;
    private final List<ColumnSpec> prefixes;
    private final Map<String, ColumnSpec> byName = new HashMap<>();
    private final Map<String, ColumnSpec> byOtherName = new HashMap<>();
    private final Map<String, ColumnSpec> otherNames = new LinkedHashMap<>();

    @SuppressWarnings("ReferenceEquality") // See ColumnSpec.
    public ExpectedColumns(List<ColumnSpec> columns, List<ColumnSpec> prefixes) {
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
        }
    }

    private void declare(List<String> headings, ColumnSpec column) {
        for (String heading : headings) {
            if (byOtherName.putIfAbsent(key(heading), column) == null) {
                otherNames.put(heading, column);
            }
        }
    }

    private static String key(String heading) {
        return String.join("", Spelling.words(heading));
    }

    /** The column's name without its unit. */
    private static String quantity(ColumnSpec column) {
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
        for (int end = words.size(); end > 0; end--) {
            Match match = match(String.join("", words.subList(0, end)), words.subList(end, words.size()));
            if (match != null) {
                return match;
            }
        }
        for (ColumnSpec prefix : prefixes) {
            List<String> start = Spelling.words(prefix.name());
            boolean translated =
                    words.size() > 1 && Glossary.of(quantity(prefix)).contains(words.get(0));
            int length = translated ? 1 : start.size();
            if (words.size() > length && (translated || words.subList(0, length).equals(start))) {
                String rest = String.join("_", Unit.standard(words.subList(length, words.size())));
                return new Match(prefix.named(String.join("_", start) + "_" + rest), 0, true);
            }
        }
        return null;
    }

    private static List<String> words(String heading) {
        return heading.length() > LONGEST_HEADING ? List.of() : Spelling.words(heading);
    }

    private @Nullable Match match(String name, List<String> rest) {
        ColumnSpec own = byName.get(name);
        ColumnSpec column = own == null ? byOtherName.get(name) : own;
        boolean stated = own != null || name.contains("kg");
        if (column == null || rest.isEmpty()) {
            return column == null ? null : new Match(column, 0, stated);
        }
        Unit unit = Unit.of(rest);
        // "Feed 2" is not the column feed, nor "ash 1" the ash.
        if (Unit.standard(rest).isEmpty()) {
            return null;
        }
        if (!column.isNumber()) {
            // Text that its reader parses, such as a time of day, may repeat the unit in its name.
            boolean repeats = unit.isMeasure() && column.name().endsWith("_" + String.join("_", Unit.standard(rest)));
            return repeats ? new Match(column, 0, true) : null;
        }
        int shift = unit.shiftTo(Unit.of(column));
        boolean contradicts = own != null && shift != 0 && !key(quantity(own)).equals(name);
        return shift == Unit.UNRELATED || contradicts ? null : new Match(column, shift, stated || unit.isMeasure());
    }

    /** Whether these headings are enough to take a sheet for this table. */
    public boolean fits(String[] headings) {
        Set<ColumnSpec> found = Collections.newSetFromMap(new IdentityHashMap<>());
        for (String heading : headings) {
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
        List<String> words = words(heading);
        for (int end = words.size() - 1; end > 0; end--) {
            ColumnSpec column = byOtherName.get(String.join("", words.subList(0, end)));
            if (column != null && absent.contains(column.name())) {
                boolean unit = !column.unit().isEmpty()
                        && Unit.of(words.subList(end, end + 1)).isMeasure();
                return Optional.of(
                        unit
                                ? "its unit cannot be converted to " + column.unit() + " for " + column
                                : "did you mean " + column + "?");
            }
        }
        return suggest(heading, words, absent).map(name -> "did you mean " + name + "?");
    }

    private Optional<String> suggest(String heading, List<String> words, List<String> absent) {
        if (words.isEmpty()) {
            return Optional.empty();
        }
        for (ColumnSpec prefix : prefixes) {
            if (words.size() > 1
                    && Spelling.nearest(words.get(0), List.of(quantity(prefix))).isPresent()) {
                return Optional.of(prefix.name() + String.join("_", words.subList(1, words.size())));
            }
        }
        String name = String.join(" ", beforeUnit(words));
        List<String> others = otherNames.entrySet().stream()
                .filter(other -> other.getKey().length() > 3
                        && absent.contains(other.getValue().name()))
                .map(Map.Entry::getKey)
                .toList();
        // The same first word is usually the same quantity in another unit.
        return Spelling.nearest(heading, absent)
                .or(() -> Spelling.nearest(name, others).map(otherNames::get).map(ColumnSpec::name))
                .or(() -> absent.stream()
                        .filter(other -> other.startsWith(words.get(0) + "_"))
                        .findFirst());
    }
}
