/** The parts in which a report is described, whatever it becomes. */
@NullMarked
package org.rumenkit.reports.document;

import org.jspecify.annotations.NullMarked;
