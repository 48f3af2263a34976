package org.rumenkit.model.internal.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.FeedProperty;
import org.rumenkit.model.Meals;
import org.rumenkit.model.Parameter;
import org.rumenkit.model.ParameterSet;
import org.rumenkit.model.Prediction;
import org.rumenkit.model.Quantity;
import org.rumenkit.model.RumenModel;
import org.rumenkit.model.TestDiets;
import org.rumenkit.model.internal.algebra.Calculus;
import org.rumenkit.model.internal.algebra.Evaluator;
import org.rumenkit.model.internal.algebra.Expr;
import org.rumenkit.model.internal.algebra.Problems;
import org.rumenkit.model.internal.algebra.Unknown;
import org.rumenkit.model.internal.solver.*;
import org.rumenkit.model.internal.solver.Cows;

class ConservationTest {
    private static final Tract TRACT = Tract.get();
    private static final List<Diet> DIETS = TestDiets.wide(Integer.getInteger("diets", 1000), 1);
    private static final double[] PARAMETERS = ParameterSet.standard().parameters().stream()
            .mapToDouble(Parameter::value)
            .toArray();
    private static final List<ToDoubleFunction<Formula>> ELEMENTS =
            List.of(Formula::carbon, Formula::hydrogen, Formula::oxygen, Formula::nitrogen);

    @Test
    void everyReactionClosesWithCarbonDioxideAndWater() {
        List<Reaction> reactions = reactions();
        List<Expr> errors = new ArrayList<>();
        for (Reaction reaction : reactions) {
            for (ToDoubleFunction<Formula> element : ELEMENTS) {
                errors.add(made(reaction, element).plus(inCarbonDioxideAndWater(reaction, element)));
            }
        }
        assertThat(reactions).hasSizeGreaterThan(30);
        for (double[] values : atRest(errors)) {
            for (int i = 0; i < values.length; i++) {
                assertThat(Math.abs(values[i])).as(reactions.get(i / 4).name).isLessThan(1e-12);
            }
        }
    }

    @Test
    void aReactionThatLosesHydrogenIsFound() {
        Reaction wrong =
                new Reaction("wrong", Expr.ONE).uses(Substance.HYDROGEN, 3).makes(Substance.METHANE, 1);
        assertThat(made(wrong, Formula::hydrogen).plus(inCarbonDioxideAndWater(wrong, Formula::hydrogen)))
                .isEqualTo(Expr.of(2));
    }

    @Test
    void whatEntersTheTractLeavesIt() {
        for (double[] values : atRest(ledger())) {
            assertCloses(values, 1e-9);
        }
    }

    @Test
    void andSoItDoesOverADayInMeals() {
        Evaluator ledger = Integration.evaluator(Calculus.substitute(ledger(), Map.of(Tract.EATING, Expr.ONE)));
        for (Diet diet : DIETS.subList(24, 54)) {
            assertCloses(
                    new MealDays(Cows.of(diet, PARAMETERS), Meals.twiceDaily())
                            .repeating()
                            .mean(ledger),
                    1e-5);
        }
    }

    private static void assertCloses(double[] ledger, double tolerance) {
        for (int i = 0; i < ledger.length; i += 2) {
            assertThat(ledger[i + 1] / ledger[i]).isCloseTo(1, within(tolerance));
        }
    }

    /** Returns what enters and what leaves of each element. */
    private static List<Expr> ledger() {
        Compartment rumen = TRACT.rumen.gut;
        Compartment hindgut = TRACT.hindgut.gut;
        List<Flows> entering = List.of(rumen.inflow, rumen.secreted, TRACT.intestine.secreted, hindgut.secreted);
        List<Flows> leaving = List.of(
                rumen.absorbed,
                rumen.emitted,
                TRACT.intestine.absorbed,
                hindgut.absorbed,
                hindgut.emitted,
                hindgut.outflow);
        List<Expr> ledger = new ArrayList<>();
        for (ToDoubleFunction<Formula> element : ELEMENTS) {
            Expr out = atoms(leaving, element);
            for (Reaction reaction : reactions()) {
                out = out.plus(reaction.rate.times(inCarbonDioxideAndWater(reaction, element)));
            }
            ledger.addAll(List.of(atoms(entering, element), out));
        }
        return ledger;
    }

    @Test
    void noPoolIsNegative() {
        List<Expr> pools = TRACT.systems().stream()
                .flatMap(List::stream)
                .map(Unknown::symbol)
                .toList();
        for (double[] values : atRest(pools)) {
            assertThat(Arrays.stream(values).min().orElseThrow()).isNotNegative();
        }
    }

    @Test
    void reportedHydrogenSourcesEqualReportedSinks() {
        for (Prediction cow : RumenModel.standard().simulateAll(DIETS)) {
            assertThat(total(cow, "h2_to_") / total(cow, "h2_from_"))
                    .as("%s", cow.diet())
                    .isCloseTo(1, within(1e-9));
        }
    }

    private static double total(Prediction cow, String prefix) {
        return Arrays.stream(Quantity.values())
                .filter(q -> q.column().startsWith(prefix))
                .mapToDouble(cow::get)
                .sum();
    }

    private static List<Reaction> reactions() {
        List<Reaction> all = new ArrayList<>(TRACT.rumen.gut.reactions);
        all.addAll(TRACT.intestine.reactions);
        all.addAll(TRACT.hindgut.gut.reactions);
        return all;
    }

    private static Expr made(Reaction reaction, ToDoubleFunction<Formula> element) {
        return reaction.yields.entrySet().stream()
                .map(term -> term.getValue().times(element.applyAsDouble(term.getKey().formula)))
                .reduce(Expr.ZERO, Expr::plus);
    }

    private static Expr inCarbonDioxideAndWater(Reaction reaction, ToDoubleFunction<Formula> element) {
        Expr carbonDioxide = made(reaction, Formula::carbon).negate();
        Expr water =
                made(reaction, Formula::oxygen).plus(carbonDioxide.times(2)).negate();
        return carbonDioxide
                .times(element.applyAsDouble(new Formula(1, 0, 2, 0)))
                .plus(water.times(element.applyAsDouble(new Formula(0, 2, 1, 0))));
    }

    private static Expr atoms(List<Flows> boundaries, ToDoubleFunction<Formula> element) {
        Expr sum = Expr.ZERO;
        for (Flows flows : boundaries) {
            for (Substance substance : Substance.values()) {
                sum = sum.plus(flows.of(substance).times(element.applyAsDouble(substance.formula)));
            }
        }
        return sum;
    }

    /** Returns the formulas' values for each diet that Newton's method solves. */
    private static List<double[]> atRest(List<Expr> formulas) {
        Programs programs = new Programs(formulas);
        List<double[]> results = new ArrayList<>();
        for (Diet diet : DIETS) {
            boolean[] converged = new boolean[1];
            double[] values = new double[formulas.size()];
            Problems problem = new Problems(1, Ration.symbols().size(), PARAMETERS, new int[0]);
            problem.set(0, Ration.read(diet), new double[0]);
            programs.solver(diet.content(FeedProperty.NITRATE) > 0).solve(problem, converged, values);
            if (converged[0]) {
                results.add(values);
            }
        }
        assertThat(results).hasSizeGreaterThan(DIETS.size() * 95 / 100);
        return results;
    }
}
