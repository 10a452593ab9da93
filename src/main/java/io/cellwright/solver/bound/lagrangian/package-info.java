/** The Lagrangian decomposition into parts, fleets and cells, which bounds a shop of any size. */
@NullMarked
package io.cellwright.solver.bound.lagrangian;

import org.jspecify.annotations.NullMarked;
