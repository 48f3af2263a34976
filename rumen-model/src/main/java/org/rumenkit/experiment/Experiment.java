package org.rumenkit.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.InvalidInputException;
import org.rumenkit.model.Meals;
import org.rumenkit.model.Prediction;
import org.rumenkit.model.Quantity;
import org.rumenkit.model.RumenModel;

/**
 * Runs one diet many times, on the model's parameters and threads. Immutable. One seed gives one result on any number of
 * threads.
 *
 * <pre>{@code
 * Experiment experiment = Experiment.on(RumenModel.standard());
 * Sweep doses = experiment.sweep(diet, List.of(Axis.range(Input.of(FeedProperty.NOP), 0, 100, 6)));
 * Uncertainty spread = experiment.uncertainty(diet, List.of(Quantity.YM), 10_000);
 * Sensitivity causes = experiment.sensitivity(diet, Quantity.YM, 5_000);
 * }</pre>
 */
public final class Experiment {
    /** The fewest samples accepted. */
    public static final int FEWEST_SAMPLES = 100;

    /** The most samples for {@link #uncertainty}. */
    public static final int MOST_SAMPLES = 1_000_000;

    /** The most samples for {@link #sensitivity}, where each takes a run for every input. */
    public static final int MOST_SOBOL_SAMPLES = 100_000;

    /** Results depend on this number, as each block has its own random numbers. */
    private static final int BLOCK = 500;

    private final RumenModel model;
    private final List<Spread> spreads;
    private final int seed;
    private final DoubleConsumer progress;

    private Experiment(RumenModel model, List<Spread> spreads, int seed, DoubleConsumer progress) {
        this.model = model;
        this.spreads = List.copyOf(spreads);
        this.seed = seed;
        this.progress = progress;
    }

    /** Returns experiments on a model, with the {@linkplain Spread#defaults() default spreads} and the seed 1. */
    public static Experiment on(RumenModel model) {
        return new Experiment(model, Spread.defaults(), 1, share -> {});
    }

    /** Returns this for a cow fed in meals; see {@link RumenModel#withMeals}. The diet as given is then eaten so too. */
    public Experiment withMeals(Meals meals) {
        return new Experiment(model.withMeals(meals), spreads, seed, progress);
    }

    /** Returns this with other random numbers. */
    public Experiment withSeed(int newSeed) {
        return new Experiment(model, spreads, newSeed, progress);
    }

    /** Returns this with these spreads and no others. Of two for one input, the later holds. */
    public Experiment withSpreads(List<Spread> newSpreads) {
        Map<Input, Spread> byInput = new LinkedHashMap<>();
        newSpreads.forEach(spread -> byInput.put(spread.input(), spread));
        return new Experiment(model, List.copyOf(byInput.values()), seed, progress);
    }

    /**
     * Returns this with a listener, which hears the share of each experiment that is done, ending with 1. It is called
     * from any thread, but never from two at once for one experiment.
     */
    public Experiment withProgress(DoubleConsumer listener) {
        return new Experiment(model, spreads, seed, listener);
    }

    /** Returns the model. */
    public RumenModel model() {
        return model;
    }

    /** Returns the spreads in use. */
    public List<Spread> spreads() {
        return spreads;
    }

    /** Returns the seed in use. */
    public int seed() {
        return seed;
    }

    /**
     * Simulates a diet at every combination of the axes' values. A point that is no possible diet holds the reason.
     *
     * @throws InvalidInputException for more than {@link Sweep#MOST_POINTS}, or axes that contradict each other
     */
    public Sweep sweep(Diet diet, List<Axis> axes) {
        List<Input> inputs = axes.stream().map(Axis::input).toList();
        Runs runs = new Runs(model, inputs, new Substitution(diet, inputs));
        List<double[]> grid = grid(axes);
        List<Sweep.Point> points = new ArrayList<>();
        // Days are slow enough to share even a short sweep among the threads.
        int size = model.meals().isEmpty() ? BLOCK : Math.min(BLOCK, (grid.size() - 1) / model.threads() + 1);
        for (List<Runs.Run> block :
                sampler().inBlocks(grid.size(), size, (from, to) -> runs.at(grid.subList(from, to)))) {
            for (Runs.Run run : block) {
                points.add(new Sweep.Point(
                        Arrays.stream(grid.get(points.size())).boxed().toList(),
                        run.failure().isEmpty() ? Optional.ofNullable(run.prediction()) : Optional.empty(),
                        run.failure()));
            }
        }
        return new Sweep(model.simulate(diet), axes, points);
    }

    /**
     * Draws every input from its spread, independently, and keeps some quantities of each sample.
     *
     * @param samples from {@link #FEWEST_SAMPLES} to {@link #MOST_SAMPLES}
     */
    public Uncertainty uncertainty(Diet diet, List<Quantity> quantities, int samples) {
        List<Input> inputs = spreads.stream().map(Spread::input).toList();
        List<Quantiles> quantiles = spreads.stream()
                .map(spread -> spread.quantiles(spread.input().valueIn(diet, model.parameters())))
                .toList();
        return sample(diet, quantities, samples, new Runs(model, inputs, new Errors(diet, inputs)), quantiles);
    }

    /**
     * Draws pairs of samples of two diets. The two of a pair have the same parameters and the same errors in intake,
     * roughage share and doses. Each feed has its own errors of analysis and degradation, the same in both diets, so an
     * exchange of one feed for another is as uncertain as those feeds are. The listener hears of each diet in turn.
     *
     * @param samples from {@link #FEWEST_SAMPLES} to {@link #MOST_SAMPLES}
     */
    public Difference difference(Diet from, Diet to, List<Quantity> quantities, int samples) {
        List<String> names = Stream.concat(from.portions().stream(), to.portions().stream())
                .filter(portion -> portion.intake() > 0)
                .map(portion -> portion.feed().name())
                .distinct()
                .toList();
        List<Uncertainty> both = new ArrayList<>();
        for (Diet diet : List.of(from, to)) {
            FeedErrors errors = new FeedErrors(diet, spreads, names);
            Runs runs = new Runs(model, errors.inputs(), errors);
            both.add(sample(diet, quantities, samples, runs, errors.quantiles(model.parameters())));
        }
        return new Difference(both.get(0), both.get(1));
    }

    private Uncertainty sample(
            Diet diet, List<Quantity> quantities, int samples, Runs runs, List<Quantiles> quantiles) {
        check(samples, MOST_SAMPLES);
        Prediction reference = model.simulate(diet);
        Map<Quantity, double[]> values = new LinkedHashMap<>();
        for (Quantity quantity : quantities) {
            reference.find(quantity).ifPresent(value -> values.put(quantity, new double[samples]));
        }
        Sampler sampler = sampler();
        if (values.isEmpty()) {
            sampler.skip();
            return new Uncertainty(reference, values, Tally.NONE);
        }
        List<Quantity> kept = List.copyOf(values.keySet());
        List<double[]> columns = List.copyOf(values.values());
        List<Tally> tallies = sampler.inBlocks(samples, BLOCK, (from, to) -> {
            Runs.Values block = runs.values(sampler.draw(from, to - from, quantiles), kept);
            for (int q = 0; q < columns.size(); q++) {
                System.arraycopy(block.byQuantity[q], 0, columns.get(q), from, to - from);
            }
            return block.tally;
        });
        return new Uncertainty(reference, values, tallies.stream().reduce(Tally.NONE, Tally::plus));
    }

    /**
     * Finds the local elasticity of a quantity to every input, and its Sobol indices over the spreads.
     *
     * @param samples from {@link #FEWEST_SAMPLES} to {@link #MOST_SOBOL_SAMPLES}
     */
    public Sensitivity sensitivity(Diet diet, Quantity quantity, int samples) {
        check(samples, MOST_SOBOL_SAMPLES);
        return new Ranking(model, diet, quantity).run(spreads, sampler(), samples);
    }

    /** A table of diets in meals takes long even if each is done in one block, so the listener hears of each start. */
    private Sampler sampler() {
        if (model.meals().isPresent()) {
            progress.accept(0);
        }
        return new Sampler(seed, model.threads(), progress);
    }

    private static void check(int samples, int most) {
        if (samples < FEWEST_SAMPLES || samples > most) {
            throw new InvalidInputException(
                    "samples",
                    samples + " is outside " + FEWEST_SAMPLES + " to " + most,
                    "Give a number in that range");
        }
    }

    private static List<double[]> grid(List<Axis> axes) {
        double count = 1;
        for (Axis axis : axes) {
            count *= axis.values().size();
        }
        if (count > Sweep.MOST_POINTS) {
            throw new InvalidInputException(
                    "steps",
                    "the sweep has " + Digits.of(count) + " points, and at most " + Sweep.MOST_POINTS + " are accepted",
                    "Take fewer steps");
        }
        List<double[]> grid = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double[] point = new double[axes.size()];
            int rest = i;
            for (int axis = point.length - 1; axis >= 0; axis--) {
                List<Double> values = axes.get(axis).values();
                point[axis] = values.get(rest % values.size());
                rest /= values.size();
            }
            grid.add(point);
        }
        return grid;
    }
}
