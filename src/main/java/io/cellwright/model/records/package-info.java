/** Takes records apart and copies them by their components. It is no part of the library's interface. */
@NullMarked
package io.cellwright.model.records;

import org.jspecify.annotations.NullMarked;
