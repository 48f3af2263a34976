/** What plugins share that can follow the IPCC guidelines in place of the Dutch methods. */
@NullMarked
package org.rumenkit.inventory.guidelines;

import org.jspecify.annotations.NullMarked;
