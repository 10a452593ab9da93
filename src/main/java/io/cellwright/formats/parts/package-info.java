/** Joins each part's row, route and demand, and settles its batch size. */
@NullMarked
package io.cellwright.formats.parts;

import org.jspecify.annotations.NullMarked;
