package org.rumenkit.cli.internal.options;

import java.util.List;
import org.rumenkit.cli.internal.console.Console;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.FeedLibrary;
import org.rumenkit.files.DietFiles;
import org.rumenkit.tables.TableSource;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The mixin for the argument DIETS and for --feeds. */
public final class DietOptions {
    @Parameters(index = "0", paramLabel = "DIETS", description = "The diet table, or - for standard input.")
    private String file = "";

    @Mixin
    private FeedOptions feeds = new FeedOptions();

    /** Returns the standard library with the user's feeds. */
    public FeedLibrary library(Console console) {
        return feeds.library(console);
    }

    /** Reads the diets, at least one. */
    public List<Diet> read(Console console) {
        return read(console.source(file), library(console), console);
    }

    /** As {@link #read(Console)}, into a {@linkplain DietFiles#readPacked packed} list. */
    public List<Diet> readPacked(Console console, Runnable whenLong) {
        List<Diet> diets = DietFiles.readPacked(console.source(file), library(console), console::warn, whenLong);
        console.log("Read {} diets from {}", diets.size(), file);
        return diets;
    }

    /** As {@link #read(Console)}, for a command that needs the library too. */
    public List<Diet> read(FeedLibrary library, Console console) {
        return read(console.source(file), library, console);
    }

    private List<Diet> read(TableSource source, FeedLibrary library, Console console) {
        List<Diet> diets = DietFiles.read(source, library, console::warn);
        console.log("Read {} diets from {}", diets.size(), file);
        return diets;
    }
}
