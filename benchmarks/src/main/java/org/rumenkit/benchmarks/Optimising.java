package org.rumenkit.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.hipparchus.random.MersenneTwister;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.InvalidInputException;
import org.rumenkit.model.Prediction;
import org.rumenkit.model.Quantity;
import org.rumenkit.model.RumenModel;
import org.rumenkit.optimise.Goal;
import org.rumenkit.optimise.Limit;
import org.rumenkit.optimise.Measure;
import org.rumenkit.optimise.Optimiser;
import org.rumenkit.optimise.Optimum;
import org.rumenkit.optimise.Ration;

/** Times the optimiser on 15 feeds, beside Hipparchus's CMA-ES on the same model with the same limits as a penalty. */
final class Optimising {
    private static final RumenModel MODEL = RumenModel.standard().withThreads(1);
    private static final int POINTS = 11;

    /** What the peer pays for a ration that the model has no result for, in g methane a day. */
    private static final double NO_RESULT = 1e6;

    private static final Diet START = Diet.builder("fifteen feeds")
            .add("grass silage", 6)
            .add("maize silage", 4)
            .add("fresh grass", 2)
            .add("lucerne hay", 1)
            .add("wheat straw", 0.3)
            .add("barley", 1.2)
            .add("maize grain", 1)
            .add("oats", 0.5)
            .add("beet pulp", 1)
            .add("soybean meal", 1)
            .add("rapeseed meal", 1)
            .add("brewers grains", 0.7)
            .add("linseed", 0.3)
            .add("molasses", 0.3)
            .add("standard concentrate", 1.7)
            .build();

    private Optimising() {}

    static List<Timing> time(Stopwatch watch) {
        Optimiser optimiser = Optimiser.on(MODEL);
        Goal nitrogen = Goal.least(Measure.of(Quantity.NITROGEN_INTAKE));
        Optimum optimum = (Optimum) optimiser.optimise(START);
        String reached = reached(optimum.best().prediction().methane());
        Timing own = watch.time(1, () -> ((Optimum) optimiser.optimise(START)).gain())
                .as("optimise", "rumenkit", 1, reached);
        double[] evolved = new double[1];
        Timing peer = watch.time(1, () -> evolved[0] = evolved(optimum.limits()))
                .as("optimise", "cma-es", 1, reached(evolved[0]));
        Timing curve = watch.time(
                        1, () -> optimiser.tradeOff(START, nitrogen, POINTS).size())
                .as("trade-off", "rumenkit", 1, POINTS + " rations");
        return List.of(own, peer, curve);
    }

    private static String reached(double methane) {
        return String.format(Locale.ROOT, "15 feeds; reaches %.2f g/d", methane);
    }

    private static double evolved(List<Limit> limits) {
        int feeds = START.portions().size();
        double[] ones = new double[feeds];
        Arrays.fill(ones, 1);
        return new CMAESOptimizer(5000, 0, true, 0, 0, new MersenneTwister(1), false, null)
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(weights -> penalised(weights, limits)),
                        GoalType.MINIMIZE,
                        new InitialGuess(START.portions().stream()
                                .mapToDouble(portion -> portion.intake() / START.intake())
                                .toArray()),
                        new SimpleBounds(new double[feeds], ones),
                        new CMAESOptimizer.Sigma(
                                Arrays.stream(ones).map(one -> 0.1).toArray()),
                        new CMAESOptimizer.PopulationSize(12))
                .getValue();
    }

    private static double penalised(double[] weights, List<Limit> limits) {
        double total = Arrays.stream(weights).sum();
        Prediction prediction;
        try {
            Diet.Builder diet = Diet.builder("tried");
            for (int i = 0; i < weights.length; i++) {
                diet.add(START.portions().get(i).feed(), weights[i] / total * START.intake());
            }
            prediction = MODEL.simulate(diet.build());
        } catch (InvalidInputException e) {
            return NO_RESULT;
        }
        if (prediction.failure().isPresent()) {
            return NO_RESULT;
        }
        Ration ration = new Ration(prediction, OptionalDouble.empty());
        double methane = prediction.methane();
        for (Limit limit : limits) {
            methane += 1e4 * Math.max(0, limit.excess(ration)) / limit.value();
        }
        return methane;
    }
}
