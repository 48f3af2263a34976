/** What the packages of the inventory share. It is no API. */
@NullMarked
package org.rumenkit.inventory.internal;

import org.jspecify.annotations.NullMarked;
