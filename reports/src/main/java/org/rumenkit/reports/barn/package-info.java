/** Reports on a barn's measured emissions, and on farms beside each other. */
@NullMarked
package org.rumenkit.reports.barn;

import org.jspecify.annotations.NullMarked;
