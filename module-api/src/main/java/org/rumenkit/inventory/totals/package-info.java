/** Runs scenarios of the inventory, and sums, weighs, compares and traces their lines. Start at {@link org.rumenkit.inventory.totals.ScenarioRunner}. */
@NullMarked
package org.rumenkit.inventory.totals;

import org.jspecify.annotations.NullMarked;
