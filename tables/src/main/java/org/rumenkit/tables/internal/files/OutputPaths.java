package org.rumenkit.tables.internal.files;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** What a path means as a place for results. */
public final class OutputPaths {
    private static final int MAX_LINKS = 40;
    private static final int FILE_TYPE_BITS = 0xF000;
    private static final int PIPE_TYPE = 0x1000;

    private OutputPaths() {}

    public static boolean isWorkbook(Path path) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
    }

    public static void check(Path path, Collection<Path> inputs) throws IOException {
        if (Files.isDirectory(path)) {
            throw new RefusedFileException("This is a folder. Name a file in it.");
        }
        List<Path> read = new ArrayList<>(inputs);
        read.add(Path.of("/dev/stdin"));
        for (Path input : read) {
            if (Files.isRegularFile(path) && Files.exists(input) && Files.isSameFile(path, input)) {
                throw new RefusedFileException(
                        "This file is an input and will not be overwritten. Choose another name.");
            }
        }
    }

    public static Path standardOutput() {
        return Path.of("/dev/stdout");
    }

    public static boolean namesStandardOutput(Path path) {
        return path.equals(standardOutput()) || path.equals(Path.of("/dev/fd/1"));
    }

    /** Open descriptors count too: replacing the file behind one would cut off whoever holds it. */
    public static boolean isDevice(Path path) {
        return (Files.exists(path) && !Files.isRegularFile(path))
                || path.startsWith("/dev/fd")
                || path.startsWith("/dev/stderr");
    }

    public static boolean isPipe(Path path) {
        try {
            return Files.getAttribute(path, "unix:mode") instanceof Integer mode
                    && (mode & FILE_TYPE_BITS) == PIPE_TYPE;
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
            return false;
        }
    }

    /** Unlike {@link Path#toRealPath}, this also follows a link to a file that does not exist yet. */
    public static Path followLinks(Path path) throws IOException {
        Path target = path.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MAX_LINKS) {
                throw new FileSystemException(path.toString(), null, "Too many levels of symbolic links");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }
}
