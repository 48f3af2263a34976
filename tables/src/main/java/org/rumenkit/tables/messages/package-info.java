/** How messages to users are worded, and the exception that carries one. */
@NullMarked
package org.rumenkit.tables.messages;

import org.jspecify.annotations.NullMarked;
