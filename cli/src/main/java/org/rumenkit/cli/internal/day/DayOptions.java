package org.rumenkit.cli.internal.day;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rumenkit.cli.internal.command.Console;
import org.rumenkit.diet.Diet;
import org.rumenkit.tables.TableSource;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;
import picocli.CommandLine.Option;

/** The mixin for --meals, --step, --from and --days. */
final class DayOptions {
    private static final int USUAL_DAYS = 14;
    private static final int MOST_DAYS = 365;
    private static final int MINUTES = 1440;

    @Option(
            names = "--meals",
            paramLabel = "FILE_OR_PATTERN",
            description = "A meals table, or one of constant, twice-daily (the default) and free-access.")
    private String meals = MealPattern.TWICE_DAILY.word();

    @Option(
            names = "--step",
            paramLabel = "HOURS",
            description = "The time between rows, such as 0.5 or 0:10. Without it: 0.25, and 1 in a report.")
    private @Nullable String step;

    @Option(
            names = "--from",
            paramLabel = "DIET",
            description = "Follow a cow that is used to this diet of the table, after a change to each other one.")
    private @Nullable String from;

    @Option(names = "--days", paramLabel = "N", description = "How many days to follow with --from (default: 14).")
    private @Nullable Integer days;

    MealPlan meals(Console console) {
        Optional<MealPattern> pattern = MealPattern.named(meals);
        if (pattern.isPresent()) {
            return MealPlan.of(pattern.get());
        }
        TableSource source = console.source(meals);
        if (source.path().filter(Files::notExists).isPresent()) {
            throw new BadInputException(Words.quote(meals) + " is neither a meal pattern nor a file. Name a file that"
                    + " exists, or one of the patterns: " + String.join(", ", MealPattern.words()) + ".");
        }
        return MealTable.read(source, console::warn);
    }

    boolean hasStep() {
        return step != null;
    }

    /** Returns the moments in a day that --step asks for, or else the usual number. */
    int moments(int usual) {
        if (step == null) {
            return usual;
        }
        double count = 24 / Hours.parse(step);
        long whole = Math.round(count);
        // A third of an hour may be typed as 0.333.
        if (whole < 2 || whole > MINUTES || Math.abs(count - whole) > 2e-3 * count) {
            throw new BadInputException("--step is " + Words.quote(step) + ". Give hours that divide the day evenly,"
                    + " from a minute to 12: such as 1, 0.25 or 0:10.");
        }
        return (int) whole;
    }

    /** Returns the diet before the change, if there is to be one. */
    Optional<Diet> before(List<Diet> diets) {
        String name = from;
        if (name == null) {
            if (days != null) {
                throw new BadInputException("--days counts from a change of diet. Name the old diet with --from.");
            }
            return Optional.empty();
        }
        Optional<Diet> before =
                diets.stream().filter(diet -> diet.name().equals(name)).findFirst();
        if (before.isEmpty()) {
            throw new BadInputException("--from names " + Words.quote(name) + ", which is not in the diet table. "
                    + new DietIndex(diets).advice(name));
        }
        if (diets.size() == 1) {
            throw new BadInputException("--from names the only diet. Add the diet to change to, to the same table.");
        }
        return before;
    }

    int days() {
        if (days != null && (days < 1 || days > MOST_DAYS)) {
            throw new BadInputException("--days is " + days + ". Give 1 to " + MOST_DAYS + ".");
        }
        return days == null ? USUAL_DAYS : days;
    }
}
