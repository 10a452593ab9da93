/** The stages of a solve. Each runs a method for the time that it is given, and reports what that finds. */
@NullMarked
package io.cellwright.solver.stages;

import org.jspecify.annotations.NullMarked;
