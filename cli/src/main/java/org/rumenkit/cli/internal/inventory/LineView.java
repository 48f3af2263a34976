package org.rumenkit.cli.internal.inventory;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rumenkit.inventory.Stage;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.TableWriter;
import org.rumenkit.tables.messages.Words;

/** The inventory itself: every line for programs, and the totals of each sector for people. */
record LineView(Calculation run, Extras extras) implements View {
    private static final List<Field> BEFORE =
            List.of(Field.YEAR, Field.REGION, Field.SECTOR, Field.MODULE, Field.CATEGORY, Field.STAGE, Field.SUBSTANCE);
    private static final List<Field> AFTER = List.of(Field.METHOD, Field.CODE, Field.GROUP, Field.DETAIL);
    private static final int MOST_SUBSTANCES = 7;

    @Override
    public void rows(Output output) {
        List<Column> columns = new ArrayList<>();
        BEFORE.forEach(field -> columns.add(field.column()));
        columns.add(Column.number("kg"));
        AFTER.forEach(field -> columns.add(field.column()));
        columns.add(Column.text("note"));
        columns.addAll(extras.columns());
        TableWriter table = output.table(columns);
        for (Line line : run.lines()) {
            BEFORE.forEach(field -> field.write(line.get(field), table));
            table.number(line.kilograms());
            AFTER.forEach(field -> field.write(line.get(field), table));
            table.text(line.note());
            extras.write(new Total(line.get(Field.SUBSTANCE), List.of(line), false), table);
            table.endRow();
        }
    }

    @Override
    public Blocks text() {
        List<Line> all = run.lines();
        Scale scale = Scale.fitting(all);
        Blocks text = Blocks.of("Inventory of " + run.scenario().title() + ", in " + scale.unit() + "\n");
        if (all.isEmpty()) {
            return text.add("\nThe plugins that ran emit nothing.\n");
        }
        // Ditch loads would vanish on the scale of the emissions to air, so they stand apart.
        List<String> elsewhere =
                Line.distinct(all.stream().filter(line -> !line.isDitch()).toList(), Field.SUBSTANCE);
        List<Line> ditches = all.stream()
                .filter(line -> !elsewhere.contains(line.get(Field.SUBSTANCE)))
                .toList();
        if (!elsewhere.isEmpty()) {
            sectors(
                    all.stream()
                            .filter(line -> elsewhere.contains(line.get(Field.SUBSTANCE)))
                            .toList(),
                    scale,
                    text);
        }
        if (!ditches.isEmpty()) {
            text.add("\n").add(totals("Into ditches", ditches, Scale.fitting(ditches)));
        }
        return text.add(extras.legend());
    }

    private void sectors(List<Line> all, Scale scale, Blocks text) {
        List<Line> emitted = all.stream().filter(line -> !line.failed()).toList();
        for (String sector :
                Line.distinct(emitted, Field.SECTOR).stream().sorted().toList()) {
            List<Line> lines = Line.where(emitted, Field.SECTOR, sector);
            List<String> substances = substances(lines);
            for (int first = 0; first < substances.size(); first += MOST_SUBSTANCES) {
                List<String> shown = substances.subList(first, Math.min(substances.size(), first + MOST_SUBSTANCES));
                text.add("\n").add(sector(sector, lines, shown, scale));
            }
        }
        text.add("\n").add(totals("All sectors", all, scale));
    }

    private List<String> substances(List<Line> lines) {
        List<String> substances = new ArrayList<>(Calculation.substances(lines));
        if (substances.stream().anyMatch(extras.warming()::counts)) {
            substances.add(Warming.EQUIVALENTS);
        }
        return substances;
    }

    private Grid sector(String sector, List<Line> lines, List<String> substances, Scale scale) {
        List<String> headings = new ArrayList<>(List.of("Sector " + sector));
        substances.forEach(substance -> headings.add(substance + " "));
        Grid grid = new Grid(headings, 1, headings.size());
        List<String> stages = Stream.of(Stage.values()).map(Words::word).toList();
        for (Field field : List.of(Field.STAGE, Field.GROUP)) {
            grid.add(row("By " + field.word(), List.of(), substances, scale));
            for (String name : field == Field.STAGE ? stages : Line.distinct(lines, field)) {
                List<String> row = row("  " + name, Line.where(lines, field, name), substances, scale);
                if (row.stream().skip(1).anyMatch(cell -> !cell.isEmpty())) {
                    grid.add(row);
                }
            }
        }
        grid.add(row("Total", lines, substances, scale));
        return grid;
    }

    private List<String> row(String label, List<Line> lines, List<String> substances, Scale scale) {
        List<String> cells = new ArrayList<>(List.of(label));
        for (String substance : substances) {
            Total total = run.total(substance, lines, extras.warming());
            cells.add(total.lines().isEmpty() ? "" : total.shown(scale));
        }
        return cells;
    }

    private Grid totals(String title, List<Line> lines, Scale scale) {
        List<String> headings = new ArrayList<>(List.of(title, scale.unit() + " "));
        headings.addAll(extras.headings());
        headings.add("");
        Grid grid = new Grid(headings, 1, headings.size() - 1);
        for (String substance : substances(lines)) {
            Total total = run.total(substance, lines, extras.warming());
            List<String> cells = new ArrayList<>(List.of("  " + substance, total.shown(scale)));
            cells.addAll(extras.shown(total, scale));
            cells.add(total.note());
            grid.add(cells);
        }
        return grid;
    }
}
