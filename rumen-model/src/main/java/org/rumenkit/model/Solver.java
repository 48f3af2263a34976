package org.rumenkit.model;

/** A way to find the state that a cow settles in, or in meals the day that repeats. Both solve the same equations. */
public enum Solver {
    /** Many diets at once, by Newton's method or in meals by Runge-Kutta steps. Where that fails, {@link #INTEGRATE} follows. */
    STEADY,
    /** Integration of one diet at a time until nothing changes. Far slower; the reference for {@link #STEADY}. */
    INTEGRATE
}
