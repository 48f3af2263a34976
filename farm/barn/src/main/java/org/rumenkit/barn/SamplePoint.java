package org.rumenkit.barn;

/**
 * A reference sample beside an instrument's mean over the same time.
 *
 * @param row in the table of samples
 * @param moment its middle, seconds since 1970
 * @param reading ppm
 * @param reference ppm
 */
record SamplePoint(int row, long moment, double reading, double reference) {}
