/** The changes and the work of a plan together, period by period, and what to beware of in them. */
@NullMarked
package io.cellwright.analysis.periods;

import org.jspecify.annotations.NullMarked;
