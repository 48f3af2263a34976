/** Reports on the nitrogen in farms' manure, and on the standards behind it. */
@NullMarked
package org.rumenkit.reports.manure;

import org.jspecify.annotations.NullMarked;
