/** A branch and bound over fleets and layouts, one machine type at a time, that closes small shops. Internal. */
@NullMarked
package io.cellwright.solver.tree;

import org.jspecify.annotations.NullMarked;
