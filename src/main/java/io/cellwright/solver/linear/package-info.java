/** A small linear-model type, the libraries that solve it, and its file formats. Internal. */
@NullMarked
package io.cellwright.solver.linear;

import org.jspecify.annotations.NullMarked;
