/** Jobs: their routes, their stored state, and the rules by which that state changes. */
@NullMarked
package io.cellwright.jobs;

import org.jspecify.annotations.NullMarked;
