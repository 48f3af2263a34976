package org.rumenkit.cli.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Every release's commands, options, columns, routes and files still work as {@link Recorder} found them. */
class ReleasedTest {
    private static final Path RELEASES = Path.of("..", ".ci", "release", "releases.txt");
    private static final Path RECORDED = Path.of("src", "test", "resources", "released");

    @TempDir
    Path scratch;

    @TestFactory
    Stream<DynamicTest> optionsAreAccepted() throws IOException {
        return commands("options.txt");
    }

    @TestFactory
    Stream<DynamicTest> columnsAndMembersStay() throws IOException {
        return commands("columns.txt");
    }

    @TestFactory
    Stream<DynamicTest> storedFilesGiveTheirResults() throws IOException {
        return commands("stored.txt");
    }

    @TestFactory
    Stream<DynamicTest> routesAnswer() throws IOException {
        List<Path> releases = releases();
        Server server = new Server(scratch);
        return releases.stream()
                .flatMap(release -> tests(release.resolve("routes.txt"), question -> server.ask(release, question)))
                .onClose(server::close);
    }

    private Stream<DynamicTest> commands(String name) throws IOException {
        return releases().stream()
                .flatMap(release -> tests(
                        release.resolve(name),
                        new CommandLines(release, scratch).askers().get(name)));
    }

    private static Stream<DynamicTest> tests(Path transcript, Transcript.Asker asker) {
        List<Transcript.Entry> entries = Transcript.read(transcript);
        assertThat(entries).isNotEmpty();
        return DynamicTest.stream(entries.stream(), Transcript.Entry::question, entry -> {
            try {
                Facts.assertKept(entry.facts(), asker.ask(entry.question()));
            } catch (AssertionError | RuntimeException e) {
                // Maven reports a dynamic test by its number alone.
                throw new AssertionError(transcript + ": " + entry.question() + "\n" + e.getMessage(), e);
            }
        });
    }

    private static List<Path> releases() throws IOException {
        List<Path> folders = Files.readAllLines(RELEASES).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> RECORDED.resolve(line.split(" ", -1)[0]))
                .toList();
        assertThat(folders).isNotEmpty().allSatisfy(folder -> assertThat(folder).isDirectory());
        return folders;
    }
}
