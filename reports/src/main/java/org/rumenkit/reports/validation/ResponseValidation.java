package org.rumenkit.reports.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.rumenkit.diet.Diet;
import org.rumenkit.model.ParameterSet;
import org.rumenkit.model.Prediction;
import org.rumenkit.model.RumenModel;
import org.rumenkit.reports.diets.MeasuredCows;
import org.rumenkit.reports.reference.ReportedResponses;
import org.rumenkit.reports.reference.Response;
import org.rumenkit.reports.reference.Response.Kind;

/** The reported responses, beside those of one parameter set. Beside the default set stands {@code trials} too. */
record ResponseValidation(List<Response> responses, List<Run> runs) {
    /** Mol% of the VFA. */
    private static final double HERD_LIMIT = 2.5;

    /** What one parameter set predicts for the diets of all responses. */
    record Run(String parameters, Map<Diet, Prediction> predictions) {
        Prediction of(Diet diet) {
            return Objects.requireNonNull(predictions.get(diet));
        }

        double value(Response response) {
            return response.measure().of(this::of);
        }
    }

    static ResponseValidation of(RumenModel model) {
        List<Response> responses = ReportedResponses.all();
        List<Diet> diets = responses.stream()
                .flatMap(response -> response.diets().stream())
                .distinct()
                .toList();
        List<Run> runs = new ArrayList<>(List.of(run(model, diets)));
        if (model.parameters().equals(ParameterSet.standard())) {
            runs.add(run(
                    model.withParameters(ParameterSet.named(MeasuredCows.SET).orElseThrow()), diets));
        }
        return new ResponseValidation(responses, List.copyOf(runs));
    }

    private static Run run(RumenModel model, List<Diet> diets) {
        Map<Diet, Prediction> predictions = new HashMap<>();
        model.simulateAll(diets).forEach(prediction -> predictions.put(prediction.diet(), prediction));
        return new Run(model.parameters().name(), predictions);
    }

    /** Returns the name of the set that was asked for. */
    String parameters() {
        return runs.get(0).parameters();
    }

    List<Response> ofKind(Kind kind) {
        return responses.stream().filter(response -> response.kind() == kind).toList();
    }

    /** Returns a sentence for each diet that could not be solved. */
    List<String> failures() {
        return runs.stream()
                .flatMap(run -> run.predictions().values().stream())
                .filter(cow -> cow.failure().isPresent())
                .map(cow -> cow + " with the parameter set " + cow.parameters() + ".")
                .sorted()
                .toList();
    }

    /** Returns the responses whose range a set leaves. */
    List<Response> missed() {
        return responses.stream()
                .filter(Response::hasRange)
                .filter(response -> runs.stream().anyMatch(run -> !response.accepts(run.value(response))))
                .toList();
    }

    /** The herds are measured cows, so of two sets only the one that is meant for those is held to them. */
    List<Check> checks() {
        long ranged = responses.stream().filter(Response::hasRange).count();
        List<Response> missed = missed();
        long known = missed.stream()
                .filter(response -> !response.knownMiss().isEmpty())
                .count();
        Run measured = runs.get(runs.size() - 1);
        double miss = ofKind(Kind.HERD).stream()
                .mapToDouble(herd -> Math.abs(measured.value(herd) - herd.reported()))
                .average()
                .orElseThrow();
        String all = "All " + ranged + " responses in their ranges, or a known miss";
        String herds = "Mean miss of the herds' propionate under " + HERD_LIMIT + " (" + measured.parameters() + ")";
        return List.of(
                new Check("response_ranges", all, missed.size(), "missed", missed.size() == known),
                new Check("herd_propionate", herds, miss, "points", miss < HERD_LIMIT));
    }
}
