/** Studies: one shop solved over a grid of α, λ1 and λ2, as ordinary jobs. */
@NullMarked
package io.cellwright.studies;

import org.jspecify.annotations.NullMarked;
