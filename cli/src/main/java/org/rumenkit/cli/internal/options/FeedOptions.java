package org.rumenkit.cli.internal.options;

import org.jspecify.annotations.Nullable;
import org.rumenkit.cli.internal.console.Console;
import org.rumenkit.diet.FeedLibrary;
import org.rumenkit.files.FeedFile;
import picocli.CommandLine.Option;

/** The mixin for --feeds. */
public final class FeedOptions {
    @Option(
            names = "--feeds",
            paramLabel = "FILE",
            description = "A table of your own feeds, which add to the library or override its values.")
    private @Nullable String file;

    /** Returns the standard library with the user's feeds. */
    public FeedLibrary library(Console console) {
        FeedLibrary standard = FeedLibrary.standard();
        return file == null ? standard : FeedFile.read(console.source(file), standard, console::warn);
    }
}
