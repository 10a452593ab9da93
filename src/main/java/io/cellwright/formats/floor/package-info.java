/** Settles the cells and their sites, today's layout, and the rules of the floor. */
@NullMarked
package io.cellwright.formats.floor;

import org.jspecify.annotations.NullMarked;
