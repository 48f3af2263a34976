package org.rumenkit.cli.internal.options;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rumenkit.cli.internal.console.Console;
import org.rumenkit.files.MealPlan;
import picocli.CommandLine.Option;

/** The mixin for --meals, where a cow is otherwise fed constantly. */
public final class MealOptions {
    @Option(
            names = "--meals",
            paramLabel = "FILE_OR_PATTERN",
            description =
                    "Feed in meals, as 'day' does: a meals table, or one of constant, twice-daily and free-access."
                            + " Results are then those of the whole day, and take far longer.")
    private @Nullable String meals;

    /** Returns the pattern or reads the table; empty without the option. */
    public Optional<MealPlan> read(Console console) {
        return Optional.ofNullable(meals).map(name -> MealPlan.find(name, console::source, console::warn));
    }
}
