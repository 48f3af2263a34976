package org.rumenkit.inventory;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rumenkit.tables.TableException;

/** Repeats a run with other tables or options, and tells which substances that moves. Not thread safe. */
final class Reruns {
    /** Two figures that differ by less than this part are taken to be the same. */
    private static final double ROUNDING = 1e-12;

    /** What is asked on top of the run itself: every module, and some options as NAME=VALUE. */
    record Variant(boolean allModules, List<String> options) {
        static final Variant SAME = new Variant(false, List.of());

        Variant and(String option) {
            return new Variant(
                    allModules,
                    Stream.concat(options.stream(), Stream.of(option)).toList());
        }

        /** Says how a user asks for this. */
        String words() {
            List<String> parts = new ArrayList<>(allModules ? List.of("without --modules") : List.of());
            if (!options.isEmpty()) {
                parts.add("with --option " + String.join(" --option ", options));
            }
            return String.join(" and ", parts);
        }
    }

    private final Inventory inventory;
    private final RunTables tables;
    private final Map<Variant, Optional<Result>> results = new HashMap<>();
    private final Map<Run.Step, Context> steps = new HashMap<>();

    Reruns(Inventory inventory, RunTables tables, Result result) {
        this.inventory = inventory;
        this.tables = tables;
        results.put(Variant.SAME, Optional.of(result));
    }

    /** Returns a variant's result on the run's own tables; empty if it is refused. */
    Optional<Result> of(Variant variant) {
        return results.computeIfAbsent(variant, unused -> run(variant, tables));
    }

    /** Returns each further option that the plugins of a variant take, with each value that it does not have. */
    List<Variant> steps(Variant from) {
        Map<String, String> set = of(from).map(Result::options).orElse(Map.of());
        return inventory.plugins.declarations().stream()
                .flatMap(declaration -> declaration.options().stream())
                .filter(option -> set.containsKey(option.name())
                        && from.options.stream().noneMatch(taken -> taken.startsWith(option.name() + "=")))
                .flatMap(option -> option.choices().stream()
                        .filter(choice -> !choice.equals(set.get(option.name())))
                        .map(choice -> from.and(option.name() + "=" + choice)))
                .distinct()
                .toList();
    }

    /** Returns each option that the run has away from its default, put back. */
    List<Variant> resets() {
        List<String> defaults = inventory.plugins.declarations().stream()
                .flatMap(declaration -> declaration.options().stream())
                .map(option -> option.name() + "=" + option.choices().get(0))
                .toList();
        return steps(Variant.SAME).stream()
                .filter(variant -> defaults.containsAll(variant.options))
                .toList();
    }

    /** Returns the substances that have other lines with other tables; empty if either run is refused or fails where the other does not. */
    Optional<Set<Substance>> moved(Variant variant, RunTables other) {
        return of(variant).flatMap(one -> run(variant, other).flatMap(two -> moved(one, two)));
    }

    static Optional<Set<Substance>> moved(Result one, Result two) {
        if (!one.failures().equals(two.failures())) {
            return Optional.empty();
        }
        Set<Substance> moved = EnumSet.noneOf(Substance.class);
        Map<String, Emission> others = new HashMap<>();
        two.emissions().forEach(line -> others.put(line.key(), line));
        for (Emission line : one.emissions()) {
            Emission other = others.remove(line.key());
            if (other == null || !same(line, other)) {
                moved.add(line.substance());
            }
        }
        others.values().forEach(line -> moved.add(line.substance()));
        return Optional.of(moved);
    }

    private static boolean same(Emission one, Emission other) {
        double mass = one.kilograms().orElse(-1);
        return Math.abs(mass - other.kilograms().orElse(-1)) <= ROUNDING * Math.abs(mass)
                && one.code().equals(other.code())
                && one.group().equals(other.group())
                && one.method().equals(other.method());
    }

    Optional<Result> run(Variant variant, RunTables data) {
        Inventory changed = variant.allModules ? inventory.withModules(List.of()) : inventory;
        try {
            for (String option : variant.options) {
                int equals = option.indexOf('=');
                changed = changed.withOption(option.substring(0, equals), option.substring(equals + 1));
            }
            return Optional.of(new Run(changed, data, steps).result());
        } catch (TableException | IllegalArgumentException refused) {
            return Optional.empty();
        }
    }
}
