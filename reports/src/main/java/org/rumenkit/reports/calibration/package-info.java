/** Chooses what a calibration is fitted to, and reports its outcome. */
@NullMarked
package org.rumenkit.reports.calibration;

import org.jspecify.annotations.NullMarked;
