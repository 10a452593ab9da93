/** Takes jobs from the queue as far as cores and memory allow, and runs each in a solver process. */
@NullMarked
package io.cellwright.worker;

import org.jspecify.annotations.NullMarked;
