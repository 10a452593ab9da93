/** The set of machine types that earns one cell the most: found by local search, and bounded by branch and bound. */
@NullMarked
package io.cellwright.solver.bound.cell;

import org.jspecify.annotations.NullMarked;
