package org.rumenkit.tables.internal.columns;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rumenkit.tables.internal.cells.Spelling;

/**
 * Says what an unknown heading may be a slip for. Following a hint must give the right number, so a hint keeps the
 * heading's unit, and none is given for what may be another quantity, such as ADF or NDF digestibility.
 *
 * @param names the names without a unit of the columns that the file lacks
 */
record Hints(Map<String, ColumnSpec> names, List<ColumnSpec> prefixes) {
    /** One letter tells shorter names apart, as the first does uNDF from aNDF. */
    private static final int SHORTEST_MISSPELT = 4;

    /** The hint, worded to stand in brackets after the heading. */
    Optional<String> of(String heading) {
        List<String> words = ExpectedColumns.words(heading);
        if (words.isEmpty() || words.stream().anyMatch(Glossary::isFalseFriend)) {
            return Optional.empty();
        }
        for (ColumnSpec prefix : prefixes) {
            if (words.size() > 1 && Spelling.isSlip(words.get(0), ExpectedColumns.quantity(prefix))) {
                return Optional.of(question(prefix.name() + String.join("_", words.subList(1, words.size()))));
            }
        }
        for (int end = words.size(); end > 0; end--) {
            String name = String.join("", words.subList(0, end));
            List<String> rest = words.subList(end, words.size()).stream()
                    .filter(word -> !Glossary.isFiller(word))
                    .toList();
            if (rest.isEmpty() || Unit.of(rest.subList(0, 1)).isMeasure()) {
                Optional<ColumnSpec> meant = meant(name);
                if (meant.isPresent()) {
                    return withUnit(meant.get(), rest);
                }
            }
        }
        return Optional.empty();
    }

    private Optional<ColumnSpec> meant(String typed) {
        return names.entrySet().stream()
                .filter(name -> {
                    String key = ExpectedColumns.key(name.getKey());
                    return key.equals(typed)
                            || (Math.min(typed.length(), key.length()) >= SHORTEST_MISSPELT
                                    && typed.charAt(0) == key.charAt(0)
                                    && Spelling.isSlip(typed, key));
                })
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private static Optional<String> withUnit(ColumnSpec column, List<String> written) {
        if (written.isEmpty()) {
            return Optional.of(question(column.name() + (column.unit().isEmpty() ? "" : ", in " + column.unit())));
        }
        if (column.name().endsWith("_" + String.join("_", written))) {
            return Optional.of(question(column.name()));
        }
        Unit unit = Unit.of(written);
        int shift = column.isNumber() ? unit.shiftTo(Unit.of(column)) : Unit.UNRELATED;
        if (shift == Unit.UNRELATED) {
            return column.unit().isEmpty()
                    ? Optional.empty()
                    : Optional.of("its unit cannot be converted to " + column.unit() + " for " + column);
        }
        return Optional.of(question(
                shift == 0 && unit.factor() == 1
                        ? column.name()
                        : ExpectedColumns.quantity(column) + "_" + String.join("_", written)));
    }

    private static String question(String heading) {
        return "did you mean " + heading + "?";
    }
}
