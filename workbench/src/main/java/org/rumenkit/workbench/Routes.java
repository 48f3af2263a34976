package org.rumenkit.workbench;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rumenkit.diet.InvalidInputException;
import org.rumenkit.inventory.Plugins;
import org.rumenkit.tables.TableException;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;

/** Answers a request with a bundled page, or hands it to a route of the API. */
record Routes(Supplier<Plugins> plugins) {
    private static final String API = "/api/";

    private static final Pattern PAGE = Pattern.compile("/((?:[a-z]+/)?[a-z]+(?:[-.][a-z]+)*\\.(html|css|js))");
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript");

    /** A route, with its method and options. Those that are posted to take a diet table as their body. */
    private enum Route {
        SIMULATE("POST", "parameters", "measured"),
        DAY("POST", "parameters", "meals", "step", "summary"),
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

    Reply answer(String method, URI address, byte[] body) {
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
        return file(page.group(1)).map(text -> new Reply(200, type, text)).orElse(absent);
    }

    void warmUp() {
        byte[] diet = "feed,dmi_kg_d\ngrass silage,14\nbarley,6\n".getBytes(StandardCharsets.UTF_8);
        for (int round = 0; round < 40; round++) {
            for (String route : List.of("simulate?measured", "day", "uncertainty?samples=1000")) {
                answer("POST", URI.create(API + route), diet);
            }
        }
    }

    private Reply answer(Route route, URI address, byte[] body) {
        try {
            Request request = new Request(Query.of(address, route.options), body, plugins);
            return switch (route) {
                case SIMULATE -> request.simulate();
                case DAY -> request.day();
                case UNCERTAINTY -> request.uncertainty();
                case READ -> request.read();
                case LIBRARY -> Reply.of(Catalogue.standard());
                case FACTORS -> request.factors();
                case PUBLISHED -> Reply.of(PublishedFactors.dutch());
                case INVENTORY -> request.inventory();
                case EXPLAIN -> request.explain();
            };
        } catch (TableException e) {
            return Reply.refusal(Reply.BAD_INPUT, e.faults());
        } catch (BadInputException | InvalidInputException e) {
            return Reply.refusal(Reply.BAD_INPUT, String.valueOf(e.getMessage()));
        }
    }

    private static Optional<String> file(String name) {
        try (InputStream in = Routes.class.getResourceAsStream("/web/" + name)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
