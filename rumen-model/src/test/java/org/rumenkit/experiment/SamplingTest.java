package org.rumenkit.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.rumenkit.model.Quantity.GROSS_ENERGY;
import static org.rumenkit.model.Quantity.INTAKE;
import static org.rumenkit.model.Quantity.METHANE;
import static org.rumenkit.model.Quantity.METHANE_INTENSITY;
import static org.rumenkit.model.Quantity.URINARY_NITROGEN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.Feed;
import org.rumenkit.diet.FeedLibrary;
import org.rumenkit.diet.FeedProperty;
import org.rumenkit.diet.Milk;
import org.rumenkit.experiment.Sensitivity.Effect;
import org.rumenkit.model.RumenModel;

class SamplingTest {
    private static final RumenModel MODEL = RumenModel.standard();
    private static final Experiment USUAL = Experiment.on(MODEL);
    private static final Diet WINTER = winter().build();

    private static Diet.Builder winter() {
        return Diet.builder("winter")
                .add("grass silage", 10)
                .add("maize silage", 5)
                .add("standard concentrate", 5);
    }

    private static Experiment only(Input input, double deviation, boolean relative) {
        return USUAL.withSpreads(List.of(new Spread(input, deviation, relative, "test")));
    }

    private static double[] methane(Experiment experiment) {
        return experiment.uncertainty(WINTER, List.of(METHANE), 2_100).samples(METHANE);
    }

    private static Effect effect(Sensitivity sensitivity, Input input) {
        return sensitivity.effects().stream()
                .filter(effect -> effect.input().equals(input))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void oneSeedGivesOneResultOnAnyNumberOfThreads() {
        Experiment alone = Experiment.on(MODEL.withThreads(1)).withSeed(7);
        for (int threads : new int[] {2, 5}) {
            Experiment shared = Experiment.on(MODEL.withThreads(threads)).withSeed(7);
            assertThat(methane(shared)).isEqualTo(methane(alone));
            assertThat(shared.sensitivity(WINTER, METHANE, 220).effects())
                    .isEqualTo(alone.sensitivity(WINTER, METHANE, 220).effects());
        }
        assertThat(methane(alone)).doesNotHaveDuplicates().isNotEqualTo(methane(alone.withSeed(8)));
    }

    @Test
    void anAbsoluteSpreadIsNormalAndARelativeOneLognormal() {
        Interval normal = intake(only(Input.intake(), 2, false), WINTER);
        assertThat(normal.deviation()).isCloseTo(2, withinPercentage(2));
        assertThat(normal.lower()).isCloseTo(20 - 1.96 * 2, within(0.12));
        assertThat(normal.percent()).isCloseTo(19.6, within(0.5));
        Interval skewed = intake(only(Input.intake(), 15, true), WINTER);
        assertThat(skewed.median()).isCloseTo(20, within(0.1));
        assertThat(skewed.deviation() / skewed.mean()).isCloseTo(0.15, withinPercentage(2));
        assertThat(skewed.lower() * skewed.upper()).isCloseTo(400, withinPercentage(1.5));
    }

    private static Interval intake(Experiment experiment, Diet diet) {
        return experiment
                .uncertainty(diet, List.of(INTAKE), 20_000)
                .interval(INTAKE)
                .orElseThrow();
    }

    @Test
    void aSpreadIsTruncatedAtALimitAndDoesNotPileUpThere() {
        double[] drawn = Arrays.stream(new double[] {0.5, 0.999})
                .map(new Spread(Input.intake(), 1, false, "test").quantiles(40))
                .toArray();
        assertThat(drawn[0]).isCloseTo(40 - 0.67449, within(1e-5));
        assertThat(drawn[1]).isLessThan(40);
    }

    @Test
    void drawsAreTheSameAloneAndTogetherAndThoseOfTheExactLognormal() {
        Quantiles quantiles = new Spread(Input.of(FeedProperty.NOP), 200, true, "test").quantiles(1);
        double[] probabilities = {0x1p-33, 1e-3, 0.2, 0.5, 0.9, 1 - 1e-4};
        double[] together = probabilities.clone();
        quantiles.applyToAll(together);
        assertThat(together)
                .isEqualTo(Arrays.stream(probabilities).map(quantiles).toArray());
        for (int i = 0; i < together.length; i++) {
            double z = new NormalDistribution().inverseCumulativeProbability(probabilities[i]);
            assertThat(Math.log(together[i])).isCloseTo(Math.sqrt(Math.log(5)) * z, within(1e-10));
        }
    }

    @Test
    void percentilesAreInterpolatedAsInR() {
        Interval interval =
                Interval.of(3, new double[] {5, 1, Double.NaN, 4, 2, 3}).orElseThrow();
        assertThat(interval.lower()).isCloseTo(1.1, within(1e-12));
        assertThat(interval.upper()).isCloseTo(4.9, within(1e-12));
        assertThat(Interval.of(3, new double[] {1, Double.NaN})).isEmpty();
    }

    @Test
    void withoutSpreadsEverySampleIsTheDietItself() {
        assertThat(methane(USUAL.withSpreads(List.of())))
                .containsOnly(MODEL.simulate(WINTER).methane());
    }

    @Test
    void invalidSamplesAreCountedWithAReason() {
        Uncertainty result = only(Input.of(FeedProperty.PROTEIN_UNDEGRADABLE), 30, false)
                .uncertainty(WINTER, List.of(METHANE), 1_000);
        assertThat(result.tally().invalid())
                .isPositive()
                .isEqualTo(Arrays.stream(result.samples(METHANE))
                        .filter(Double::isNaN)
                        .count());
        assertThat(result.tally().firstInvalid().orElseThrow()).contains("undegradable protein sum to");
        assertThat(result.interval(METHANE).orElseThrow().mean()).isFinite();
    }

    @Test
    void samplesWithoutAResultAreCountedAsFailed() {
        Diet milked = winter().milk(new Milk(35, 4.4, 3.5)).build();
        Tally tally = only(Input.intake(), 15, true)
                .uncertainty(milked.withIntake(15), List.of(URINARY_NITROGEN), 500)
                .tally();
        assertThat(tally.failed()).isBetween(1L, 499L);
        assertThat(tally.firstFailure().orElseThrow()).contains("urinary nitrogen");
        assertThat(USUAL.uncertainty(WINTER, List.of(METHANE_INTENSITY), 100).interval(METHANE_INTENSITY))
                .isEmpty();
    }

    @Test
    void anAnalysisThatFillsTheKilogramLosesNoSamples() {
        Feed grass = FeedLibrary.standard().get("grass silage");
        double room = Diet.builder("grass").add(grass, 18).build().unexplained();
        Feed full = grass.toBuilder().set(FeedProperty.STARCH, room).build();
        Diet diet = Diet.builder("full").add(full, 18).build();
        assertThat(USUAL.uncertainty(diet, List.of(METHANE), 1_000).tally()).isEqualTo(Tally.complete(1_000));
    }

    @Test
    void elasticitiesOfGrossEnergyAreKnownExactly() {
        Sensitivity energy = USUAL.sensitivity(WINTER, GROSS_ENERGY, 100);
        assertThat(effect(energy, Input.intake()).elasticity().orElseThrow()).isCloseTo(1, within(1e-9));
        assertThat(effect(energy, Input.parameter("lysis"))
                        .total()
                        .orElseThrow()
                        .estimate())
                .isZero();
        assertThat(energy.effects().stream()
                        .filter(effect -> effect.input().name().startsWith("energy_"))
                        .mapToDouble(effect -> effect.elasticity().orElseThrow())
                        .sum())
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void underSmallSpreadsTheIndicesFollowFromTheElasticities() {
        List<Input> inputs = List.of(Input.intake(), Input.of(FeedProperty.FAT), Input.parameter("propionate_weight"));
        Sensitivity result = USUAL.withSpreads(inputs.stream()
                        .map(input -> new Spread(input, 1, true, "test"))
                        .toList())
                .sensitivity(WINTER, METHANE, 10_000);
        double[] squares = inputs.stream()
                .mapToDouble(
                        input -> Math.pow(effect(result, input).elasticity().orElseThrow(), 2))
                .toArray();
        for (int i = 0; i < 3; i++) {
            assertThat(effect(result, inputs.get(i)).total().orElseThrow().estimate())
                    .isCloseTo(squares[i] / Arrays.stream(squares).sum(), withinPercentage(6));
        }
        assertThat(result.effects().subList(0, 3))
                .extracting(effect -> -effect.total().orElseThrow().estimate())
                .isSorted();
        assertThat(result.effects().get(3).total()).isEmpty();
    }

    @Test
    void progressRisesToOne() {
        List<Double> heard = new ArrayList<>();
        assertThat(methane(USUAL.withProgress(heard::add))).isEqualTo(methane(USUAL));
        assertThat(heard).hasSizeGreaterThan(1).isSorted().endsWith(1.0);
    }
}
