package org.rumenkit.cli.internal.serve;

import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rumenkit.cli.internal.Application;
import org.rumenkit.cli.internal.command.Console;
import org.rumenkit.cli.internal.command.Exit;
import org.rumenkit.cli.internal.document.Web;
import org.rumenkit.diet.InvalidInputException;
import org.rumenkit.tables.TableException;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;
import picocli.CommandLine.ParameterException;

/** Answers a request with a bundled page, or by running a command. No option that names a file is passed on. */
final class Routes {
    private static final String API = "/api/";
    private static final String DIETS = "diets";
    private static final String MEALS = "meals";
    private static final String MEASURED = "measured";
    private static final Pattern PAGE = Pattern.compile("/((?:[a-z]+/)?[a-z]+(?:[-.][a-z]+)*\\.(html|css|js))");
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript");

    /** A route, with its method and options. Those that are posted to take a diet table as their body. */
    private enum Route {
        SIMULATE("POST", "parameters", MEASURED),
        DAY("POST", "parameters", MEALS, "step", "summary"),
        UNCERTAINTY("POST", "parameters", "samples", "seed"),
        READ("POST", "sheet", "decimal", "encoding", "shares", "totals"),
        LIBRARY("GET"),
        FACTORS("GET", "parameters", "year"),
        PUBLISHED("GET"),
        INVENTORY("GET", "year"),
        EXPLAIN("GET", "year", "substance", "category", "stage", "region", "line");

        private final String method;

        @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
        private final List<String> options;

        Route(String method, String... options) {
            this.method = method;
            this.options = List.of(options);
        }

        String word() {
            return Words.word(this);
        }
    }

    private Routes() {}

    static Reply answer(String method, URI address, byte[] body) {
        String path = String.valueOf(address.getRawPath());
        for (Route route : Route.values()) {
            if (path.equals(API + route.word())) {
                return route.method.equals(method)
                        ? answer(route, address, body)
                        : Reply.refusal(405, "Use " + route.method + " for " + path + ".");
            }
        }
        Matcher page = PAGE.matcher(path.equals("/") ? "/diet.html" : path);
        Reply absent = Reply.refusal(404, "There is no such page. Start at /.");
        if (!page.matches() || !List.of("GET", "HEAD").contains(method)) {
            return absent;
        }
        String type = TYPES.getOrDefault(page.group(2), "text/plain");
        return Web.file(page.group(1)).map(text -> new Reply(200, type, text)).orElse(absent);
    }

    /** Runs the model until the JVM has compiled it, so that the first moves of a slider are as quick as later ones. */
    static void warmUp() {
        byte[] diet = "feed,dmi_kg_d\ngrass silage,14\nbarley,6\n".getBytes(StandardCharsets.UTF_8);
        for (int round = 0; round < 40; round++) {
            for (String route : List.of("simulate?" + MEASURED, "day", "uncertainty?samples=1000")) {
                answer("POST", URI.create(API + route), diet);
            }
        }
    }

    private static Reply answer(Route route, URI address, byte[] body) {
        try {
            Query query = Query.of(address, route.options);
            return switch (route) {
                case READ -> Reply.of(LoadedDiets.read(body, query));
                case LIBRARY -> Reply.of(Library.standard());
                case PUBLISHED -> Reply.of(Published.dutch());
                default -> run(route, query.without(MEASURED), body, query.isOn(MEASURED));
            };
        } catch (TableException e) {
            return Reply.refusal(Reply.BAD_INPUT, e.faults());
        } catch (BadInputException | InvalidInputException | ParameterException e) {
            return Reply.refusal(Reply.BAD_INPUT, String.valueOf(e.getMessage()));
        }
    }

    private static Reply run(Route route, Query query, byte[] body, boolean withMeasured) {
        Map<String, byte[]> tables = new HashMap<>();
        List<String> arguments = new ArrayList<>(List.of(route.word(), "--format=json"));
        if (route.method.equals("POST")) {
            tables.put(DIETS, body);
            arguments.add(DIETS);
        }
        String meals = query.values().getOrDefault(MEALS, "");
        if (meals.contains("\n")) {
            tables.put(MEALS, meals.getBytes(StandardCharsets.UTF_8));
            arguments.addAll(query.with(MEALS, MEALS).arguments());
        } else {
            arguments.addAll(query.arguments());
        }
        ByteArrayOutputStream result = new ByteArrayOutputStream();
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        Exit exit = Application.attempt(Console.ofUploads(tables, result, messages), arguments.toArray(String[]::new));
        return Reply.ofCommand(
                exit == Exit.SUCCESS,
                messages.toString(StandardCharsets.UTF_8).lines().toList(),
                result.toString(StandardCharsets.UTF_8),
                withMeasured ? MeasuredFigures.of(body, query.parameters()) : null);
    }
}
