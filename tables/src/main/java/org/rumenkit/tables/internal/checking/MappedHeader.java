package org.rumenkit.tables.internal.checking;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rumenkit.tables.internal.cells.CellText;
import org.rumenkit.tables.internal.columns.ExpectedColumns;
import org.rumenkit.tables.internal.columns.HeadingMap;
import org.rumenkit.tables.internal.parsing.RawLine;

/** Applies the mapping that fits a header, if one does, and says what it did. */
final class MappedHeader {
    private static final int NAMED_COLUMNS = 5;

    private final @Nullable HeadingMap mapping;
    private final RawLine renamed;
    private final Map<Integer, HeadingMap.Entry> translations = new HashMap<>();

    MappedHeader(RawLine found, ExpectedColumns expected, Findings findings) {
        String[] headings = found.cells();
        mapping = expected.mapping(headings);
        renamed = new RawLine(found.row(), expected.renamed(headings), false);
        if (mapping == null) {
            expected.mappings().stream()
                    .filter(near -> near.nearlyFits(headings))
                    .forEach(near -> findings.warn("Did not use the mapping " + near.name() + ", as the header lacks "
                            + String.join(", ", near.lackedBy(headings)) + "."));
            return;
        }
        mapping.markUsed();
        for (int position = 0; position < headings.length; position++) {
            HeadingMap.Entry entry = mapping.entry(headings[position]);
            if (entry == null || entry.column().isEmpty()) {
                continue;
            }
            if (HeadingMap.ours(entry, expected) == null) {
                findings.fault(found.row(), CellText.letters(position), misfit(mapping, entry, expected));
            } else if (!entry.cells().isEmpty()) {
                translations.put(position, entry);
            }
        }
    }

    private static String misfit(HeadingMap mapping, HeadingMap.Entry entry, ExpectedColumns expected) {
        ExpectedColumns.Match target = expected.match(entry.column());
        String start = "Row " + entry.row() + " of " + mapping.name() + " maps " + CellText.quote(entry.heading())
                + " to " + CellText.quote(entry.column());
        return target == null
                ? start + ", which this table does not have. Give one of: "
                        + String.join(
                                ", ",
                                expected.columns().stream()
                                        .map(Object::toString)
                                        .toList()) + "."
                : start + ", but its unit cannot be converted. Give there a unit that fits "
                        + target.column().heading() + ".";
    }

    RawLine renamed() {
        return renamed;
    }

    /** Puts the mapping's values in place of the cells that it lists. */
    RawLine translated(RawLine line) {
        if (!translations.isEmpty() && !line.comment()) {
            String[] cells = line.cells();
            translations.forEach((position, entry) -> {
                if (position < cells.length) {
                    cells[position] = entry.read(cells[position]);
                }
            });
        }
        return line;
    }

    /** Says in short what was not read, and returns true, if a mapping holds. An export may have a hundred columns. */
    boolean report(Collection<String> unknown, Findings findings) {
        if (mapping == null) {
            return false;
        }
        List<String> others = unknown.stream()
                .filter(heading -> !heading.startsWith(HeadingMap.UNREAD))
                .toList();
        List<String> named =
                others.stream().limit(NAMED_COLUMNS).map(CellText::quote).toList();
        String ignored = others.isEmpty()
                ? ""
                : ", and ignored " + String.join(", ", named)
                        + (others.size() > named.size()
                                ? " and " + (others.size() - named.size()) + " more columns"
                                : "");
        if (!others.isEmpty() || !mapping.notes().isEmpty()) {
            findings.warn(
                    ("Read with the mapping " + mapping.name() + ignored + ". " + String.join(" ", mapping.notes()))
                            .strip());
        }
        return true;
    }
}
