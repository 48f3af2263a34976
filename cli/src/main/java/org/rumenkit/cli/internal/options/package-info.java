/** The groups of options that commands mix in. */
@NullMarked
package org.rumenkit.cli.internal.options;

import org.jspecify.annotations.NullMarked;
