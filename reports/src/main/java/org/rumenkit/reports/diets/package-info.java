/** Reports on a cow that is fed evenly, and on the feeds and parameters behind them. */
@NullMarked
package org.rumenkit.reports.diets;

import org.jspecify.annotations.NullMarked;
