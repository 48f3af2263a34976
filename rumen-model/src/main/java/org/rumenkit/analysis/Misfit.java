package org.rumenkit.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.rumenkit.diet.Diet;
import org.rumenkit.model.ParameterSet;
import org.rumenkit.model.Prediction;
import org.rumenkit.model.Quantity;
import org.rumenkit.model.RumenModel;

/** How far a parameter set is from what it should give, in standard errors. NaN stands for a solve that failed. */
final class Misfit {
    record Mean(Quantity quantity, double value, double standardError) {}

    /** The penalty starts this share of a range's width inside it, and is steep enough to keep the fit from leaving. */
    private static final double MARGIN = 0.05;

    private static final double RANGE_ERROR = 0.005;

    /** Bounds the predictions that are held in memory, unless one set has more. */
    private static final int MOST_AT_ONCE = 32_000;

    private final List<Target> targets;
    private final double[] errors;
    private final List<Mean> means;
    private final List<Evidence> evidence;
    private final List<Range> ranges;
    private final List<Diet> rangeDiets;
    private final Set<Diet> observedDiets = new LinkedHashSet<>();
    private final List<Diet> diets = new ArrayList<>();
    /** Where each diet stands in {@link #diets}. */
    private final IdentityHashMap<Diet, Integer> places = new IdentityHashMap<>();

    Misfit(
            List<Target> targets,
            double error,
            List<Mean> means,
            List<Evidence> evidence,
            List<Range> ranges,
            List<Diet> rangeDiets) {
        this.targets = targets;
        this.means = means;
        this.evidence = evidence;
        this.ranges = ranges;
        this.rangeDiets = rangeDiets;
        this.errors = new double[targets.size()];
        double[] sums = new double[Quantity.values().length];
        int[] counts = new int[sums.length];
        for (Target target : targets) {
            sums[target.quantity().ordinal()] += Math.abs(target.observed());
            counts[target.quantity().ordinal()]++;
            observedDiets.add(target.observation().diet());
            if (target.control() != null) {
                include(target.control());
            }
        }
        for (int i = 0; i < errors.length; i++) {
            int quantity = targets.get(i).quantity().ordinal();
            double mean = sums[quantity] > 0 ? sums[quantity] / counts[quantity] : 1;
            errors[i] = targets.get(i).control() == null ? mean * error / 100 : error;
        }
        observedDiets.forEach(this::include);
        evidence.forEach(finding -> finding.diets().forEach(this::include));
        rangeDiets.forEach(this::include);
    }

    private void include(Diet diet) {
        if (places.putIfAbsent(diet, diets.size()) == null) {
            diets.add(diet);
        }
    }

    int targetCount() {
        return targets.size();
    }

    /** Returns how many of the residuals are penalties for leaving a range. They stand last, and the targets first. */
    int penaltyCount() {
        return ranges.size() * rangeDiets.size();
    }

    /** Returns the residuals under each set. Sets are solved together, so that a short table fills the batches too. */
    List<double[]> residuals(List<ParameterSet> sets) {
        List<double[]> residuals = new ArrayList<>();
        int together = Math.max(1, MOST_AT_ONCE / diets.size());
        for (int from = 0; from < sets.size(); from += together) {
            for (Predictions predictions : predict(sets.subList(from, Math.min(sets.size(), from + together)))) {
                residuals.add(residuals(predictions));
            }
        }
        return residuals;
    }

    private double[] residuals(Predictions predictions) {
        DoubleStream.Builder residuals = DoubleStream.builder();
        for (int i = 0; i < errors.length; i++) {
            residuals.add((predictions.of(targets.get(i)) - targets.get(i).observed()) / errors[i]);
        }
        for (Mean mean : means) {
            double sum = 0;
            for (Diet diet : observedDiets) {
                sum += predictions.of(diet, mean.quantity());
            }
            residuals.add((sum / observedDiets.size() - mean.value()) / mean.standardError());
        }
        for (Evidence finding : evidence) {
            DoubleStream.of(finding.misses(predictions::of)).forEach(residuals);
        }
        for (Diet diet : rangeDiets) {
            for (Range range : ranges) {
                double place = (predictions.of(diet, range.quantity()) - range.minimum())
                        / (range.maximum() - range.minimum());
                residuals.add(Math.max(0, Math.abs(place - 0.5) - (0.5 - MARGIN)) / RANGE_ERROR);
            }
        }
        return residuals.build().toArray();
    }

    /** Returns the prediction for each target, and fails if one has none. */
    double[] predictAll(ParameterSet set) {
        Predictions predictions = predict(List.of(set)).get(0);
        double[] predicted = new double[targets.size()];
        for (int i = 0; i < predicted.length; i++) {
            Target target = targets.get(i);
            predicted[i] = predictions.of(target);
            if (!Double.isFinite(predicted[i])) {
                Diet diet = target.observation().diet();
                throw new FitFailedException("There is no " + target.quantity().column() + " to compare for "
                        + diet.name() + ": "
                        + predictions.of(diet).failure().orElse("it is not defined for that diet or its control")
                        + ".");
            }
        }
        return predicted;
    }

    List<String> brokenRanges(ParameterSet set) {
        Predictions predictions = predict(List.of(set)).get(0);
        List<String> broken = new ArrayList<>();
        for (Diet diet : rangeDiets) {
            for (Range range : ranges) {
                double value = predictions.of(diet, range.quantity());
                if (!range.contains(value)) {
                    broken.add("The fit gives " + range.quantity().column() + " " + Math.round(value * 100) / 100.0
                            + " on " + diet.name() + ", outside " + range.minimum() + " to " + range.maximum() + ".");
                }
            }
        }
        return broken;
    }

    private List<Predictions> predict(List<ParameterSet> sets) {
        List<Diet> everyDiet = new ArrayList<>();
        List<ParameterSet> everySet = new ArrayList<>();
        for (ParameterSet set : sets) {
            everyDiet.addAll(diets);
            everySet.addAll(Collections.nCopies(diets.size(), set));
        }
        List<Prediction> all = RumenModel.standard().simulateAll(everyDiet, everySet);
        List<Predictions> bySet = new ArrayList<>();
        for (int from = 0; from < all.size(); from += diets.size()) {
            bySet.add(new Predictions(all.subList(from, from + diets.size())));
        }
        return bySet;
    }

    private final class Predictions {
        private final List<Prediction> byPlace;

        Predictions(List<Prediction> byPlace) {
            this.byPlace = byPlace;
        }

        Prediction of(Diet diet) {
            return byPlace.get(Objects.requireNonNull(places.get(diet)));
        }

        double of(Diet diet, Quantity quantity) {
            return of(diet).find(quantity).orElse(Double.NaN);
        }

        double of(Target target) {
            double level = of(target.observation().diet(), target.quantity());
            Diet control = target.control();
            return control == null ? level : 100 * (level / of(control, target.quantity()) - 1);
        }
    }
}
