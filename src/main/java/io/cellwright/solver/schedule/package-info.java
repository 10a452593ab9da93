/** One solve from its start to its result: which stage runs when, and on which thread. */
@NullMarked
package io.cellwright.solver.schedule;

import org.jspecify.annotations.NullMarked;
