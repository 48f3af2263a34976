/** The report on the regional and national factors of dairy cows. */
@NullMarked
package org.rumenkit.reports.factors;

import org.jspecify.annotations.NullMarked;
