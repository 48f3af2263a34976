/** The local web server. Its routes call the library, and answer with the JSON of its reports. */
@NullMarked
package org.rumenkit.workbench;

import org.jspecify.annotations.NullMarked;
