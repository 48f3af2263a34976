package org.rumenkit.cli.released;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rumenkit.cli.Run;

/** Runs the command lines of a transcript, where {@code @/} is the release's folder and {@code ~/} an empty one. */
record CommandLines(Path release, Path scratch) {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");

    /** Returns the way to ask the questions of each transcript, by its file name. */
    Map<String, Transcript.Asker> askers() {
        return Map.of("options.txt", this::effects, "columns.txt", this::columns, "stored.txt", this::rows);
    }

    private List<String> effects(String line) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "run");
        List<String> facts = new ArrayList<>(List.of(exit(run(line, folder))));
        try (Stream<Path> files = Files.walk(folder)) {
            files.filter(file -> Files.isRegularFile(file) && file.toFile().length() > 0)
                    .map(file -> "wrote " + file.getFileName())
                    .sorted()
                    .forEach(facts::add);
        }
        return facts;
    }

    private List<String> columns(String line) {
        Run csv = run(line + " --format=csv", scratch);
        Run json = run(line + " --format=json", scratch);
        List<String> facts = new ArrayList<>(List.of(exit(csv)));
        csv.out().lines().limit(1).forEach(header -> facts.add("columns " + header));
        facts.addAll(Members.of(json.out()));
        return facts;
    }

    private List<String> rows(String line) {
        Run csv = run(line + " --format=csv", scratch);
        List<String> facts = new ArrayList<>(List.of(exit(csv)));
        csv.out().lines().forEach(row -> facts.add((facts.size() == 1 ? "columns " : "row ") + row));
        return facts;
    }

    /** A refusal's message is part of the fact, so that a failing test shows it. */
    private static String exit(Run run) {
        return "exit " + run.exit()
                + (run.exit() == 0
                        ? ""
                        : " " + String.join(" ", run.err().lines().toList()));
    }

    private Run run(String line, Path folder) {
        return Run.of(WORD.matcher(line)
                .results()
                .map(word -> word.group(word.group(1) == null ? 0 : 1))
                .map(word -> word.replace("@/", release + "/").replace("~/", folder + "/"))
                .toArray(String[]::new));
    }
}
