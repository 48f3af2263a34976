/** The plugin for the defaults and the cattle of the IPCC guidelines. Not API. */
@NullMarked
package org.rumenkit.modules.ipcc;

import org.jspecify.annotations.NullMarked;
