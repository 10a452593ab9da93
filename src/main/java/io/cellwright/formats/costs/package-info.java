/** Settles whether a shop counts money, trips or metres. */
@NullMarked
package io.cellwright.formats.costs;

import org.jspecify.annotations.NullMarked;
