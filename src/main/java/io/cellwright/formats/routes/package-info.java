/** Finds each part's route in routings, a matrix or a production log. */
@NullMarked
package io.cellwright.formats.routes;

import org.jspecify.annotations.NullMarked;
