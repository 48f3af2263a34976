package org.rumenkit.tables;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.rumenkit.tables.messages.Words;

/** What a path means as a place for results. */
final class OutputPaths {
    private static final int MAX_LINKS = 40;
    private static final int FILE_TYPE_BITS = 0xF000;
    private static final int PIPE_TYPE = 0x1000;

    /** Extensions that promise something other than the text that would be written. */
    private static final List<String> OTHER_KINDS =
            List.of(".xls", ".ods", ".html", ".tsv", ".pdf", ".doc", ".docx", ".png", ".jpg", ".jpeg", ".svg", ".rds");

    private OutputPaths() {}

    static Format format(Path path, @Nullable Format asked) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        for (String other : OTHER_KINDS) {
            if (name.endsWith(other)) {
                throw refuse(
                        path,
                        "Results cannot be written as " + other + ". End the name in .csv, .xlsx, .json or .txt.");
            }
        }
        Format named =
                name.endsWith(".csv") || isWorkbook(path) ? Format.CSV : name.endsWith(".json") ? Format.JSON : null;
        if (named == null) {
            return asked == null ? Format.TABLE : asked;
        }
        if (asked != null && asked != named) {
            throw refuse(path, "The extension does not fit the format " + Words.word(asked) + ". Change one of them.");
        }
        return named;
    }

    static boolean isWorkbook(Path path) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
    }

    static void check(Path path, Collection<Path> inputs) throws IOException {
        if (Files.isDirectory(path)) {
            throw refuse(path, "This is a folder. Name a file in it.");
        }
        List<Path> read = new ArrayList<>(inputs);
        read.add(Path.of("/dev/stdin"));
        for (Path input : read) {
            if (Files.isRegularFile(path) && Files.exists(input) && Files.isSameFile(path, input)) {
                throw refuse(path, "This file is an input and will not be overwritten. Choose another name.");
            }
        }
    }

    static Path standardOutput() {
        return Path.of("/dev/stdout");
    }

    static boolean namesStandardOutput(Path path) {
        return path.equals(standardOutput()) || path.equals(Path.of("/dev/fd/1"));
    }

    /** Open descriptors count too: replacing the file behind one would cut off whoever holds it. */
    static boolean isDevice(Path path) {
        return (Files.exists(path) && !Files.isRegularFile(path))
                || path.startsWith("/dev/fd")
                || path.startsWith("/dev/stderr");
    }

    static boolean isPipe(Path path) {
        try {
            return Files.getAttribute(path, "unix:mode") instanceof Integer mode
                    && (mode & FILE_TYPE_BITS) == PIPE_TYPE;
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
            return false;
        }
    }

    /** Unlike {@link Path#toRealPath}, this also follows a link to a file that does not exist yet. */
    static Path followLinks(Path path) throws IOException {
        Path target = path.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MAX_LINKS) {
                throw new FileSystemException(path.toString(), null, "Too many levels of symbolic links");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static TableException refuse(Path path, String message) {
        return TableException.of(path.toString(), 0, message);
    }
}
