/**
 * The solver's entry points, {@link io.cellwright.solver.Solver} and {@link io.cellwright.solver.Layouts}, and the types
 * that they take and give. The packages below this one are internal.
 */
@NullMarked
package io.cellwright.solver;

import org.jspecify.annotations.NullMarked;
