package org.rumenkit.model.internal.solver;

import java.util.Optional;
import org.rumenkit.diet.Milk;
import org.rumenkit.model.Quantity;
import org.rumenkit.model.internal.equations.EnergyLosses;

/**
 * One cow's results as they are reported: those of the equations, and those that follow from them and her milk.
 *
 * @param index her place in the solutions
 * @param ndf the NDF in her diet, g/kg DM
 */
public record Reported(Solutions solutions, int index, Optional<Milk> milk, double ndf) {
    /** Returns a result in the quantity's unit; NaN if the solve failed, or the quantity is absent for this cow. */
    public double value(Quantity quantity) {
        if (solutions.failure(index) != null) {
            return Double.NaN;
        }
        return switch (quantity) {
            case CORRECTED_MILK, METHANE_INTENSITY, NITROGEN_EXCRETION, URINARY_NITROGEN ->
                milk.isPresent() ? withMilk(quantity, milk.get()) : Double.NaN;
            case METABOLISABLE_ENERGY -> metabolisableEnergy();
            case RUMEN_NDF_DIGESTION, NDF_DIGESTION -> ndf > 0 ? solved(quantity) : Double.NaN;
            default -> solved(quantity);
        };
    }

    private double solved(Quantity quantity) {
        return solutions.value(quantity, index);
    }

    /** The cow neither gains nor loses nitrogen, so urine takes what milk and faeces leave. */
    private double withMilk(Quantity quantity, Milk given) {
        double excretion = solved(Quantity.NITROGEN_INTAKE) - given.nitrogen();
        double urine = excretion - solved(Quantity.FAECAL_NITROGEN);
        return switch (quantity) {
            case METHANE_INTENSITY -> given.amount() > 0 ? solved(Quantity.METHANE) / given.corrected() : Double.NaN;
            case NITROGEN_EXCRETION -> urine >= 0 ? excretion : Double.NaN;
            case URINARY_NITROGEN -> urine >= 0 ? urine : Double.NaN;
            default -> given.corrected();
        };
    }

    private double metabolisableEnergy() {
        double inMilk = milk.isPresent()
                ? milk.get().nitrogen()
                : EnergyLosses.usualMilkNitrogen(solved(Quantity.ABSORBED_PROTEIN));
        double urine = Math.max(0, solved(Quantity.NITROGEN_INTAKE) - solved(Quantity.FAECAL_NITROGEN) - inMilk);
        double digested = solved(Quantity.GROSS_ENERGY) * solved(Quantity.ENERGY_DIGESTION) / 100;
        return digested - EnergyLosses.of(solved(Quantity.METHANE), solved(Quantity.HYDROGEN_EMISSION), urine);
    }
}
