/** Reports on a cow that is fed in meals. */
@NullMarked
package org.rumenkit.reports.day;

import org.jspecify.annotations.NullMarked;
