package org.rumenkit.cli.released;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rumenkit.cli.Main;

/** The workbench, in a process of its own on a free port. */
final class Server implements AutoCloseable {
    /** With every option of the command, since no transcript can hold a command that does not end. */
    private static final String COMMAND = "serve --port 0 --no-browser --verbose"
            + " --sheet diets --decimal point --encoding UTF-8 --shares percent --totals skip";

    private static final Pattern ADDRESS = Pattern.compile("http://127\\.0\\.0\\.1:\\d+");

    private final HttpClient client =
            HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
    private final Process process;
    private final String address;

    Server(Path scratch) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-XX:TieredStopAtLevel=1"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(COMMAND.split(" ", -1)));
        Path errors = scratch.resolve("errors.txt");
        process = new ProcessBuilder(command).redirectError(errors.toFile()).start();
        Matcher printed =
                ADDRESS.matcher(String.valueOf(process.inputReader(UTF_8).readLine()));
        if (!printed.find()) {
            close();
            throw new IOException("The workbench printed no address. " + Files.readString(errors));
        }
        address = printed.group();
    }

    /** Sends {@code METHOD ADDRESS [FILE [HEADER:VALUE]]}, with that file of the release's folder as the body. */
    List<String> ask(Path release, String question) throws IOException, InterruptedException {
        String[] words = question.split(" ", -1);
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address + words[1]))
                .method(
                        words[0],
                        words.length > 2 ? BodyPublishers.ofFile(release.resolve(words[2])) : BodyPublishers.noBody());
        if (words.length > 3) {
            request.headers(words[3].split(":", 2));
        }
        HttpResponse<String> reply = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
        String type = reply.headers().firstValue("Content-Type").orElse("").replaceFirst(";.*", "");
        List<String> facts = new ArrayList<>(List.of("status " + reply.statusCode() + " " + type));
        if (type.equals("application/json")) {
            facts.addAll(Members.of(reply.body()));
        }
        return facts;
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
