/** SVG shapes and charts that look the same inside a page and as files of their own. */
@NullMarked
package io.cellwright.rendering.chart;

import org.jspecify.annotations.NullMarked;
