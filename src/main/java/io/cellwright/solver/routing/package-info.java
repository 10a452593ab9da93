/** The routing LP of one period in path form, kept optimal while machines come, go and move. Internal. */
@NullMarked
package io.cellwright.solver.routing;

import org.jspecify.annotations.NullMarked;
