/** Reads xlsx and CSV files into rows of cells, within the limits, and knows nothing of what they mean. */
@NullMarked
package io.cellwright.formats.sheets;

import org.jspecify.annotations.NullMarked;
