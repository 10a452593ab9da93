/** The assignment problem, for the solver and the analysis alike. It is no part of the library's interface. */
@NullMarked
package io.cellwright.model.matching;

import org.jspecify.annotations.NullMarked;
