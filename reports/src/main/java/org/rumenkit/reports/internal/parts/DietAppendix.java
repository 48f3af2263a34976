package org.rumenkit.reports.internal.parts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.Feed;
import org.rumenkit.diet.FeedProperty;
import org.rumenkit.model.Parameter;
import org.rumenkit.model.ParameterSet;
import org.rumenkit.reports.document.Document;
import org.rumenkit.reports.document.Grid;
import org.rumenkit.tables.messages.Words;

/** Lists on a report page what a result was computed from. */
public final class DietAppendix {
    private static final int MOST_LISTED = 200;

    /** The columns of diet and feed, which every table repeats. */
    private static final int NAMES = 2;

    /** The columns of figures that fit beside them on paper. */
    private static final int WIDEST = 7;

    private static final List<FeedProperty> ANALYSIS =
            Stream.of(FeedProperty.values()).filter(FeedProperty::isRequired).toList();

    private DietAppendix() {}

    /** Lists each feed of each diet with its analysis, the values that the user gave beyond it, and what was assumed. */
    public static void addTo(Document document, List<Diet> diets, ParameterSet parameters) {
        document.appendix(page -> write(diets, parameters, page));
    }

    private static void write(List<Diet> all, ParameterSet parameters, Document document) {
        List<Diet> diets = all.subList(0, Math.min(MOST_LISTED, all.size()));
        List<FeedProperty> shown = Stream.of(FeedProperty.values())
                .filter(property -> ANALYSIS.contains(property) || isGiven(property, diets))
                .toList();
        boolean withMilk = diets.stream().anyMatch(diet -> diet.milk().isPresent());
        List<String> header = new ArrayList<>(List.of("diet", "feed", "intake\nkg DM/d"));
        shown.forEach(property -> header.add(property.label() + "\n" + property.unit()));
        header.addAll(withMilk ? List.of("milk\nkg/d", "milk fat\n%", "milk protein\n%") : List.of());
        List<List<String>> rows = new ArrayList<>();
        for (Diet diet : diets) {
            for (Diet.Portion portion : diet.portions()) {
                List<String> cells =
                        new ArrayList<>(List.of(diet.name(), portion.feed().name()));
                cells.add(Words.fixed(portion.intake(), 2));
                shown.forEach(property ->
                        cells.add(Words.number(portion.feed().find(property).orElse(Double.NaN))));
                cells.addAll(withMilk ? milk(diet) : List.of());
                rows.add(cells);
            }
        }
        document.heading("Diets used");
        if (diets.size() < all.size()) {
            document.paragraph("These are the first " + diets.size() + " of " + all.size() + " diets.");
        }
        for (int first = NAMES; first < header.size(); first += WIDEST) {
            int last = Math.min(header.size(), first + WIDEST);
            Grid grid = new Grid(part(header, first, last));
            for (List<String> row : rows) {
                grid.row(part(row, first, last));
            }
            document.grid(grid);
        }
        document.list(Assumptions.of(diets));
        parameters(parameters, document);
    }

    /** Lists how a user's parameter set differs from the default one, since the reader may not have its file. */
    private static void parameters(ParameterSet parameters, Document document) {
        if (ParameterSet.bundled().contains(parameters)) {
            return;
        }
        Grid grid = new Grid("parameter", "value", "default", "unit", "status");
        for (Parameter parameter : parameters.parameters()) {
            double usual = ParameterSet.standard().get(parameter.name()).value();
            if (parameter.value() != usual) {
                grid.row(List.of(
                        parameter.name(),
                        Words.number(parameter.value()),
                        Words.number(usual),
                        parameter.unit(),
                        Words.word(parameter.status())));
            }
        }
        document.heading("Where " + parameters.name() + " differs from "
                + ParameterSet.standard().name());
        document.grid(grid);
    }

    private static List<String> part(List<String> row, int from, int to) {
        return Stream.concat(row.subList(0, NAMES).stream(), row.subList(from, to).stream())
                .toList();
    }

    private static boolean isGiven(FeedProperty property, List<Diet> diets) {
        return diets.stream()
                .flatMap(diet -> diet.portions().stream())
                .anyMatch(portion -> portion.feed().origin(property) == Feed.Origin.GIVEN);
    }

    private static List<String> milk(Diet diet) {
        return diet.milk()
                .map(milk ->
                        List.of(Words.number(milk.amount()), Words.number(milk.fat()), Words.number(milk.protein())))
                .orElse(Collections.nCopies(3, Words.ABSENT));
    }
}
