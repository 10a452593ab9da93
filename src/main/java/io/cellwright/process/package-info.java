/** Runs solves in a child JVM, which can be capped and killed without losing what it has reported. Plain Java. */
@NullMarked
package io.cellwright.process;

import org.jspecify.annotations.NullMarked;
