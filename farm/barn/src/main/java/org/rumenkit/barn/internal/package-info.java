/** Shared with the command line, and no part of the API. */
@NullMarked
package org.rumenkit.barn.internal;

import org.jspecify.annotations.NullMarked;
