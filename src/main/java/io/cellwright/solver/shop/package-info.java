/** An instance and its parameters as numbers by index, which all parts of the solver share. Internal. */
@NullMarked
package io.cellwright.solver.shop;

import org.jspecify.annotations.NullMarked;
