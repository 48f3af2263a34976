package org.rumenkit.cli.internal.inventory;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rumenkit.cli.internal.text.Text;
import org.rumenkit.inventory.Figure;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.TableWriter;
import org.rumenkit.tables.messages.Words;

/** The derivation of the lines that were picked. People get the tree of one line, or the list of several. */
record TraceView(Calculation run, List<Line> lines, int depth) implements View {
    private static final List<Field> NAMES = List.of(
            Field.SUBSTANCE, Field.CATEGORY, Field.STAGE, Field.DETAIL, Field.REGION, Field.SECTOR, Field.MODULE);
    private static final int MOST_LISTED = 40;
    /** Below this level the tree stops moving right, to leave room for the text. */
    private static final int MOST_INDENTS = 20;

    private static final MathContext DIGITS = new MathContext(7);

    @Override
    public void rows(Output output) {
        List<Column> columns = new ArrayList<>();
        NAMES.forEach(field -> columns.add(field.column()));
        Stream.of("step", "parent", "depth").forEach(name -> columns.add(Column.number(name)));
        columns.addAll(List.of(Column.text("figure"), Column.number("value")));
        Stream.of("unit", "formula", "source").forEach(name -> columns.add(Column.text(name)));
        columns.addAll(List.of(Column.number("same_as"), Column.text("note")));
        TableWriter table = output.table(columns);
        Trace trace = new Trace(depth);
        for (Line line : lines) {
            for (Trace.Step step : trace.of(line.figure())) {
                Figure figure = step.figure();
                line.get(NAMES).forEach(table::text);
                table.number(step.number()).number(orNone(step.parent())).number(step.depth());
                table.text(figure.label()).number(figure.isMissing() ? Double.NaN : figure.value());
                table.text(figure.unit()).text(figure.formula()).text(figure.source());
                table.number(orNone(step.sameAs()))
                        .text(figure.whyMissing().orElse(""))
                        .endRow();
            }
        }
    }

    private static double orNone(int step) {
        return step == 0 ? Double.NaN : step;
    }

    @Override
    public Blocks text() {
        return Blocks.of(layOut());
    }

    private String layOut() {
        return lines.size() == 1 ? tree(lines.get(0)) : list();
    }

    private String tree(Line line) {
        StringBuilder text = new StringBuilder(Text.wrap(
                line.get(Field.SUBSTANCE) + " from " + line.get(Field.CATEGORY) + " in "
                        + run.scenario().title(),
                0,
                0));
        text.append(Text.wrap(
                Stream.of(Field.STAGE, Field.DETAIL, Field.REGION, Field.SECTOR, Field.MODULE, Field.METHOD, Field.CODE)
                        .filter(field -> !line.get(field).isEmpty())
                        .map(field -> field.word() + ": " + line.get(field))
                        .collect(Collectors.joining("; ")),
                0,
                2));
        text.append('\n');
        List<Trace.Step> steps = new Trace(depth).of(line.figure());
        Set<Integer> cited = steps.stream().map(Trace.Step::sameAs).collect(Collectors.toSet());
        steps.forEach(step -> text.append(step(step, cited.contains(step.number()))));
        if (steps.stream().anyMatch(Trace.Step::cut)) {
            text.append("\n(...) has inputs that a greater --depth shows.\n");
        }
        return text.toString();
    }

    private static String step(Trace.Step step, boolean cited) {
        Figure figure = step.figure();
        int margin = 2 * Math.min(step.depth(), MOST_INDENTS);
        String value = figure.isMissing() ? "not estimated" : number(figure.value()) + " " + figure.unit();
        String mark = step.sameAs() > 0 ? " (see #" + step.sameAs() + ")" : step.cut() ? " (...)" : "";
        String head = Text.wrap(
                "- " + figure.label() + " = " + value + mark + (cited ? " #" + step.number() : ""), margin, margin + 4);
        String basis;
        if (step.sameAs() > 0 || step.cut()) {
            return rails(head, margin);
        } else if (!figure.formula().isEmpty()) {
            basis = "= " + figure.formula();
        } else {
            basis = figure.whyMissing().orElse(figure.source().isEmpty() ? "" : "from " + figure.source());
        }
        String body = basis.isEmpty() ? "" : Text.wrap(basis, margin + 2, margin + 4);
        return rails(head, margin) + rails(body, margin);
    }

    /** Draws a rail for each level, so that the eye can follow a deep tree. */
    private static String rails(String block, int margin) {
        return block.lines()
                .map(row -> "| ".repeat(margin / 2) + row.substring(margin) + "\n")
                .collect(Collectors.joining());
    }

    private static String number(double value) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        return Math.abs(value) >= 1e6
                ? Words.fixed(value, 0)
                : BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString();
    }

    private String list() {
        StringBuilder text =
                new StringBuilder(lines.size() + " lines of " + run.scenario().title() + " match. Their sum:\n");
        for (String substance : Calculation.substances(lines)) {
            Total total = run.total(substance, lines, Warming.NONE);
            boolean known = !Double.isNaN(total.kilograms());
            text.append("  ")
                    .append(known ? number(total.kilograms()) + " kg " : "")
                    .append(substance);
            text.append(total.note().isEmpty() ? "" : " (" + total.note() + ")").append('\n');
        }
        List<Field> differing = NAMES.stream()
                .filter(field -> Line.distinct(lines, field).size() > 1)
                .toList();
        List<String> headings = new ArrayList<>(List.of("line"));
        differing.forEach(field -> headings.add(field.word()));
        headings.add("kg");
        Grid grid = new Grid(headings, headings.size() - 1, headings.size());
        for (int i = 0; i < Math.min(lines.size(), MOST_LISTED); i++) {
            Line line = lines.get(i);
            List<String> cells = new ArrayList<>(List.of(String.valueOf(i + 1)));
            cells.addAll(line.get(differing));
            cells.add(line.isEstimated() ? number(line.kilograms()) : "NE");
            grid.add(cells);
        }
        text.append('\n').append(grid);
        if (lines.size() > MOST_LISTED) {
            text.append("... and ").append(lines.size() - MOST_LISTED).append(" more.\n");
        }
        String options = differing.stream().map(field -> "--" + field.word()).collect(Collectors.joining(", "));
        return text + "\n" + Text.wrap("To trace one, add --line N, or narrow with " + options + ".", 0, 2);
    }
}
