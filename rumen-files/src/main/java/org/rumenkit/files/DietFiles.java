package org.rumenkit.files;

import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.FeedLibrary;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.TableSource;

/**
 * Reads and writes diet tables, as CSV or xlsx. A table with faults throws a {@link org.rumenkit.tables.TableException} that lists
 * them all.
 *
 * <pre>{@code
 * List<Diet> diets = DietFiles.read(Path.of("diets.csv"), FeedLibrary.standard());
 * }</pre>
 */
public final class DietFiles {
    private DietFiles() {}

    /** Returns the diets of a file, at least one. Warnings go to {@link System.Logger}, and so to standard error. */
    public static List<Diet> read(Path file, FeedLibrary feeds) {
        return read(
                TableSource.file(file),
                feeds,
                warning -> System.getLogger(DietFiles.class.getName()).log(Level.WARNING, warning));
    }

    /**
     * Returns the diets of a table, at least one, in the order in which they first appear.
     *
     * @param warnings hears of each input that is ignored, guessed at or probably not meant
     */
    public static List<Diet> read(TableSource source, FeedLibrary feeds, Consumer<String> warnings) {
        return DietReader.read(source, feeds, List.of(), List.of(), warnings).diets();
    }

    /**
     * As {@link #read(TableSource, FeedLibrary, Consumer)}, for a table that may hold millions of diets. All are checked,
     * but the list holds only their numbers and makes a diet each time that it is asked for one. So the same place gives
     * diets that are alike but not {@code equal}, apart from those with {@linkplain #estimatedIntakes estimated intakes}.
     *
     * @param whenLong runs once the table has proved to be long, so that the caller can prepare for it meanwhile
     */
    public static List<Diet> readPacked(
            TableSource source, FeedLibrary feeds, Consumer<String> warnings, Runnable whenLong) {
        return DietReader.readPacked(source, feeds, warnings, whenLong);
    }

    /** Returns whether any of some diets has milk. A {@linkplain #readPacked packed} list knows that without making them. */
    public static boolean hasMilk(List<Diet> diets) {
        List<Diet> held = diets instanceof EstimatedDiets estimated ? estimated.diets : diets;
        return held instanceof PackedDiets packed
                ? packed.hasMilk()
                : held.stream().anyMatch(diet -> diet.milk().isPresent());
    }

    /** Writes diets as a table that {@link #read} makes the same diets of, to ten digits. The caller commits the output. */
    public static void write(List<Diet> diets, Output output) {
        DietWriter.write(diets, output);
    }

    /**
     * Returns the diets that had no intake in their table, each with the energy need that gave it one.
     *
     * @param diets a list as {@link #read} returned it; any other has no such diets
     */
    public static Map<Diet, EnergyNeed> estimatedIntakes(List<Diet> diets) {
        return diets instanceof EstimatedDiets estimated ? estimated.needs : Map.of();
    }
}
