/** One class for each command: its options, a few calls of the library, and an exit code. */
@NullMarked
package org.rumenkit.cli.internal.commands;

import org.jspecify.annotations.NullMarked;
