package org.rumenkit.model;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalDouble;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.FeedProperty;
import org.rumenkit.diet.Milk;
import org.rumenkit.model.internal.equations.EnergyLosses;
import org.rumenkit.model.internal.solver.Solutions;

/** What the model predicts for one cow on one diet, or why it could not. Immutable. */
public final class Prediction {
    private final Diet diet;
    private final ParameterSet parameters;
    private final Solutions solutions;
    private final int index;

    Prediction(Diet diet, ParameterSet parameters, Solutions solutions, int index) {
        this.diet = diet;
        this.parameters = parameters;
        this.solutions = solutions;
        this.index = index;
    }

    /** Returns the diet that was simulated. */
    public Diet diet() {
        return diet;
    }

    /** Returns the parameters that were used. */
    public ParameterSet parameters() {
        return parameters;
    }

    /** Returns the solver that had the last word: {@link Solver#INTEGRATE} also where the other gave up. */
    public Solver solver() {
        return solutions.wasIntegrated(index) ? Solver.INTEGRATE : Solver.STEADY;
    }

    /** Returns why there is no result, if there is none. A failed prediction holds no values. */
    public Optional<String> failure() {
        return Optional.ofNullable(solutions.failure(index));
    }

    /** Returns methane, g/d; see {@link #get}. */
    public double methane() {
        return get(Quantity.METHANE);
    }

    /** Returns the emission factor, kg methane per year; see {@link #get}. */
    public double emissionFactor() {
        return get(Quantity.EMISSION_FACTOR);
    }

    /** Returns the energy in methane, % of gross energy; see {@link #get}. */
    public double ym() {
        return get(Quantity.YM);
    }

    /**
     * Returns a result in the quantity's unit.
     *
     * @throws NoSuchElementException if the solve failed, or the quantity is absent for this diet
     */
    public double get(Quantity quantity) {
        double value = value(quantity);
        if (Double.isNaN(value)) {
            throw new NoSuchElementException(
                    diet.name() + ": " + failure().orElse(quantity.label() + " is not defined for this diet"));
        }
        return value;
    }

    /** Returns a result in the quantity's unit; empty if the solve failed, or the quantity is absent for this diet. */
    public OptionalDouble find(Quantity quantity) {
        double value = value(quantity);
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** Returns a sentence for each reason to trust this result less, such as a diet outside the checked range. */
    public List<String> warnings() {
        return Validity.warnings(this);
    }

    private double value(Quantity quantity) {
        if (solutions.failure(index) != null) {
            return Double.NaN;
        }
        return switch (quantity) {
            case CORRECTED_MILK, METHANE_INTENSITY, NITROGEN_EXCRETION, URINARY_NITROGEN ->
                diet.milk().isPresent() ? withMilk(quantity, diet.milk().get()) : Double.NaN;
            case METABOLISABLE_ENERGY -> metabolisableEnergy();
            case RUMEN_NDF_DIGESTION, NDF_DIGESTION ->
                diet.content(FeedProperty.NDF) > 0 ? solutions.value(quantity, index) : Double.NaN;
            default -> solutions.value(quantity, index);
        };
    }

    /** The cow neither gains nor loses nitrogen, so urine takes what milk and faeces leave. */
    private double withMilk(Quantity quantity, Milk milk) {
        double excretion = value(Quantity.NITROGEN_INTAKE) - milk.nitrogen();
        double urine = excretion - value(Quantity.FAECAL_NITROGEN);
        return switch (quantity) {
            case METHANE_INTENSITY -> milk.amount() > 0 ? methane() / milk.corrected() : Double.NaN;
            case NITROGEN_EXCRETION -> urine >= 0 ? excretion : Double.NaN;
            case URINARY_NITROGEN -> urine >= 0 ? urine : Double.NaN;
            default -> milk.corrected();
        };
    }

    private double metabolisableEnergy() {
        double inMilk = diet.milk().isPresent()
                ? diet.milk().get().nitrogen()
                : EnergyLosses.usualMilkNitrogen(value(Quantity.ABSORBED_PROTEIN));
        double urine = Math.max(0, value(Quantity.NITROGEN_INTAKE) - value(Quantity.FAECAL_NITROGEN) - inMilk);
        double digested = value(Quantity.GROSS_ENERGY) * value(Quantity.ENERGY_DIGESTION) / 100;
        return digested - EnergyLosses.of(methane(), value(Quantity.HYDROGEN_EMISSION), urine);
    }

    @Override
    public String toString() {
        return diet.name() + ": " + failure().orElseGet(() -> Math.round(methane()) + " g CH4/d");
    }
}
