/** The solver's one entry point, {@link io.cellwright.solver.Solver}, and the types that it takes and gives. */
@NullMarked
package io.cellwright.solver;

import org.jspecify.annotations.NullMarked;
