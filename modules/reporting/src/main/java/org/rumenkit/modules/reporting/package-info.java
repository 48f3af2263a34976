/** The plugin that holds the warming potentials and the uncertainties. Not API. */
@NullMarked
package org.rumenkit.modules.reporting;

import org.jspecify.annotations.NullMarked;
