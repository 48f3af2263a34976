package org.rumenkit.model.internal.solver;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;
import org.rumenkit.model.Quantity;
import org.rumenkit.model.internal.algebra.Evaluator;
import org.rumenkit.model.internal.algebra.Expr;
import org.rumenkit.model.internal.algebra.Unknown;
import org.rumenkit.model.internal.equations.Ration;
import org.rumenkit.model.internal.equations.Tract;

/** One cow's equations as Hipparchus takes them. Only one thread may integrate them at a time. */
public final class Integration implements OrdinaryDifferentialEquation {
    private static final double RELATIVE_TOLERANCE = 1e-9;
    /** Mol; far below any pool that matters. */
    private static final double ABSOLUTE_TOLERANCE = 1e-13;

    /** A pool is at rest when a span of days changes it by less than this share. */
    private static final double AT_REST = 1e-7;

    private static final double SPAN_DAYS = 4;
    private static final double MOST_DAYS = 2000;
    private static final int MOST_EVALUATIONS_PER_SPAN = 500_000;

    /** The states of rumen and hindgut, and last the rate of eating. */
    private static final List<Expr> SYMBOLS = new ArrayList<>();

    /** Every quantity, and after them the methane of the hindgut. */
    static final List<Expr> INTEGRANDS;

    private static final Evaluator RATES;
    private static final Evaluator GUESSES;
    private static final Evaluator RESULTS;
    private static final Evaluator ACIDITY;

    static {
        List<Expr> rates = new ArrayList<>();
        List<Expr> guesses = new ArrayList<>();
        for (List<Unknown> system : Tract.get().systems()) {
            for (Unknown unknown : system) {
                SYMBOLS.add(unknown.symbol());
                rates.add(unknown.rate());
                guesses.add(unknown.guess());
            }
        }
        SYMBOLS.add(Tract.EATING);
        RATES = evaluator(rates);
        GUESSES = evaluator(guesses);
        List<Expr> results = new ArrayList<>(Tract.get().results());
        ACIDITY = evaluator(List.of(results.get(Quantity.RUMEN_PH.ordinal())));
        results.add(results.get(Quantity.METHANE.ordinal())
                .times(results.get(Quantity.HINDGUT_SHARE.ordinal()))
                .over(100));
        INTEGRANDS = List.copyOf(results);
        RESULTS = evaluator(INTEGRANDS);
    }

    private final double[] parameters;
    private final double[] ration;
    private final Evaluator.Session rates;
    private final double[] arguments = new double[SYMBOLS.size()];

    /** Prepares for one diet, given as by {@link Ration#read}. */
    Integration(double[] parameters, double[] ration) {
        this.parameters = parameters;
        this.ration = ration;
        this.rates = RATES.open(parameters, ration);
        arguments[arguments.length - 1] = 1;
    }

    /** Compiles formulas of the state, which {@link #open} then computes. */
    public static Evaluator evaluator(List<Expr> formulas) {
        return new Evaluator(Tract.get().parameterSymbols(), Ration.symbols(), SYMBOLS, formulas);
    }

    /** Returns the {@link #INTEGRANDS}. */
    static Evaluator results() {
        return RESULTS;
    }

    static Evaluator acidity() {
        return ACIDITY;
    }

    /** Returns formulas for this diet; they take the {@link #arguments} of a state. */
    Evaluator.Session open(Evaluator formulas) {
        return formulas.open(parameters, ration);
    }

    /** Returns a typical cow's state. */
    double[] start() {
        return open(GUESSES).evaluate(new double[SYMBOLS.size()]);
    }

    /** Returns every quantity at a state. */
    double[] results(double[] state) {
        return open(RESULTS).evaluate(arguments(state));
    }

    /** Sets the rate of eating, relative to its daily mean. */
    void eat(double rate) {
        arguments[arguments.length - 1] = rate;
    }

    /**
     * Returns the state in which a typical cow comes to rest under constant feeding.
     *
     * @throws SolveFailure if she does not
     */
    double[] settle() {
        try {
            return settle(start());
        } catch (MathRuntimeException e) {
            throw new SolveFailure("the integration broke down (" + e.getMessage() + ")");
        }
    }

    private double[] settle(double[] state) {
        DormandPrince54Integrator integrator =
                new DormandPrince54Integrator(1e-12, 1, ABSOLUTE_TOLERANCE, RELATIVE_TOLERANCE);
        integrator.setMaxEvaluations(MOST_EVALUATIONS_PER_SPAN);
        for (double day = 0; day < MOST_DAYS; day += SPAN_DAYS) {
            double[] next = integrator
                    .integrate(this, new ODEState(0, state), SPAN_DAYS)
                    .getPrimaryState();
            boolean atRest = true;
            for (int i = 0; i < state.length; i++) {
                atRest &= Math.abs(next[i] - state[i]) <= AT_REST * Math.abs(next[i]) + 100 * ABSOLUTE_TOLERANCE;
                // What the integrator cannot tell from nothing is nothing.
                state[i] = Math.abs(next[i]) < 100 * ABSOLUTE_TOLERANCE ? 0 : next[i];
            }
            if (atRest) {
                return state;
            }
        }
        throw new SolveFailure("the fermentation does not settle to a steady state");
    }

    @Override
    public int getDimension() {
        return arguments.length - 1;
    }

    @Override
    public double[] computeDerivatives(double time, double[] state) {
        return rates.evaluate(fill(arguments, state));
    }

    /** Returns a state followed by the mean rate of eating. */
    static double[] arguments(double[] state) {
        double[] arguments = new double[state.length + 1];
        arguments[state.length] = 1;
        return fill(arguments, state);
    }

    /** A trial step may dip below zero, where the rate laws have poles; it then sees an empty pool. */
    private static double[] fill(double[] arguments, double[] state) {
        for (int i = 0; i < state.length; i++) {
            arguments[i] = state[i] < 0 ? 0 : state[i];
        }
        return arguments;
    }
}
