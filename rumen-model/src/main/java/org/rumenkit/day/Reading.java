package org.rumenkit.day;

/**
 * One measured value of a {@link Curve}.
 *
 * @param hour from 0 to 24
 * @param value in the curve's unit
 */
public record Reading(double hour, double value) {}
