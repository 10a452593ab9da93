/** A checked plan with its bound and its saving, and the names that readers know its cells and costs by. */
@NullMarked
package io.cellwright.analysis;

import org.jspecify.annotations.NullMarked;
