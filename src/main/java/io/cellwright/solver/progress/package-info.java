/** The best plan and the best bounds of a solve so far. */
@NullMarked
package io.cellwright.solver.progress;

import org.jspecify.annotations.NullMarked;
