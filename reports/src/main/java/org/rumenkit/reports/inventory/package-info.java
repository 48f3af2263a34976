/** Reports on the inventory and its plugins. */
@NullMarked
package org.rumenkit.reports.inventory;

import org.jspecify.annotations.NullMarked;
