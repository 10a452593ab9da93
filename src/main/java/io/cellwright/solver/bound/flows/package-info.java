/** The bound on flows that no plan can reroute. */
@NullMarked
package io.cellwright.solver.bound.flows;

import org.jspecify.annotations.NullMarked;
