package org.rumenkit.cli.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.rumenkit.cli.Run;

/** Writes the answers of the program on the class path into the transcripts of its release. */
public final class Recorder {
    private Recorder() {}

    /** Takes the release's folder, and a folder for the files that the commands write. */
    public static void main(String[] arguments) throws Exception {
        Path release = Path.of(arguments[0]);
        Path scratch = Files.createDirectories(Path.of(arguments[1]));
        assertThat(Run.of("--version").out().strip())
                .as("only a release itself may fill its folder")
                .isEqualTo("RumenKit " + release.getFileName());

        List<String> lines = new ArrayList<>();
        for (var asker : new CommandLines(release, scratch).askers().entrySet()) {
            Path transcript = release.resolve(asker.getKey());
            Transcript.record(transcript, asker.getValue());
            for (Transcript.Entry entry : Transcript.read(transcript)) {
                assertThat(entry.facts().get(0)).as(entry.question()).isEqualTo("exit 0");
                String formats = transcript.endsWith("columns.txt") ? " --format csv --format json " : " ";
                lines.add(entry.question().replace('=', ' ') + formats);
            }
        }
        try (Server server = new Server(scratch)) {
            Transcript.record(release.resolve("routes.txt"), question -> server.ask(release, question));
        }
        assertThat(unused(lines))
                .as("options and values that no command line has")
                .isEmpty();
    }

    private static List<String> unused(List<String> lines) {
        List<String> commands =
                find("(?m)^  ([a-z][a-z-]*)  +[A-Z]", Run.of("--help").out());
        assertThat(commands).contains("simulate", "serve");
        List<String> unused = new ArrayList<>();
        for (String command : commands) {
            for (String use : command.equals("serve") ? List.<String>of() : uses(command)) {
                if (lines.stream()
                        .noneMatch(line -> line.startsWith(command + " ") && line.contains(" " + use + " "))) {
                    unused.add(command + " " + use);
                }
            }
        }
        return unused;
    }

    /** Returns each option of the help page, and each value that its refusal of a wrong one lists. */
    private static List<String> uses(String command) {
        List<String> uses = new ArrayList<>();
        for (String option : find(
                "(?m)^ {2,6}(?:-\\w, )?(--[a-z-]+)", Run.of(command, "--help").out())) {
            uses.add(option);
            for (String values : find(
                    "expected one of \\[(.*?)]",
                    Run.of(command, option + "=?", "--help").err())) {
                find("(\\w+)", values.toLowerCase(Locale.ROOT)).forEach(value -> uses.add(option + " " + value));
            }
        }
        return uses;
    }

    private static List<String> find(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList();
    }
}
