package org.rumenkit.model.internal.solver;

import java.util.List;
import org.hipparchus.ode.sampling.ODEStateInterpolator;
import org.jspecify.annotations.Nullable;
import org.rumenkit.model.Quantity;
import org.rumenkit.model.internal.algebra.Evaluator;

/** The state of a cow through one day, from time 0 to 1. */
public final class Course {
    /** Gauss-Legendre nodes and weights on 0 to 1, exact to the integrator's own order. */
    private static final double[] NODES = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};

    private static final double[] WEIGHTS = {5 / 18.0, 8 / 18.0, 5 / 18.0};

    /** The pH is read once a minute. */
    private static final int READINGS = 1440;

    private final Integration integration;
    private final List<ODEStateInterpolator> steps;
    private final double[] start;
    private final double[] end;
    private double @Nullable [] acidity;

    Course(Integration integration, List<ODEStateInterpolator> steps, double[] start, double[] end) {
        this.integration = integration;
        this.steps = steps;
        this.start = start;
        this.end = end;
    }

    /** Returns the state at the end of the day. */
    public double[] end() {
        return end.clone();
    }

    /** Returns the largest relative change of a state over the day. */
    public double drift() {
        return drift(start, end);
    }

    static double drift(double[] start, double[] end) {
        double drift = 0;
        for (int i = 0; i < start.length; i++) {
            drift = Math.max(drift, Math.abs(end[i] - start[i]) / (Math.abs(end[i]) + MealDays.TRACE));
        }
        return drift;
    }

    /** Returns every quantity at a time. */
    public Solutions at(double time) {
        return Solutions.of(integration.results(state(time)));
    }

    /**
     * Returns the mean over time of every quantity.
     *
     * @throws SolveFailure if that is no living cow's
     */
    public Solutions mean() {
        Solutions solutions = Solutions.of(quantities(mean(Integration.results())));
        String fault = solutions.fault(0);
        if (fault != null) {
            throw new SolveFailure(fault);
        }
        return solutions;
    }

    /** Turns the means of {@link Integration#INTEGRANDS} into the quantities of the day. */
    static double[] quantities(double[] means) {
        // A share of the day's methane is a ratio of totals, not a mean of ratios.
        means[Quantity.HINDGUT_SHARE.ordinal()] = 100 * means[Solutions.QUANTITIES] / means[Quantity.METHANE.ordinal()];
        return means;
    }

    /** Returns the mean over time of formulas that do not depend on the rate of eating. */
    public double[] mean(Evaluator formulas) {
        Evaluator.Session session = integration.open(formulas);
        double[] values = session.evaluate(Integration.arguments(start));
        double[] mean = new double[values.length];
        for (ODEStateInterpolator step : steps) {
            double from = step.getPreviousState().getTime();
            double length = step.getCurrentState().getTime() - from;
            for (int node = 0; node < NODES.length; node++) {
                session.evaluate(
                        Integration.arguments(step.getInterpolatedState(from + NODES[node] * length)
                                .getPrimaryState()),
                        values);
                for (int i = 0; i < mean.length; i++) {
                    mean[i] += WEIGHTS[node] * length * values[i];
                }
            }
        }
        return mean;
    }

    /** Returns the lowest rumen pH. */
    public double lowestPh() {
        return java.util.Arrays.stream(acidity()).min().orElseThrow();
    }

    /** Returns the share of the day with a rumen pH under a threshold. */
    public double timeUnder(double threshold) {
        double[] ph = acidity();
        double under = 0;
        for (int i = 0; i < READINGS; i++) {
            double low = Math.min(ph[i], ph[i + 1]);
            double high = Math.max(ph[i], ph[i + 1]);
            under += threshold <= low ? 0 : threshold >= high ? 1 : (threshold - low) / (high - low);
        }
        return under / READINGS;
    }

    private synchronized double[] acidity() {
        if (acidity == null) {
            Evaluator.Session session = integration.open(Integration.acidity());
            acidity = new double[READINGS + 1];
            for (int i = 0; i <= READINGS; i++) {
                acidity[i] = session.evaluate(Integration.arguments(state((double) i / READINGS)))[0];
            }
        }
        return acidity;
    }

    private double[] state(double time) {
        int low = 0;
        int high = steps.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (steps.get(middle).getCurrentState().getTime() < time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return steps.get(low).getInterpolatedState(time).getPrimaryState();
    }
}
