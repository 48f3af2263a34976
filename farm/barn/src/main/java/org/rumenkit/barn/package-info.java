/**
 * Ammonia and methane of a naturally ventilated dairy barn, by the CO2 tracer method of Schep et al. (2024), Wageningen
 * Livestock Research report 1487. Section and table numbers are that report's.
 *
 * <p>{@link org.rumenkit.barn.Measurement} turns a sensor log into emissions, and {@link org.rumenkit.barn.BarnMethane}
 * predicts the methane. A number that is not known is NaN.
 */
@NullMarked
package org.rumenkit.barn;

import org.jspecify.annotations.NullMarked;
