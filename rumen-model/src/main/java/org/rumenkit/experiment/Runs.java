package org.rumenkit.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.InvalidInputException;
import org.rumenkit.model.ParameterSet;
import org.rumenkit.model.Prediction;
import org.rumenkit.model.Quantity;
import org.rumenkit.model.RumenModel;

/** Runs the model at points, each with a value for every input, as one batch on the calling thread. */
final class Runs {
    /** Makes the diet of a point, or throws {@link InvalidInputException}. */
    interface Diets {
        Diet at(double[] values);
    }

    /** One run. It has a prediction, which may have failed, or else the reason that its diet is impossible. */
    record Run(@Nullable Prediction prediction, String refusal) {
        Optional<String> failure() {
            return prediction == null ? Optional.of(refusal) : prediction.failure();
        }
    }

    /** Results by quantity and then by point, with NaN for the runs that the tally counts as lost. */
    static final class Values {
        final double[][] byQuantity;
        final Tally tally;

        Values(double[][] byQuantity, Tally tally) {
            this.byQuantity = byQuantity;
            this.tally = tally;
        }
    }

    private final RumenModel model;
    private final Diets diets;
    private final int[] parameterPlaces;
    private final Function<double[], ParameterSet> sets;

    Runs(RumenModel model, List<Input> inputs, Diets diets) {
        this.model = model.withThreads(1);
        this.diets = diets;
        parameterPlaces = IntStream.range(0, inputs.size())
                .filter(i -> inputs.get(i).kind() == Input.Kind.PARAMETER)
                .toArray();
        sets = model.parameters()
                .varying(Arrays.stream(parameterPlaces)
                        .mapToObj(i -> inputs.get(i).name())
                        .toList());
    }

    List<Run> at(List<double[]> points) {
        List<Diet> possible = new ArrayList<>(points.size());
        List<ParameterSet> theirSets = new ArrayList<>(points.size());
        @Nullable String[] refusals = new String[points.size()];
        for (int i = 0; i < refusals.length; i++) {
            try {
                ParameterSet set = parameters(points.get(i));
                possible.add(diets.at(points.get(i)));
                theirSets.add(set);
            } catch (InvalidInputException e) {
                InvalidInputException.Problem problem = e.problems().get(0);
                refusals[i] = problem.column() + ": " + problem.fault();
            }
        }
        Iterator<Prediction> predictions =
                model.simulateAll(possible, theirSets).iterator();
        List<Run> runs = new ArrayList<>(refusals.length);
        for (String refusal : refusals) {
            runs.add(refusal == null ? new Run(predictions.next(), "") : new Run(null, refusal));
        }
        return runs;
    }

    /** A run that lacks one of the quantities has failed, so that all of them rest on the same runs. */
    Values values(List<double[]> points, List<Quantity> quantities) {
        double[][] values = new double[quantities.size()][points.size()];
        Tally tally = Tally.complete(points.size());
        List<Run> runs = at(points);
        for (int i = 0; i < runs.size(); i++) {
            Prediction prediction = runs.get(i).prediction();
            Optional<String> failure = runs.get(i).failure();
            for (int q = 0; prediction != null && failure.isEmpty() && q < values.length; q++) {
                values[q][i] = prediction.find(quantities.get(q)).orElse(Double.NaN);
                if (Double.isNaN(values[q][i])) {
                    failure = Optional.of(quantities.get(q).label() + " is not defined");
                }
            }
            if (failure.isPresent()) {
                tally = tally.plus(prediction == null ? Tally.oneInvalid(failure) : Tally.oneFailed(failure));
                for (double[] quantity : values) {
                    quantity[i] = Double.NaN;
                }
            }
        }
        return new Values(values, tally);
    }

    private ParameterSet parameters(double[] point) {
        if (parameterPlaces.length == 0) {
            return model.parameters();
        }
        double[] values = new double[parameterPlaces.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = point[parameterPlaces[i]];
        }
        return sets.apply(values);
    }
}
