/** The responses to diet that are reported of cows, for validation and calibration only. */
@NullMarked
package org.rumenkit.cli.internal.responses;

import org.jspecify.annotations.NullMarked;
