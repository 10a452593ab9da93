/** The names of the stages, and the values that they are tuned with. */
@NullMarked
package io.cellwright.solver.tuning;

import org.jspecify.annotations.NullMarked;
