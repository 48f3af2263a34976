/** Turns a description into text, a web page or SVG. */
@NullMarked
package org.rumenkit.reports.internal.render;

import org.jspecify.annotations.NullMarked;
