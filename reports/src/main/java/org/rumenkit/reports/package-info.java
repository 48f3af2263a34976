/** What every {@link org.rumenkit.reports.Report} has in common. The reports themselves are in packages by subject. */
@NullMarked
package org.rumenkit.reports;

import org.jspecify.annotations.NullMarked;
