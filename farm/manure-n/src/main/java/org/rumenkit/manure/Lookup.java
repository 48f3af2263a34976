package org.rumenkit.manure;

import static org.rumenkit.manure.Columns.CATEGORY;
import static org.rumenkit.manure.Columns.CODE;
import static org.rumenkit.manure.Columns.CYCLE;
import static org.rumenkit.manure.Columns.MANURE;
import static org.rumenkit.manure.Columns.OUTDOOR_RUN;
import static org.rumenkit.manure.Columns.SYSTEM;
import static org.rumenkit.manure.Spelling.key;
import static org.rumenkit.manure.Spelling.quote;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Names;
import org.rumenkit.tables.Row;

/** Finds the row of the report that a row of a farm table means. It never guesses: doubt is a fault of the row. */
final class Lookup {
    private static final int MOST_SUGGESTED = 6;
    private static final Map<String, List<String>> SYNONYMS = Map.of(
            "conventional", List.of("gangbaar", "other"),
            "low-emission", List.of("amvb", "emissiearm"),
            "chemical scrubber",
                    List.of("scrubber", "luchtwasser", "chemische luchtwasser", "chemisch luchtwassysteem"),
            "free-range or organic", List.of("free range", "organic", "scharrel", "biologisch"));
    /** What each row's system may be called. */
    private static final Map<Housing, Set<String>> KEYS = keys();

    private final Row row;
    private final String manure;
    private final String outdoorRun;

    Lookup(Row row) {
        this.row = row;
        this.manure = Choice.MANURE.of(row);
        this.outdoorRun = Choice.OUTDOOR_RUN.of(row);
    }

    /** Returns the standard of the system that is named; empty after a fault. */
    Optional<Standard> standard() {
        List<Standard> left = ofCategory();
        for (Column column : List.of(CODE, SYSTEM)) {
            left = row.has(column) && !left.isEmpty() ? named(left, column) : left;
        }
        if (left.stream().map(Standard::category).distinct().count() > 1) {
            row.fault(CATEGORY, "The value is missing. Enter a category's number or name, or give a housing code.");
            return Optional.empty();
        } else if (left.stream()
                        .map(found -> found.housing().system())
                        .distinct()
                        .count()
                > 1) {
            Column column = row.has(CODE) ? CODE : SYSTEM;
            String problem =
                    row.has(column) ? quote(row.text(column)) + " fits several systems" : "The value is missing";
            row.fault(column, problem + ". Enter one of: " + systems(left) + ".");
            return Optional.empty();
        }
        return variant(left, "");
    }

    /** Returns the standard that applies to a scrubber whose liquid is removed; empty after a fault. */
    Optional<Standard> conventional(Standard scrubber) {
        return variant(
                Standards.where(other -> other.category().equals(scrubber.category())
                        && other.housing().system().equals(scrubber.conventional())),
                ", which applies when the scrubber liquid is removed,");
    }

    private List<Standard> ofCategory() {
        if (!row.has(CATEGORY)) {
            return Standards.all();
        }
        String typed = row.text(CATEGORY);
        Optional<Category> category = Standards.category(typed);
        if (category.isPresent()) {
            return Standards.where(standard -> standard.category().equals(category.get()));
        }
        List<Category> near = Standards.search(typed).stream()
                .map(Standard::category)
                .distinct()
                .toList();
        if (near.isEmpty() && !typed.matches("\\d+")) {
            near = Names.nearest(typed, Standards.categoryKeys()).flatMap(Standards::category).stream()
                    .toList();
        }
        String fix = near.isEmpty() || near.size() > MOST_SUGGESTED
                ? "Enter a number or name from 'rumenkit manure-n --list'."
                : "Did you mean "
                        + near.stream().map(one -> quote(one.toString())).collect(Collectors.joining(" or ")) + "?";
        row.fault(CATEGORY, quote(typed) + " is not a known category. " + fix);
        return List.of();
    }

    private List<Standard> named(List<Standard> candidates, Column column) {
        String typed = key(row.text(column));
        List<Standard> found = candidates.stream()
                .filter(standard ->
                        KEYS.getOrDefault(standard.housing(), Set.of()).contains(typed))
                .toList();
        if (found.isEmpty()) {
            String unknown = quote(row.text(column)) + " is not a housing code or system";
            Category category = candidates.get(0).category();
            if (candidates.stream().anyMatch(standard -> !standard.category().equals(category))) {
                row.fault(column, unknown + " of the report. Enter one from 'rumenkit manure-n --list'.");
            } else if (candidates.get(0).housing().title().isEmpty()) {
                row.fault(column, unknown + " of " + category + ", which has only one standard. Leave the cell blank.");
            } else {
                String fits = column == SYSTEM && row.has(CODE) ? " that fits the code " + quote(row.text(CODE)) : "";
                row.fault(column, unknown + " of " + category + fits + ". Enter one of: " + systems(candidates) + ".");
            }
        }
        return found;
    }

    /** Picks among the rows of one system. */
    private Optional<Standard> variant(List<Standard> rows, String why) {
        if (rows.isEmpty() || row.hasFaults()) {
            return Optional.empty();
        }
        List<Standard> left = narrow(rows, MANURE, manure, Housing::manure, why);
        left = narrow(left, CYCLE, Columns.cycle(row), Housing::cycleWeeks, why);
        left = narrow(left, OUTDOOR_RUN, outdoorRun.isEmpty() ? "no" : outdoorRun, Housing::outdoorRun, why);
        return row.hasFaults() ? Optional.empty() : Optional.of(left.get(0));
    }

    private List<Standard> narrow(
            List<Standard> rows, Column column, String wanted, Function<Housing, String> property, String why) {
        List<String> choices =
                rows.stream().map(Standard::housing).map(property).distinct().toList();
        if (choices.size() == 1 && (wanted.isEmpty() || choices.contains(""))) {
            return rows;
        } else if (choices.contains(wanted)) {
            return rows.stream()
                    .filter(standard -> property.apply(standard.housing()).equals(wanted))
                    .toList();
        }
        String system =
                quote(rows.get(0).housing().title()) + " of " + rows.get(0).category() + why;
        String problem = wanted.isEmpty()
                ? "The value is missing, and the loss in " + system + " depends on it."
                : "The system " + system + " has no standard for " + quote(wanted) + ".";
        row.fault(column, problem + " Enter " + String.join(" or ", choices) + ".");
        return rows;
    }

    private static String systems(List<Standard> rows) {
        return rows.stream()
                .map(standard -> standard.housing().title())
                .distinct()
                .collect(Collectors.joining("; "));
    }

    private static Map<Housing, Set<String>> keys() {
        Map<Housing, Set<String>> keys = new HashMap<>();
        for (Standard standard : Standards.all()) {
            Housing housing = standard.housing();
            Set<String> names = new HashSet<>(SYNONYMS.getOrDefault(housing.system(), List.of()));
            names.addAll(List.of(housing.system(), housing.dutch(), housing.title(), housing.code()));
            // E 2.10 and E 2.11 each stand for two systems, between which the name may choose.
            names.add(housing.code().replaceFirst("(?<=\\.\\d{1,2})([a-z]|\\.\\d)$", ""));
            if (housing.system().isEmpty()) {
                names.addAll(List.of("conventional", "gangbaar"));
            }
            keys.put(
                    housing,
                    names.stream()
                            .filter(name -> !name.isEmpty())
                            .map(Spelling::key)
                            .collect(Collectors.toSet()));
        }
        return keys;
    }
}
