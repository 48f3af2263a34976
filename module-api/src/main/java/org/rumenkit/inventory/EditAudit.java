package org.rumenkit.inventory;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rumenkit.inventory.Reruns.Variant;
import org.rumenkit.inventory.TableEdits.Edit;
import org.rumenkit.inventory.internal.CopyMarks;
import org.rumenkit.tables.TableException;
import org.rumenkit.tables.messages.Words;

/**
 * Finds the edits that did not move a result. An edit is suspect if no line's formula depends on it, and is named only once a
 * run without it has given the same lines. Further runs find the option that would use it. Not thread safe.
 */
final class EditAudit {
    private final Inventory inventory;
    private final RunTables tables;
    private final Result result;
    private final Reruns reruns;
    private final List<UnusedEdit> found = new ArrayList<>();

    private EditAudit(Inventory inventory, RunTables tables, Result result) {
        this.inventory = inventory;
        this.tables = tables;
        this.result = result;
        reruns = new Reruns(inventory, tables, result);
    }

    static List<UnusedEdit> of(Inventory inventory, RunTables tables, Result result) {
        EditAudit audit = new EditAudit(inventory, tables, result);
        for (Declaration plugin : inventory.plugins.declarations()) {
            plugin.tables().forEach(spec -> audit.check(spec, audit.optionsReaching(plugin)));
            audit.checkOwnFiles(plugin);
        }
        audit.check(ReportingCodes.TABLE, List.of());
        return List.copyOf(audit.found);
    }

    private void check(TableSpec spec, List<Variant> reaching) {
        if (!tables.data.isOverridden(spec.file())) {
            return;
        }
        TableEdits edits;
        try {
            edits = new TableEdits(spec, tables);
        } catch (TableException faulty) {
            // The run itself did not read this table, or it would have been refused.
            add(spec, faulty.faults().get(0).toString(), "This run does not use the table.");
            return;
        }
        int year = tables.yearOf(spec);
        List<Edit> current = edits.in(year);
        List<Edit> unused =
                unused(edits, current.stream().filter(this::isSuspect).toList());
        Map<String, List<Edit>> byRemedy = new LinkedHashMap<>();
        byColumn(unused)
                .forEach(some -> byRemedy.computeIfAbsent(
                                remedy(spec, tables.with(spec, edits.without(some))), remedy -> new ArrayList<>())
                        .addAll(some));
        byRemedy.forEach((remedy, some) ->
                add(spec, edits.place(some) + ": This edit is not used, as no emission depends on it.", remedy));
        if (current.stream().anyMatch(edit -> !unused.contains(edit) && !isCopy(edit))) {
            checkReach(spec.file(), edits.own.file(), tables.with(spec, edits.without(current)), reaching);
        } else if (current.isEmpty()) {
            checkRemoved(edits, year);
        }
        found.addAll(new HalfEdits(inventory, tables, result, reruns).in(edits));
        checkYears(edits, current.isEmpty());
    }

    /** A new category gets every row of the one that it is like, and the user has asked for none in particular. */
    private static boolean isCopy(Edit edit) {
        return edit.row().text(TableSpec.NOTE).contains(CopyMarks.CATEGORY);
    }

    private boolean isSuspect(Edit edit) {
        return !isCopy(edit)
                && edit.columns().stream()
                        .noneMatch(
                                column -> result.influential().contains(new DataRow.Cell(edit.row(), column.name())));
    }

    /** Tries the suspects together, since shares are valid only as a whole, and then by halves. */
    private List<Edit> unused(TableEdits edits, List<Edit> suspects) {
        if (suspects.isEmpty()) {
            return suspects;
        }
        Optional<Result> without = sameLines(tables.with(edits.spec, edits.without(suspects)));
        if (without.isPresent()) {
            // Rows that only serve to check others are used too.
            return without.get().warnings().equals(result.warnings()) ? suspects : List.of();
        }
        int half = suspects.size() / 2;
        return half == 0
                ? List.of()
                : Stream.of(suspects.subList(0, half), suspects.subList(half, suspects.size()))
                        .flatMap(some -> unused(edits, some).stream())
                        .toList();
    }

    private static List<List<Edit>> byColumn(List<Edit> edits) {
        return List.copyOf(edits.stream()
                .collect(Collectors.groupingBy(Edit::columns, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    /** Returns the run on other tables, if it has the same lines. */
    private Optional<Result> sameLines(RunTables other) {
        return reruns.run(Variant.SAME, other)
                .filter(run -> Reruns.moved(result, run).filter(Set::isEmpty).isPresent());
    }

    /** An option that brings in the table's plugin, or one that is put back, may need a second one to choose the method. */
    private String remedy(TableSpec spec, RunTables unedited) {
        Predicate<Variant> reads =
                variant -> reruns.of(variant).filter(run -> run.hasRead(spec)).isPresent();
        Variant start = new Variant(!inventory.modules.isEmpty() && !result.hasRead(spec), List.of());
        List<Variant> variants = new ArrayList<>(start.allModules() ? List.of(start) : List.of());
        variants.addAll(reruns.steps(start));
        Stream<Variant> pairs = (reads.test(start)
                        ? reruns.resets().stream()
                        : variants.stream().filter(reads))
                .flatMap(variant -> reruns.steps(variant).stream());
        return Stream.concat(variants.stream(), pairs)
                .filter(reads)
                .filter(variant -> reruns.moved(variant, unedited)
                        .filter(moved -> !moved.isEmpty())
                        .isPresent())
                .findFirst()
                .map(variant -> "A run " + variant.words() + " uses it.")
                .orElse("No option was found that uses it in " + tables.year
                        + ". Another row may go before it, or the year may lack the"
                        + " region, animals, area or intake that it applies to.");
    }

    private void checkRemoved(TableEdits edits, int year) {
        List<DataRow> removed = edits.removed(year);
        RunTables restored = tables.with(
                edits.spec,
                Stream.concat(edits.own.rows().stream(), removed.stream()).toList());
        if (!removed.isEmpty()
                && result.hasRead(edits.spec)
                && sameLines(restored)
                        .filter(run -> run.warnings().equals(result.warnings()))
                        .isPresent()) {
            add(
                    edits.spec,
                    edits.own.file() + " lacks " + removed.size() + " of the bundled rows of " + year
                            + ". This edit is not used, as no emission depends on them.",
                    remedy(edits.spec, restored));
        }
    }

    private void checkYears(TableEdits edits, boolean noneInThisYear) {
        int year = tables.yearOf(edits.spec);
        List<DataRow> skipped = year == tables.year ? List.of() : edits.changedSince(year, tables.year);
        if (!skipped.isEmpty()) {
            add(
                    edits.spec,
                    edits.rowsPlace(skipped) + ": These rows of " + tables.year
                            + " are not used, as a provisional estimate takes the factors of " + year + ".",
                    "A run without --provisional uses them; 'rumenkit init DIR --year " + tables.year + " --from "
                            + year + "' completes the other tables for it.");
        }
        List<Integer> years = edits.all().stream()
                .map(edit -> edit.row().year)
                .filter(other -> other != tables.year && other != tables.factorYear)
                .distinct()
                .sorted()
                .toList();
        if (noneInThisYear && !years.isEmpty()) {
            found.add(new UnusedEdit(
                    edits.spec.file(),
                    edits.own.file() + " is edited for "
                            + RunTables.few(years.stream().map(String::valueOf).toList())
                            + " only, which is not used in " + tables.year + ".",
                    "Choose the year with --year.",
                    years));
        }
    }

    private void checkOwnFiles(Declaration plugin) {
        List<String> files = plugin.ownFiles().stream()
                .filter(file -> tables.data.differs(file.owner(), file.name()))
                .map(Declaration.OwnFile::name)
                .toList();
        RunTables bundled = tables.withBundledFiles(plugin);
        // Files for a year that the bundled ones lack are no edit of them.
        Predicate<Result> hasYear = run -> plugin.provides().stream()
                .flatMap(product -> run.product(product).stream())
                .anyMatch(entry -> !entry.figure().isMissing());
        if (!files.isEmpty()
                && reruns.run(Variant.SAME, bundled).filter(hasYear).isPresent()) {
            checkReach(
                    files.get(0),
                    Words.list(files),
                    bundled,
                    Stream.concat(reruns.resets().stream(), optionsReaching(plugin).stream())
                            .toList());
        }
    }

    /** Says so if edits move fewer substances than they would with an option that hands their plugin's product on. */
    private void checkReach(String table, String place, RunTables unedited, List<Variant> reaching) {
        Optional<Set<Substance>> moved = reaching.isEmpty() ? Optional.empty() : reruns.moved(Variant.SAME, unedited);
        Set<Substance> named = EnumSet.noneOf(Substance.class);
        moved.ifPresent(named::addAll);
        for (Variant variant : moved.isEmpty() ? List.<Variant>of() : reaching) {
            List<String> more = reruns.moved(variant, unedited).stream()
                    .flatMap(Set::stream)
                    .filter(named::add)
                    .map(Substance::label)
                    .toList();
            if (!more.isEmpty()) {
                found.add(new UnusedEdit(
                        table,
                        "The edits in " + place + " are not used for " + Words.list(more) + ".",
                        "A run " + variant.words() + " uses them there too.",
                        List.of()));
            }
        }
    }

    /** Returns the options, now at their default, with which a plugin that ran would need a product of this one. */
    private List<Variant> optionsReaching(Declaration provider) {
        return inventory.plugins.declarations().stream()
                .flatMap(plugin -> plugin.options().stream()
                        .filter(option -> option.choices().size() > 1
                                && option.choices()
                                        .get(0)
                                        .equals(result.options().get(option.name())))
                        .filter(option -> plugin.needs().stream()
                                .anyMatch(need -> need.option().equals(option.name())
                                        && provider.provides().contains(need.product()))))
                .map(option ->
                        Variant.SAME.and(option.name() + "=" + option.choices().get(1)))
                .distinct()
                .toList();
    }

    private void add(TableSpec spec, String finding, String remedy) {
        found.add(new UnusedEdit(spec.file(), finding, remedy, List.of()));
    }
}
