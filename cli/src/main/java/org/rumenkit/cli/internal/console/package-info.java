/** The streams, the log, the progress bar and the exit code of one run. */
@NullMarked
package org.rumenkit.cli.internal.console;

import org.jspecify.annotations.NullMarked;
