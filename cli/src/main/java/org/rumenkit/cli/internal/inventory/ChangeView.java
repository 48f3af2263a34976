package org.rumenkit.cli.internal.inventory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.rumenkit.cli.internal.text.Text;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.TableWriter;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;

/** Two runs side by side, with the changes that the protocol wants documented. */
final class ChangeView implements View {
    private static final List<Field> PROCESS = List.of(Field.MODULE, Field.SUBSTANCE, Field.STAGE);
    private static final List<Field> SOURCE = List.of(Field.MODULE, Field.SUBSTANCE, Field.STAGE, Field.CATEGORY);

    private final Calculation now;
    private final Calculation before;
    private final Grouping grouping;
    private final boolean flaggedOnly;
    /** The sources that one run estimates and the other lacks data for. */
    private final Set<List<String>> unmatched = new HashSet<>();

    ChangeView(Calculation now, Calculation before, List<Field> by, Warming warming) {
        if (by.contains(Field.YEAR)) {
            throw new BadInputException("A comparison cannot be grouped by year. Leave it out of --by.");
        }
        this.now = now;
        this.before = before;
        flaggedOnly = by.isEmpty();
        grouping = Grouping.of(
                by.isEmpty() ? List.of(Field.SUBSTANCE, Field.SECTOR, Field.STAGE, Field.GROUP) : by, warming);
        findUnmatched(now.lines(), before.lines());
        findUnmatched(before.lines(), now.lines());
    }

    private void findUnmatched(List<Line> some, List<Line> others) {
        Map<List<String>, List<Line>> sources = Line.group(others, SOURCE);
        Map<List<String>, List<Line>> processes = Line.group(others, PROCESS);
        Line.group(some, SOURCE).forEach((source, lines) -> {
            List<Line> match = sources.getOrDefault(source, List.of());
            List<Line> process = processes.getOrDefault(lines.get(0).get(PROCESS), List.of());
            boolean lacking = match.isEmpty()
                    ? !process.isEmpty() && missing(process) == process.size()
                    : missing(match) == match.size() || missing(match) > missing(lines);
            if (lacking && missing(lines) < lines.size()) {
                unmatched.add(source);
            }
        });
    }

    private static long missing(List<Line> lines) {
        return lines.stream().filter(line -> !line.isEstimated()).count();
    }

    private Map<List<String>, Change> changes(Grouping by) {
        Map<List<String>, Total> first = by.totals(now);
        Map<List<String>, Total> second = by.totals(before);
        List<Line> reference = before.lines();
        Map<String, Double> wholes = new HashMap<>();
        Map<List<String>, Change> changes = new TreeMap<>(Grouping::compare);
        Stream.concat(first.keySet().stream(), second.keySet().stream())
                .distinct()
                .forEach(key -> {
                    String substance = key.get(by.fields().indexOf(Field.SUBSTANCE));
                    Total one = first.getOrDefault(key, now.total(substance, List.of(), by.warming()));
                    Total other = second.getOrDefault(key, before.total(substance, List.of(), by.warming()));
                    double whole = wholes.computeIfAbsent(
                            substance,
                            name -> before.total(name, reference, by.warming()).kilograms());
                    changes.put(key, new Change(one, other, whole, isMatched(one) && isMatched(other)));
                });
        return changes;
    }

    private boolean isMatched(Total total) {
        return !total.lacksPlugin() && total.lines().stream().noneMatch(line -> unmatched.contains(line.get(SOURCE)));
    }

    @Override
    public void rows(Output output) {
        List<Column> columns = grouping.columns();
        Stream.of("kg", "against_kg", "change_kg", "change_pct", "change_pct_of_total")
                .forEach(name -> columns.add(Column.number(name)));
        columns.addAll(List.of(Column.text("flag"), Column.text("note")));
        boolean warming = grouping.warming().isChosen();
        if (warming) {
            columns.add(Column.number("change_kg_co2e"));
        }
        TableWriter table = output.table(columns);
        changes(grouping).forEach((key, change) -> {
            grouping.write(key, table);
            table.number(change.now().kilograms()).number(change.before().kilograms());
            table.number(change.kilograms()).number(change.percent()).number(change.percentOfWhole());
            table.text(change.flag()).text(change.note());
            if (warming) {
                table.number(change.kilograms()
                        * grouping.warming().potential(change.now().substance()));
            }
            table.endRow();
        });
    }

    @Override
    public Blocks text() {
        Scale scale = Scale.fitting(before.lines());
        Warming warming = grouping.warming();
        Grouping substances = Grouping.of(List.of(Field.SUBSTANCE), warming);
        Map<List<String>, Change> totals = new LinkedHashMap<>(changes(substances));
        changes(Grouping.of(List.of(), warming)).forEach(totals::putIfAbsent);
        Map<List<String>, Change> groups = changes(grouping);
        int count = groups.size();
        long unlike =
                groups.values().stream().filter(change -> !change.comparable()).count();
        groups.values().removeIf(change -> flaggedOnly && change.flag().isEmpty());
        String which = groups.size() + " of " + count + " groups pass a threshold"
                + (unlike == 0 ? "" : ", and " + unlike + " cannot be compared")
                + ". --by COLUMNS or --format csv lists all.";
        Blocks text = Blocks.of("Inventory of " + now.scenario().title() + " against "
                        + before.scenario().title() + ", in " + scale.unit() + "\n\n")
                .add(grid(substances, totals, scale))
                .add(flaggedOnly ? "\n" + Text.wrap(which, 0, 0) : "");
        if (!groups.isEmpty() && !grouping.fields().equals(substances.fields())) {
            text.add("\n").add(grid(grouping, groups, scale));
        }
        String flags = "Flags: the change is over 5% of the row's own figure, or over 0.5% of the substance's total."
                + " n/c: not comparable, as a source is estimated in one run only.";
        return text.add("\n" + new Extras(warming, null).legend() + Text.wrap(flags, 0, 2));
    }

    private static Grid grid(Grouping by, Map<List<String>, Change> changes, Scale scale) {
        List<String> headings = by.headings();
        headings.addAll(List.of("this run ", "against ", "change", "%", "flags"));
        Grid grid = new Grid(headings, by.fields().size(), headings.size());
        changes.forEach((key, change) -> {
            List<String> cells = new ArrayList<>(key);
            cells.addAll(List.of(change.now().shown(scale), change.before().shown(scale)));
            cells.add(change.comparable() ? scale.show(change.kilograms()) : "n/c");
            cells.addAll(List.of(Words.fixed(change.percent(), 1), change.flag()));
            grid.add(cells);
        });
        return grid;
    }
}
