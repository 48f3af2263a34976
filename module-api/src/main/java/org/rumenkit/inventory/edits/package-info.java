/** Finds the values in a user's copy of a bundled table that are probably on another scale. */
@NullMarked
package org.rumenkit.inventory.edits;

import org.jspecify.annotations.NullMarked;
