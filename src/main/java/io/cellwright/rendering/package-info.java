/** The reports and pictures of a plan, as self-contained HTML and SVG. Plain Java, so the command line can use it. */
@NullMarked
package io.cellwright.rendering;

import org.jspecify.annotations.NullMarked;
