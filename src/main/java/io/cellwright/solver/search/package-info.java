/** Simulated annealing over layouts, each priced by its best routing. Internal. */
@NullMarked
package io.cellwright.solver.search;

import org.jspecify.annotations.NullMarked;
