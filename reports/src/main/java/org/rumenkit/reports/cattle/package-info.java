/** The report on cattle by the IPCC's net-energy method. */
@NullMarked
package org.rumenkit.reports.cattle;

import org.jspecify.annotations.NullMarked;
