/** Reports on sweeps, uncertainty and sensitivity. Each experiment is run as its report is written. */
@NullMarked
package org.rumenkit.reports.experiments;

import org.jspecify.annotations.NullMarked;
