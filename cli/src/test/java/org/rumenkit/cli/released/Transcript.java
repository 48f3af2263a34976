package org.rumenkit.cli.released;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A file of questions, each on a line that starts with {@code $}, and under each the facts of a release's answer. */
final class Transcript {
    private static final String PROMPT = "$ ";

    /** Puts a question to the program on the class path, and returns the facts of its answer. */
    interface Asker {
        List<String> ask(String question) throws Exception;
    }

    record Entry(String question, List<String> facts) {}

    private Transcript() {}

    static List<Entry> read(Path file) {
        List<Entry> entries = new ArrayList<>();
        for (String line : lines(file)) {
            if (line.startsWith(PROMPT)) {
                entries.add(new Entry(line.substring(PROMPT.length()), new ArrayList<>()));
            } else if (isFact(line)) {
                entries.get(entries.size() - 1).facts().add(line);
            }
        }
        return entries;
    }

    /** Replaces the facts, and keeps the questions and comments. */
    static void record(Path file, Asker asker) throws Exception {
        List<String> lines = new ArrayList<>();
        for (String line : lines(file)) {
            if (line.startsWith(PROMPT)) {
                lines.add(line);
                lines.addAll(asker.ask(line.substring(PROMPT.length())));
            } else if (!isFact(line)) {
                lines.add(line);
            }
        }
        Files.writeString(file, String.join("\n", lines) + "\n");
    }

    private static List<String> lines(Path file) {
        try {
            return Files.readAllLines(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean isFact(String line) {
        return !line.isEmpty() && !line.startsWith("#");
    }
}
