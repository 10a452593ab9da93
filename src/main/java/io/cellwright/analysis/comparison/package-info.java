/** How two plans differ. */
@NullMarked
package io.cellwright.analysis.comparison;

import org.jspecify.annotations.NullMarked;
