/** Stored shops: taking them in, giving them back, and evaluating plans for them. */
@NullMarked
package io.cellwright.instances;

import org.jspecify.annotations.NullMarked;
