/** What a checked plan means on the shop floor: changes to carry out, loads, part families, flows and comparisons. */
@NullMarked
package io.cellwright.analysis;

import org.jspecify.annotations.NullMarked;
