package org.rumenkit.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.InvalidInputException;
import org.rumenkit.model.Parameter;
import org.rumenkit.model.ParameterSet;
import org.rumenkit.model.Quantity;

/**
 * Fits chosen parameters to observations by least squares, within their bounds and held near their starting values.
 * Set it up, then call {@link #fit}.
 */
public final class Calibration {
    private final ParameterSet start;
    private final List<Parameter> free = new ArrayList<>();
    private final List<Misfit.Mean> means = new ArrayList<>();
    private final List<Evidence> evidence = new ArrayList<>();
    private List<Diet> rangeDiets = List.of();
    private List<Range> ranges = List.of();
    private double error = 5;
    private double freedom = 25;
    private boolean effects;
    private DoubleConsumer progress = share -> {};

    private Calibration(ParameterSet start) {
        this.start = start;
    }

    /**
     * Starts a calibration of the named parameters.
     *
     * @throws InvalidInputException for no names, an unknown name or a repeated one
     */
    public static Calibration of(ParameterSet start, List<String> parameters) {
        if (parameters.isEmpty() || new HashSet<>(parameters).size() < parameters.size()) {
            throw new InvalidInputException("parameter", "cannot fit " + parameters, "Name each parameter to fit once");
        }
        Calibration calibration = new Calibration(start);
        for (String name : parameters) {
            calibration.free.add(start.get(name));
        }
        return calibration;
    }

    /** Sets an observation's standard error: % of its quantity's mean, or points for an effect. The default is 5. */
    public Calibration error(double percent) {
        this.error = positive(percent);
        return this;
    }

    /** Sets the move of a parameter that costs as much as one standard error, % of its start. The default is 25. */
    public Calibration freedom(double percent) {
        this.freedom = positive(percent);
        return this;
    }

    /** Fits each treatment's change against its control, in %, and not the levels. */
    public Calibration effects() {
        this.effects = true;
        return this;
    }

    /** Also fits the mean of a quantity over the observed diets to a value with a standard error, in its unit. */
    public Calibration mean(Quantity quantity, double value, double standardError) {
        means.add(new Misfit.Mean(quantity, value, positive(standardError)));
        return this;
    }

    /** Also fits to a finding. It stays in the fit whichever study is left out. */
    public Calibration also(Evidence finding) {
        evidence.add(finding);
        return this;
    }

    /** Keeps the predictions for some diets within ranges, by a steep penalty that starts just inside them. */
    public Calibration within(List<Range> plausible, List<Diet> diets) {
        this.ranges = List.copyOf(plausible);
        this.rangeDiets = List.copyOf(diets);
        return this;
    }

    /** Sets a listener, which hears the share of the fits that is done, ending with 1. */
    public Calibration progress(DoubleConsumer listener) {
        this.progress = listener;
        return this;
    }

    /**
     * Fits to all observations, and again with each study left out. Over 30 studies are left out in 10 groups, so that
     * the time stays in proportion to the observations.
     *
     * @param source what the observations are, for the record of each fitted parameter
     * @throws InvalidInputException if the observations hold nothing to fit
     * @throws FitFailedException if a diet cannot be solved, or the search does not converge
     */
    public Fit fit(List<Observation> observations, String source) {
        List<Target> targets = effects ? Target.effects(observations) : Target.levels(observations);
        if (targets.isEmpty()) {
            throw new InvalidInputException(
                    effects ? "control" : "observed_",
                    "the observations hold nothing to fit",
                    effects ? "Give a treatment and its control the same observed column" : "Give an observed value");
        }
        Misfit misfit = misfit(targets);
        double[] before = misfit.predictAll(start);
        Search search = new Search(start, free, freedom / 100, misfit);
        double[] values = search.best(Search.Differences.CENTRAL);
        ParameterSet fitted = start;
        for (int i = 0; i < values.length; i++) {
            fitted = fitted.with(free.get(i).name(), values[i], Parameter.Status.FITTED, source);
        }

        double[] after = misfit.predictAll(fitted);
        double[] leftOut = crossValidate(targets, misfit);
        List<Fit.Point> points = new ArrayList<>();
        for (int i = 0; i < targets.size(); i++) {
            Target target = targets.get(i);
            OptionalDouble blind = Double.isNaN(leftOut[i]) ? OptionalDouble.empty() : OptionalDouble.of(leftOut[i]);
            points.add(new Fit.Point(
                    target.observation(), target.quantity(), target.observed(), before[i], after[i], blind));
        }
        return new Fit(fitted, search.estimates(values), points, misfit.brokenRanges(fitted));
    }

    /** Every fold starts afresh from the starting values, so nothing of the studies left out reaches it. */
    private double[] crossValidate(List<Target> targets, Misfit all) {
        double[] leftOut = new double[targets.size()];
        List<Set<String>> folds = Folds.of(targets.stream().map(Target::study));
        int fitsDone = 1;
        for (Set<String> fold : folds) {
            progress.accept(fitsDone++ / (folds.size() + 1.0));
            List<Target> others =
                    targets.stream().filter(t -> !fold.contains(t.study())).toList();
            double[] predicted = {};
            try {
                if (!others.isEmpty()) {
                    Search search = new Search(start, free, freedom / 100, misfit(others));
                    predicted = all.predictAll(search.setOf(search.best(Search.Differences.FORWARD)));
                }
            } catch (FitFailedException e) {
                // These studies then have no blind prediction, which the points show.
            }
            for (int i = 0; i < leftOut.length; i++) {
                if (fold.contains(targets.get(i).study())) {
                    leftOut[i] = predicted.length == 0 ? Double.NaN : predicted[i];
                }
            }
        }
        progress.accept(1);
        return leftOut;
    }

    private Misfit misfit(List<Target> targets) {
        return new Misfit(targets, error, means, evidence, ranges, rangeDiets);
    }

    private static double positive(double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException("Expected a positive number, got " + value);
        }
        return value;
    }
}
