/** Users' tables to and from the model's types. Start at {@link org.rumenkit.files.DietFiles}. */
@NullMarked
package org.rumenkit.files;

import org.jspecify.annotations.NullMarked;
