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

    private static final List<String> NO_TABLES = List.of();
    private static final List<String> MODEL_TABLES = List.of(Request.DIETS, Request.FEEDS, Request.PARAMETERS);

    /** A route, with the {@linkplain Uploads tables} of its body and its options. One that takes a table is posted to. */
    private enum Route {
        SIMULATE(MODEL_TABLES, "parameters", "measured", "analysis"),
        DAY(MODEL_TABLES, "parameters", "meals", "step", "summary"),
        UNCERTAINTY(MODEL_TABLES, "parameters", "samples", "seed"),
        OPTIMISE(
                List.of(Request.DIETS, Request.FEEDS, Request.PARAMETERS, Request.LIMITS),
                "parameters",
                "minimise",
                "maximise",
                "trade-off",
                "points",
                "samples",
                "seed",
                "rows",
                "proposals",
                "format"),
        EXPORT(MODEL_TABLES, "parameters", "format"),
        READ(List.of(Request.DIETS, Request.FEEDS), Query.READING.toArray(String[]::new)),
        OWN(List.of(Request.FEEDS, Request.PARAMETERS)),
        SHEETS(List.of(Request.WORKBOOK)),
        LIBRARY(NO_TABLES),
        FACTORS(NO_TABLES, "parameters", "year"),
        PUBLISHED(NO_TABLES),
        INVENTORY(NO_TABLES, "year"),
        EXPLAIN(NO_TABLES, "year", "substance", "category", "stage", "region", "line");

        private final String method;

        @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
        private final List<String> options;

        @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
        private final List<String> tables;

        Route(List<String> tables, String... options) {
            this.method = tables.isEmpty() ? "GET" : "POST";
            this.tables = tables;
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
            for (String route : List.of("simulate?measured&analysis", "day", "uncertainty?samples=1000")) {
                answer("POST", URI.create(API + route), diet);
            }
        }
    }

    private Reply answer(Route route, URI address, byte[] body) {
        try {
            Query query = Query.of(address, route.options);
            Request request = new Request(query, Uploads.of(body, route.tables, query), plugins);
            return switch (route) {
                case SIMULATE -> request.simulate();
                case DAY -> request.day();
                case UNCERTAINTY -> request.uncertainty();
                case OPTIMISE -> request.optimise();
                case EXPORT -> request.export();
                case READ -> request.read();
                case OWN -> request.own();
                case SHEETS -> request.sheets();
                case LIBRARY -> Reply.of(Catalogue.standard());
                case FACTORS -> request.factors();
                case PUBLISHED -> Reply.of(PublishedFactors.dutch(plugins.get()));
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
