/** The routes that give instances, the template and results as xlsx workbooks. */
@NullMarked
package io.cellwright.workbooks;

import org.jspecify.annotations.NullMarked;
