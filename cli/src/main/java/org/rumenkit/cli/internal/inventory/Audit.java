package org.rumenkit.cli.internal.inventory;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.rumenkit.cli.internal.command.Version;
import org.rumenkit.cli.internal.document.Document;
import org.rumenkit.cli.internal.text.Text;
import org.rumenkit.inventory.Balance;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.InventoryData;
import org.rumenkit.tables.messages.Words;

/** What a person must know beside the figures of a run: its balance, its gaps and its inputs. */
record Audit(Calculation run) {
    private static final String NITROGEN = "N";
    private static final int MOST_NAMED = 5;

    Blocks text() {
        return Blocks.of("\n").add(balance()).add(notEstimated() + "\n" + settings() + notes(List.of()));
    }

    /** As {@link #text}, with the balance in a line and without the gaps. */
    Blocks compact() {
        return Blocks.of(compact(List.of()));
    }

    /** Leaves out the notes that were shown before. */
    String compact(List<String> shown) {
        return "\n" + Text.wrap(closure(), 0, 2) + "\n" + settings() + notes(shown);
    }

    String settings() {
        StringBuilder text = new StringBuilder("Basis\n");
        List<String> sentences =
                new ArrayList<>(List.of("RumenKit " + Version.number() + ", parameter set " + run.parameters() + "."));
        if (!run.modules().isEmpty()) {
            sentences.add("Only the modules " + Words.list(run.modules()) + ".");
        }
        if (!run.options().isEmpty()) {
            sentences.add("Options: " + run.options() + ".");
        }
        sentences.addAll(overridden().isEmpty() ? List.of("All tables are the bundled ones.") : overridden());
        sentences.forEach(sentence -> text.append(Text.wrap(sentence, 2, 4)));
        return text.toString();
    }

    /** Lists on a page the tables that the run read. */
    void inputs(Document page) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("table", "origin", "SHA-256")));
        for (InventoryData.Input input : run.result().inputs()) {
            rows.add(List.of(input.name(), input.overridden() ? "overridden" : "bundled", input.sha256()));
        }
        page.heading("Tables used for " + run.scenario().title());
        page.table(rows);
    }

    private String notes(List<String> shown) {
        String notes = run.result().notes().stream()
                .filter(note -> !shown.contains(note))
                .map(note -> Text.wrap(note, 2, 4))
                .collect(Collectors.joining());
        return notes.isEmpty() ? "" : "\nNotes\n" + notes;
    }

    /** Returns what goes to standard error when the results are rows, a line each. */
    List<String> brief() {
        List<String> lines = new ArrayList<>();
        if (run.scenario().provisional()) {
            lines.add("Inventory of " + run.scenario().title() + ".");
        }
        lines.add(closure());
        long missing = gaps().size();
        if (missing > 0) {
            lines.add("Not estimated: " + missing + " of "
                    + run.result().emissions().size() + " lines.");
        }
        lines.addAll(overridden());
        run.result().notes().forEach(note -> lines.add("Note: " + note));
        return lines;
    }

    private List<String> overridden() {
        List<String> same = run.result().inputs().stream()
                .filter(input -> input.overridden() && !run.edited().contains(input.name()))
                .map(InventoryData.Input::name)
                .toList();
        String start = "Tables overridden by " + run.scenario().data();
        List<String> sentences = new ArrayList<>();
        if (!run.edited().isEmpty()) {
            sentences.add(start + ", and edited: " + String.join(", ", run.edited()) + ".");
        }
        if (!same.isEmpty()) {
            sentences.add(start + ", but equal to the bundled ones: " + String.join(", ", same) + ".");
        }
        return sentences;
    }

    private List<Balance> nitrogen() {
        return run.result().balances().stream()
                .filter(balance -> balance.name().equals(NITROGEN))
                .toList();
    }

    private String closure() {
        List<Balance> balances = nitrogen();
        if (balances.isEmpty()) {
            return "Nitrogen balance: none, as this run computes no nitrogen flow.";
        }
        double gap = run.result().balances().stream()
                .mapToDouble(balance -> Math.abs(balance.gap()))
                .max()
                .orElse(0);
        Scale scale = Scale.fitting(run.lines());
        return String.format(
                Locale.ROOT,
                "Nitrogen balance: %s in and %s out, in %s N. Largest relative gap: %.0e.",
                scale.show(sum(terms(Balance::inputs))),
                scale.show(sum(terms(Balance::outputs))),
                scale.unit(),
                gap);
    }

    private Blocks balance() {
        Blocks text = new Blocks();
        if (!nitrogen().isEmpty()) {
            Scale scale = Scale.fitting(run.lines());
            double whole = sum(terms(Balance::inputs));
            Grid grid = new Grid(List.of("Nitrogen", "", scale.unit() + " N", "%"), 2, 4);
            for (String side : List.of("in", "out")) {
                terms(side.equals("in") ? Balance::inputs : Balance::outputs)
                        .forEach((name, mass) -> grid.add(
                                List.of("  " + side, name, scale.show(mass), Words.fixed(100 * mass / whole, 1))));
            }
            text.add(grid);
        }
        return text.add(Text.wrap(closure(), 0, 2));
    }

    /** A figure's name may end in its category, after a colon. */
    private Map<String, Double> terms(Function<Balance, List<Figure>> side) {
        Map<String, Double> terms = new TreeMap<>();
        for (Balance balance : nitrogen()) {
            side.apply(balance)
                    .forEach(figure -> terms.merge(figure.label().split(":", 2)[0], figure.value(), Double::sum));
        }
        return terms;
    }

    private static double sum(Map<String, Double> terms) {
        return terms.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    private List<Line> gaps() {
        return run.lines().stream()
                .filter(line -> !line.isEstimated() && !line.failed())
                .toList();
    }

    private String notEstimated() {
        if (gaps().isEmpty()) {
            return "";
        }
        Map<String, List<Line>> byReason = new LinkedHashMap<>();
        for (List<Line> lines :
                Line.group(gaps(), List.of(Field.MODULE, Field.STAGE)).values()) {
            byReason.computeIfAbsent(reason(lines), reason -> new ArrayList<>()).addAll(lines);
        }
        StringBuilder text = new StringBuilder(
                "\nNot estimated (NE; a sum with * lacks such lines; --format csv gives every reason)\n");
        byReason.forEach((reason, lines) -> text.append(Text.wrap(
                Words.list(Calculation.substances(lines)) + " (" + String.join(", ", Line.distinct(lines, Field.STAGE))
                        + ") of " + reason,
                2,
                4)));
        return text.toString();
    }

    private static String reason(List<Line> lines) {
        List<String> categories = Line.distinct(lines, Field.CATEGORY);
        String which = categories.size() <= MOST_NAMED
                ? Words.list(categories)
                : categories.get(0) + " and " + (categories.size() - 1) + " more";
        boolean several = lines.stream().map(Line::note).distinct().count() > 1;
        return which + ": " + (several ? "e.g. " : "") + lines.get(0).note();
    }
}
