/** Writes instances, the template and results as xlsx workbooks. */
@NullMarked
package io.cellwright.formats.workbook;

import org.jspecify.annotations.NullMarked;
