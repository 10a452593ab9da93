/** A Lagrangian lower bound that needs no library, works at any size, and sees moves between cells. Internal. */
@NullMarked
package io.cellwright.solver.bound;

import org.jspecify.annotations.NullMarked;
