package org.rumenkit.workbench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.Feed;
import org.rumenkit.diet.FeedLibrary;
import org.rumenkit.diet.FeedProperty;
import org.rumenkit.diet.Milk;
import org.rumenkit.files.DietFiles;
import org.rumenkit.tables.ReadOptions;
import org.rumenkit.tables.TableSource;

/** A diet table in any form, as plain rows that the workbench can edit. */
record LoadedDiets(List<Loaded> diets, List<String> messages) {
    /** More than this is work for the command line, and would not fit in the browser's storage. */
    private static final int MOST_DIETS = 100;

    record Loaded(String name, List<Row> rows, @Nullable Milk milk) {}

    /** The cells are the intake and whatever the table gave of the feed, by column. */
    record Row(String feed, Map<String, Double> cells) {}

    static LoadedDiets read(TableSource source, ReadOptions options) {
        List<String> messages = new ArrayList<>();
        List<Diet> diets = options.during(() -> DietFiles.read(source, FeedLibrary.standard(), messages::add));
        if (diets.size() > MOST_DIETS) {
            messages.add("Only the first " + MOST_DIETS + " of " + diets.size() + " diets were loaded.");
        }
        return new LoadedDiets(
                diets.stream().limit(MOST_DIETS).map(LoadedDiets::loaded).toList(), messages);
    }

    private static Loaded loaded(Diet diet) {
        return new Loaded(
                diet.name(),
                diet.portions().stream().map(LoadedDiets::row).toList(),
                diet.milk().orElse(null));
    }

    private static Row row(Diet.Portion portion) {
        Map<String, Double> cells = new LinkedHashMap<>(Map.of("dmi_kg_d", portion.intake()));
        for (FeedProperty property : FeedProperty.values()) {
            if (portion.feed().origin(property) == Feed.Origin.GIVEN) {
                portion.feed().find(property).ifPresent(value -> cells.put(property.column(), value));
            }
        }
        return new Row(portion.feed().name(), cells);
    }
}
