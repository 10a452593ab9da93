/** The shop, the parameters, the plan and the one evaluator. Immutable, and free of every other package. */
@NullMarked
package io.cellwright.model;

import org.jspecify.annotations.NullMarked;
